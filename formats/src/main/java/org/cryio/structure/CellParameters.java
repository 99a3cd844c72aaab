package org.cryio.structure;

import org.cryio.structure.internal.Lattices;

/** A cell's edges in Å, and its angles in degrees: alpha between b and c, and so on. */
public record CellParameters(
    double a, double b, double c, double alpha, double beta, double gamma) {
  /** Measures a lattice whose rows are the cell's vectors. */
  public static CellParameters of(Mat3 lattice) {
    Vec3 a = lattice.a();
    Vec3 b = lattice.b();
    Vec3 c = lattice.c();
    return new CellParameters(
        a.length(), b.length(), c.length(), b.angle(c), a.angle(c), a.angle(b));
  }

  /** Returns whether these edges and angles enclose a volume. */
  public boolean isPossible() {
    boolean angles =
        Math.min(alpha, Math.min(beta, gamma)) > 0 && Math.max(alpha, Math.max(beta, gamma)) < 180;
    return a > 0 && b > 0 && c > 0 && angles && Lattices.spans(lattice());
  }

  /** Returns the lattice in the common frame: a along x, b in the xy plane. */
  public Mat3 lattice() {
    double cx = cos(beta);
    double cy = (cos(alpha) - cx * cos(gamma)) / sin(gamma);
    return Mat3.of(
        a,
        0,
        0,
        b * cos(gamma),
        b * sin(gamma),
        0,
        c * cx,
        c * cy,
        c * Math.sqrt(1 - cx * cx - cy * cy));
  }

  /** Returns the lattice in CRYSTAL's frame: b along y, a in the xy plane. */
  public Mat3 crystalLattice() {
    double cy = cos(alpha);
    double cx = (cos(beta) - cy * cos(gamma)) / sin(gamma);
    return Mat3.of(
        a * sin(gamma),
        a * cos(gamma),
        0,
        0,
        b,
        0,
        c * cx,
        c * cy,
        c * Math.sqrt(1 - cx * cx - cy * cy));
  }

  /** Exact at the angles that symmetry fixes, so that zeros stay zeros. */
  private static double cos(double degrees) {
    return degrees == 90
        ? 0
        : degrees == 120 ? -0.5 : degrees == 60 ? 0.5 : Math.cos(Math.toRadians(degrees));
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }
}
