package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;

/** The group of pure translations within a cell, held exactly. */
final class Translations {
  private final long denominator;

  /** The numerators of a triangular basis of the translations' lattice (Hermite's form). */
  private final long[][] rows = new long[3][3];

  /** Generates the group from fractional vectors that are multiples of 1/denominator. */
  Translations(List<Vec3> generators, long denominator) {
    this.denominator = denominator;
    for (int axis = 0; axis < 3; axis++) {
      rows[axis][axis] = denominator;
    }
    for (Vec3 generator : generators) {
      long[] numerators = new long[3];
      for (int axis = 0; axis < 3; axis++) {
        numerators[axis] =
            Math.floorMod(Math.round(generator.get(axis) * (double) denominator), denominator);
      }
      insert(numerators);
    }
  }

  /**
   * Returns the lattice points of a primitive lattice within a supercell, given its whole basis.
   */
  static Translations within(Mat3 supercell) {
    Mat3 primitive = supercell.inverse();
    return new Translations(
        List.of(primitive.a(), primitive.b(), primitive.c()),
        Math.round(Math.abs(supercell.determinant())));
  }

  /** Euclid's algorithm on each column in turn. */
  private void insert(long[] numerators) {
    long[] rest = numerators;
    for (int axis = 0; axis < 3; axis++) {
      while (rest[axis] != 0) {
        long[] pivot = rows[axis];
        long quotient = pivot[axis] / rest[axis];
        for (int k = axis; k < 3; k++) {
          pivot[k] = Math.floorMod(pivot[k] - quotient * rest[k], denominator);
        }
        rows[axis] = rest;
        rest = pivot;
      }
    }
  }

  /** Returns the number of translations, counting zero. */
  long order() {
    return steps(0) * steps(1) * steps(2);
  }

  private long steps(int axis) {
    return denominator / rows[axis][axis];
  }

  /** Returns a cell's vectors as whole multiples of a reduced, right-handed primitive cell's. */
  Mat3 supercellOfPrimitive(Mat3 lattice) {
    Mat3 triangular = new Mat3(point(1, 0, 0), point(0, 1, 0), point(0, 0, 1));
    Mat3 reduction = Reduction.shortest(triangular.times(lattice));
    return Cells.round(Cells.round(triangular.inverse()).times(reduction.inverse()));
  }

  /** Returns every translation in [0, 1), zero first. */
  List<Vec3> all() {
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < steps(0); i++) {
      for (int j = 0; j < steps(1); j++) {
        for (int k = 0; k < steps(2); k++) {
          points.add(Cells.wrapped(point(i, j, k)));
        }
      }
    }
    return points;
  }

  private Vec3 point(int i, int j, int k) {
    double scale = (double) denominator;
    return new Vec3(
        (double) (i * rows[0][0]) / scale,
        (double) (i * rows[0][1] + j * rows[1][1]) / scale,
        (double) (i * rows[0][2] + j * rows[1][2] + k * rows[2][2]) / scale);
  }
}
