package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/**
 * CRYSTAL's order of operators, which numbers the atoms of an orbit. Logs show that every group
 * keeps the order of the cubic or the hexagonal holohedry: the rotations, then each times the
 * inversion.
 */
final class OperatorOrder {
  private static final List<Mat3> CUBIC =
      holohedry(
          Mat3.IDENTITY,
          "x,y,z -x,-y,z x,-y,-z -x,y,-z z,x,y y,z,x -z,-x,y -y,z,-x z,-x,-y -y,-z,x -z,x,-y y,-z,-x"
              + " -y,-x,-z y,x,-z y,-x,z -y,x,z -x,-z,-y -z,-y,-x x,z,-y -z,y,x x,-z,y z,y,-x -x,z,y"
              + " z,-y,x");

  private static final List<Mat3> HEXAGONAL =
      holohedry(
          new CellParameters(1, 1, 1, 90, 90, 120).crystalLattice(),
          "x,y,z -x,-y,z -y,x-y,z y-x,-x,z x-y,x,z y,y-x,z x-y,-y,-z -x,y-x,-z y,x,-z -y,-x,-z"
              + " x,x-y,-z y-x,y,-z");

  private OperatorOrder() {}

  /**
   * Sorts cartesian operators; null for a group that is not oriented as one of CRYSTAL's lattices.
   */
  static @Nullable List<SymmetryOperation> sorted(List<SymmetryOperation> operators) {
    List<SymmetryOperation> sorted = sorted(operators, CUBIC);
    return sorted != null ? sorted : sorted(operators, HEXAGONAL);
  }

  private static @Nullable List<SymmetryOperation> sorted(
      List<SymmetryOperation> operators, List<Mat3> order) {
    Map<Integer, SymmetryOperation> ranked = new TreeMap<>();
    for (SymmetryOperation operator : operators) {
      int rank = 0;
      while (rank < order.size() && !isClose(order.get(rank), operator.rotation())) {
        rank++;
      }
      if (rank == order.size()) {
        return null;
      }
      ranked.putIfAbsent(rank, new SymmetryOperation(order.get(rank), operator.translation()));
    }
    return List.copyOf(ranked.values());
  }

  private static boolean isClose(Mat3 a, Mat3 b) {
    return a.a().dot(b.a()) > 0.9999 && a.b().dot(b.b()) > 0.9999 && a.c().dot(b.c()) > 0.9999;
  }

  private static List<Mat3> holohedry(Mat3 lattice, String triplets) {
    List<Mat3> matrices = new ArrayList<>();
    for (String triplet : triplets.split(" ", -1)) {
      String[] rows = triplet.split(",", -1);
      Mat3 rotation = new Mat3(row(rows[0]), row(rows[1]), row(rows[2]));
      matrices.add(new SymmetryOperation(rotation, Vec3.ZERO).toCartesian(lattice).rotation());
    }
    for (Mat3 rotation : List.copyOf(matrices)) {
      matrices.add(rotation.times(-1));
    }
    return List.copyOf(matrices);
  }

  private static Vec3 row(String sum) {
    return new Vec3(factor(sum, 'x'), factor(sum, 'y'), factor(sum, 'z'));
  }

  private static int factor(String sum, char letter) {
    int at = sum.indexOf(letter);
    return at < 0 ? 0 : at > 0 && sum.charAt(at - 1) == '-' ? -1 : 1;
  }
}
