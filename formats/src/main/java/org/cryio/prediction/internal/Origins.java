package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;

/** ORIGIN and TRASREMO, which are also the first two stages of every supercell. */
final class Origins {
  /** Origins are sought in 24ths of the primitive vectors. */
  private static final int GRID = 24;

  private Origins() {}

  /** Moves the origin to where the fewest operators carry a translation. */
  static void shift(Build build, Step step) {
    if (!build.require(List.of(Fact.OPERATORS), Fact.FRAME)) {
      return;
    }
    if (!build.readings().stream().allMatch(Origins::isOnGrid)) {
      build.doubt(
          step.doubt("the symmetry elements lie off the grid on which a new origin is sought"),
          Fact.OPERATORS,
          Fact.FRAME);
      return;
    }
    build.branch(
        step,
        cell -> bestShifts(cell).stream().map(cell::translated).toList(),
        Fact.OPERATORS,
        Fact.FRAME);
  }

  /** Drops the operators that carry a fractional translation. */
  static Cell withoutTranslations(Cell cell) {
    List<SymmetryOperation> kept = new ArrayList<>();
    for (SymmetryOperation operator : cell.operators()) {
      if (cell.lattice().contains(operator.translation())) {
        kept.add(new SymmetryOperation(operator.rotation(), Vec3.ZERO));
      }
    }
    return cell.withOperators(kept.isEmpty() ? Cell.NO_SYMMETRY : kept);
  }

  private static boolean isOnGrid(Cell cell) {
    return cell.operators().stream()
        .allMatch(operator -> cell.lattice().contains(operator.translation().times(GRID / 2.0)));
  }

  /**
   * Returns the shifts that CRYSTAL may choose: none if the origin is as good as any, else each
   * best one that an ascending search can meet first, and one for each other site symmetry.
   */
  private static List<Vec3> bestShifts(Cell cell) {
    if (withoutTranslations(cell).operators().size() == cell.operators().size()) {
      return List.of(Vec3.ZERO);
    }
    Mat3 vectors = cell.lattice().vectors();
    List<int[]> operators = cell.operators().stream().map(op -> onGrid(op, vectors)).toList();
    int dimension = cell.lattice().dimension();
    List<Vec3> best = new ArrayList<>();
    Set<BitSet> groups = new HashSet<>();
    int most = 0;
    for (int n = 0; n < Math.pow(GRID, dimension); n++) {
      int[] shift = {n % GRID, n / GRID % GRID, n / GRID / GRID};
      BitSet freed = freed(operators, shift);
      if (freed.cardinality() > most) {
        most = freed.cardinality();
        best.clear();
        groups.clear();
      }
      Vec3 point = new Vec3(shift[0], shift[1], shift[2]);
      if (freed.cardinality() == most && (groups.add(freed) || !isBeyondAny(point, best))) {
        best.add(point);
      }
    }
    return best.get(0).length() == 0
        ? List.of(Vec3.ZERO)
        : best.stream().map(point -> point.times(1.0 / GRID).times(vectors)).toList();
  }

  private static boolean isBeyondAny(Vec3 point, List<Vec3> others) {
    return others.stream()
        .anyMatch(p -> p.x() <= point.x() && p.y() <= point.y() && p.z() <= point.z());
  }

  /** Returns the operators whose translation t + s - Rs vanishes. */
  private static BitSet freed(List<int[]> operators, int[] s) {
    BitSet freed = new BitSet();
    for (int index = 0; index < operators.size(); index++) {
      int[] m = operators.get(index);
      int i = 0;
      while (i < 3
          && (m[9 + i] + s[i] - m[3 * i] * s[0] - m[3 * i + 1] * s[1] - m[3 * i + 2] * s[2]) % GRID
              == 0) {
        i++;
      }
      if (i == 3) {
        freed.set(index);
      }
    }
    return freed;
  }

  private static int[] onGrid(SymmetryOperation cartesian, Mat3 vectors) {
    SymmetryOperation operator = cartesian.toFractional(vectors);
    int[] numbers = new int[12];
    for (int i = 0; i < 9; i++) {
      numbers[i] = (int) Math.round(operator.rotation().get(i / 3, i % 3));
    }
    for (int i = 0; i < 3; i++) {
      numbers[9 + i] = (int) Math.round(operator.translation().get(i) * GRID);
    }
    return numbers;
  }
}
