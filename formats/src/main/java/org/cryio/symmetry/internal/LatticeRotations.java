package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry.Computation;

/** The whole matrices that keep a reduced lattice's lengths and angles, within tolerances. */
final class LatticeRotations {
  private final Mat3 lattice;
  private final Computation tolerances;

  LatticeRotations(Mat3 lattice, Computation tolerances) {
    this.lattice = lattice;
    this.tolerances = tolerances;
  }

  /** Returns them with the identity first. In a reduced cell their elements are -1, 0 or 1. */
  List<Mat3> all() {
    List<Mat3> rotations = new ArrayList<>(List.of(Mat3.IDENTITY));
    List<Vec3> secondEdges = asLongAs(1);
    List<Vec3> thirdEdges = asLongAs(2);
    for (Vec3 a : asLongAs(0)) {
      for (Vec3 b : secondEdges) {
        for (Vec3 c : thirdEdges) {
          Mat3 rotation = new Mat3(a, b, c).transpose();
          if (Math.abs(rotation.determinant()) == 1
              && rotation.distance(Mat3.IDENTITY) > 0
              && miss(rotation) <= tolerances.symprec()) {
            rotations.add(rotation);
          }
        }
      }
    }
    return rotations;
  }

  private List<Vec3> asLongAs(int axis) {
    List<Vec3> vectors = new ArrayList<>();
    for (int i = 1; i >= -1; i--) {
      for (int j = 1; j >= -1; j--) {
        for (int k = 1; k >= -1; k--) {
          Vec3 vector = new Vec3(i, j, k);
          double excess = vector.times(lattice).length() - lattice.row(axis).length();
          if (Math.abs(excess) <= tolerances.symprec()) {
            vectors.add(vector);
          }
        }
      }
    }
    return vectors;
  }

  /**
   * Returns how far a rotation distorts the cell, to be compared with symprec. As in spglib, a
   * change of angle counts by how far it moves the ends of its edges, unless it has a tolerance.
   */
  double miss(Mat3 rotation) {
    Mat3 turned = rotation.transpose().times(lattice);
    Double angleTolerance = tolerances.angleTolerance();
    double miss = 0;
    for (int axis = 0; axis < 3; axis++) {
      Vec3 u = lattice.row(axis);
      Vec3 v = lattice.row((axis + 1) % 3);
      Vec3 newU = turned.row(axis);
      Vec3 newV = turned.row((axis + 1) % 3);
      double degrees = Math.abs(u.angle(v) - newU.angle(newV));
      double edge = Math.sqrt((u.length() + newU.length()) * (v.length() + newV.length())) / 2;
      double bend =
          angleTolerance == null
              ? edge * Math.sin(Math.toRadians(Math.min(degrees, 90)))
              : tolerances.symprec() * degrees / angleTolerance;
      miss = Math.max(miss, Math.max(bend, Math.abs(u.length() - newU.length())));
    }
    return miss;
  }
}
