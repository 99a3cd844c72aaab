package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/** A space group in a reduced primitive cell: one operation for each whole rotation, closed. */
final class PrimitiveGroup {
  private final List<SymmetryOperation> operations;
  private final Map<Long, Integer> byRotation;

  private PrimitiveGroup(List<SymmetryOperation> operations, Map<Long, Integer> byRotation) {
    this.operations = List.copyOf(operations);
    this.byRotation = byRotation;
  }

  /**
   * Returns the exact group nearest to operations with noisy translations, in the same order;
   * nothing if they are not closed, or if a translation would move by more than the tolerance (Å).
   *
   * <p>Multiplying two operations g and h overshoots gh by a lattice vector n(g, h), which rounding
   * recovers exactly. The means over h of n(g, h) are exact translations for some origin, and the
   * mean difference between them and the noisy ones is that origin.
   */
  static Optional<PrimitiveGroup> nearest(
      List<SymmetryOperation> noisy, Mat3 lattice, double tolerance) {
    Map<Long, Integer> byRotation = new HashMap<>();
    for (SymmetryOperation operation : noisy) {
      if (byRotation.put(Cells.key(operation.rotation()), byRotation.size()) != null) {
        return Optional.empty();
      }
    }
    double share = 1.0 / noisy.size();
    int[][] products = new int[noisy.size()][noisy.size()];
    List<SymmetryOperation> exact = new ArrayList<>();
    Vec3 origin = Vec3.ZERO;
    for (int g = 0; g < noisy.size(); g++) {
      Mat3 rotation = noisy.get(g).rotation();
      Vec3 sum = Vec3.ZERO;
      for (int h = 0; h < noisy.size(); h++) {
        Integer product = byRotation.get(Cells.key(rotation.times(noisy.get(h).rotation())));
        if (product == null) {
          return Optional.empty();
        }
        products[g][h] = product;
        sum = sum.plus(Cells.round(overshoot(noisy, g, h, product)));
      }
      exact.add(new SymmetryOperation(rotation, sum.times(share)));
      origin = origin.plus(noisy.get(g).translation().minus(sum.times(share)).times(share));
    }
    List<SymmetryOperation> refined = new ArrayList<>();
    for (int g = 0; g < noisy.size(); g++) {
      Mat3 rotation = noisy.get(g).rotation();
      Vec3 translation = exact.get(g).translation().plus(origin).minus(rotation.times(origin));
      if (!(translation.minus(noisy.get(g).translation()).times(lattice).length() <= tolerance)) {
        return Optional.empty();
      }
      for (int h = 0; h < noisy.size(); h++) {
        if (Cells.centred(overshoot(exact, g, h, products[g][h])).length() > 1e-6) {
          return Optional.empty();
        }
      }
      refined.add(new SymmetryOperation(rotation, translation));
    }
    return refined.isEmpty()
        ? Optional.empty()
        : Optional.of(new PrimitiveGroup(refined, byRotation));
  }

  private static Vec3 overshoot(List<SymmetryOperation> group, int g, int h, int product) {
    return group.get(g).apply(group.get(h).translation()).minus(group.get(product).translation());
  }

  List<SymmetryOperation> operations() {
    return operations;
  }

  /** Returns the operation with this rotation, if there is one. */
  @Nullable SymmetryOperation withRotation(Mat3 rotation) {
    Integer index = Cells.isWhole(rotation) ? byRotation.get(Cells.key(rotation)) : null;
    return index == null ? null : operations.get(index);
  }

  /** Returns the lattice's metric averaged over the group, which the rotations keep exactly. */
  Mat3 idealMetric(Mat3 lattice) {
    Mat3 sum = Mat3.diagonal(0, 0, 0);
    for (SymmetryOperation operation : operations) {
      sum = sum.plus(Cells.metric(operation.rotation().transpose().times(lattice)));
    }
    return sum.times(1.0 / operations.size());
  }
}
