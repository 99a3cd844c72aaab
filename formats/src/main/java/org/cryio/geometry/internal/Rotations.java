package org.cryio.geometry.internal;

import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;

/** Judges the matrices of symmetry operations. */
final class Rotations {
  private Rotations() {}

  /** Returns how far a cartesian matrix is from a rotation or reflection that keeps the lattice. */
  static double misfit(Mat3 rotation, Mat3 lattice, Periodicity pbc) {
    double worst = rotation.times(rotation.transpose()).distance(Mat3.IDENTITY);
    Mat3 inverse = lattice.inverse();
    for (int axis = 0; axis < 3; axis++) {
      Vec3 image = rotation.times(lattice.row(axis)).times(inverse);
      for (int part = 0; part < 3 && pbc.along(axis); part++) {
        double whole = pbc.along(part) ? Math.rint(image.get(part)) : 0;
        worst = Math.max(worst, Math.abs(image.get(part) - whole));
      }
    }
    return worst;
  }
}
