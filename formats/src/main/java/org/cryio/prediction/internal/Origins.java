package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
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
    int points = (int) Math.pow(GRID, cell.lattice().dimension());
    int[] freed = new int[GRID * GRID * GRID];
    long[] which = new long[freed.length];
    SplittableRandom tags = new SplittableRandom(0);
    for (SymmetryOperation operator : cell.operators()) {
      mark(onGrid(operator, vectors), tags.nextLong(), freed, which);
    }
    int most = Arrays.stream(freed, 0, points).max().orElse(0);
    List<Vec3> best = new ArrayList<>();
    Set<Long> groups = new HashSet<>();
    for (int n = 0; n < points; n++) {
      if (freed[n] == most) {
        int[] shift = {n % GRID, n / GRID % GRID, n / GRID / GRID};
        Vec3 point = new Vec3(shift[0], shift[1], shift[2]);
        if (groups.add(which[n]) || !isBeyondAny(point, best)) {
          best.add(point);
        }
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

  /** Counts an operator, and adds its tag, at each shift s for which t + s - Rs vanishes. */
  private static void mark(int[] m, long tag, int[] freed, long[] which) {
    // For each row of the equation and each value of its other terms, the x that solve it, as bits.
    int[][] solutions = new int[3][GRID];
    for (int n = 0; n < 3 * GRID; n++) {
      int row = n / GRID;
      int x = n % GRID;
      solutions[row][Math.floorMod((m[3 * row] - (row == 0 ? 1 : 0)) * x, GRID)] |= 1 << x;
    }
    for (int line = 0; line < GRID * GRID; line++) {
      int y = line % GRID;
      int z = line / GRID;
      int bits = -1;
      for (int row = 0; row < 3 && bits != 0; row++) {
        int own = row == 1 ? y : row == 2 ? z : 0;
        int rest = m[9 + row] + own - m[3 * row + 1] * y - m[3 * row + 2] * z;
        bits &= solutions[row][Math.floorMod(rest, GRID)];
      }
      for (; bits != 0; bits &= bits - 1) {
        int n = line * GRID + Integer.numberOfTrailingZeros(bits);
        freed[n]++;
        which[n] ^= tag;
      }
    }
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
