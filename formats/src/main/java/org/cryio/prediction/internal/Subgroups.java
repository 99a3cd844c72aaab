package org.cryio.prediction.internal;

import java.util.List;
import org.cryio.symmetry.SymmetryOperation;

/** The ways in which a deck loses operators. */
final class Subgroups {
  /**
   * CRYSTAL's test that two points coincide lies between this, in Å, and {@link Cell#SAME_SITE}.
   */
  private static final double CERTAINLY_SAME = 1e-5;

  private Subgroups() {}

  /** Keeps the operators that still fit the atoms after an edit. */
  static void refit(Build build, Step step) {
    if (build.hasNoSymmetry()
        || !build.require(List.of(Fact.POSITIONS, Fact.OPERATORS), Fact.OPERATORS)) {
      return;
    }
    boolean moved = List.of("ATOMDISP", "ATOMINSE", "ATOMROT").contains(step.name());
    build.branch(
        step,
        cell -> {
          int[] noFlags = new int[cell.size()];
          Cell loose = cell.withOperators(cell.preserving(noFlags, Cell.SAME_SITE));
          return moved ? either(loose, loose.preserving(noFlags, CERTAINLY_SAME)) : List.of(loose);
        },
        Fact.OPERATORS);
  }

  /** MODISYMM: atoms with different flags are no longer equivalent; the others have flag 0. */
  static void flag(Build build, Step step) {
    List<Integer> entries = step.entries(2);
    if (canTell(build, step, entries)) {
      build.change(cell -> cell.withOperators(respecting(cell, step, entries, true)));
    }
  }

  /** A keyword that singles out some atoms, and may or may not lower the symmetry for it. */
  static void singleOut(Build build, Step step, int numbersEach) {
    List<Integer> entries = step.entries(numbersEach);
    if (build.keepSymmetry || build.hasNoSymmetry()) {
      Labels.inRange(build, step, entries);
      return;
    }
    // The atoms stay where they are, so the search must leave the structure itself certain.
    boolean keptByAll =
        Labels.inRange(build, step, entries) && build.known(Fact.POSITIONS, Fact.LABELS);
    List<Integer> labels = entries.stream().map(step::integer).toList();
    for (int i = 0; keptByAll && i < build.readings().size(); i++) {
      List<Cell> cells = Labels.readingsOf(build.readings().get(i), labels);
      keptByAll =
          !cells.isEmpty()
              && cells.stream()
                  .allMatch(
                      c -> respecting(c, step, entries, false).size() == c.operators().size());
    }
    if (!keptByAll) {
      build.doubtSymmetry(step.doubt("it singles out atoms, which may lower the symmetry"));
    }
  }

  private static boolean canTell(Build build, Step step, List<Integer> entries) {
    if (build.hasNoSymmetry()) {
      Labels.inRange(build, step, entries);
      return false;
    }
    Labels.resolve(build, step, entries);
    return build.require(List.of(Fact.CONTENT, Fact.LABELS, Fact.POSITIONS), Fact.OPERATORS);
  }

  private static List<SymmetryOperation> respecting(
      Cell cell, Step step, List<Integer> entries, boolean withFlags) {
    int[] flags = new int[cell.size()];
    for (int entry : entries) {
      flags[step.integer(entry) - 1] = withFlags ? step.integer(entry + 1) : 1;
    }
    return cell.preserving(flags, Cell.SAME_SITE);
  }

  private static List<Cell> either(Cell cell, List<SymmetryOperation> fewer) {
    return fewer.size() == cell.operators().size()
        ? List.of(cell)
        : List.of(cell, cell.withOperators(fewer));
  }
}
