package org.cryio.symmetry.internal;

import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;

/**
 * Arithmetic on fractional coordinates and changes of cell. A <em>basis</em> holds a new cell's
 * vectors as rows, in fractions of the old ones: {@code basis.times(lattice)} is the new lattice.
 */
public final class Cells {
  private static final double ROUNDING_ERROR = 1e-9;

  private Cells() {}

  /** Rewrites a fractional operation for a new cell whose origin lies at an old position. */
  public static SymmetryOperation inBasis(SymmetryOperation operation, Mat3 basis, Vec3 origin) {
    Mat3 toOld = basis.transpose();
    Mat3 toNew = toOld.inverse();
    return new SymmetryOperation(
        toNew.times(operation.rotation()).times(toOld),
        toNew.times(operation.apply(origin).minus(origin)));
  }

  /** Returns the nearest whole numbers. */
  public static Vec3 round(Vec3 v) {
    return new Vec3(Math.rint(v.x()), Math.rint(v.y()), Math.rint(v.z()));
  }

  /** Returns the nearest whole numbers. */
  public static Mat3 round(Mat3 m) {
    return new Mat3(round(m.a()), round(m.b()), round(m.c()));
  }

  /** Returns whether a matrix holds whole numbers, but for rounding errors. */
  public static boolean isWhole(Mat3 m) {
    return m.distance(round(m)) < 1e-6;
  }

  /** Moves fractions into [-1/2, 1/2]. */
  public static Vec3 centred(Vec3 v) {
    return v.minus(round(v));
  }

  /** Moves fractions into [0, 1), and removes rounding errors from multiples of 1/24. */
  public static Vec3 wrapped(Vec3 v) {
    return new Vec3(wrapped(v.x()), wrapped(v.y()), wrapped(v.z()));
  }

  private static double wrapped(double x) {
    double inCell = x - Math.floor(x);
    double parts = Math.rint(inCell * 24);
    return Math.abs(inCell - parts / 24) < ROUNDING_ERROR ? parts % 24 / 24 : inCell;
  }

  /** Returns the metric tensor: the scalar products of a lattice's vectors. */
  static Mat3 metric(Mat3 lattice) {
    return lattice.times(lattice.transpose());
  }

  /** Returns a number that tells whole matrices apart, if their elements lie within ±63. */
  static long key(Mat3 whole) {
    long key = 0;
    for (int i = 0; i < 9; i++) {
      key = key * 127 + Math.round(whole.get(i / 3, i % 3));
    }
    return key;
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
