package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;

/** The ways in which a deck loses operators. */
final class Subgroups {
  /**
   * CRYSTAL's test that two points coincide lies between this, in Å, and {@link Cell#SAME_SITE}.
   */
  private static final double CERTAINLY_SAME = 1e-5;

  private Subgroups() {}

  /**
   * Carries out an edit under BREAKSYM, and keeps the operators that still fit the atoms. Returns
   * false if the edit has no outcome.
   */
  static boolean edit(Build build, Step step, Function<Cell, List<Cell>> edit) {
    boolean refits =
        !build.hasNoSymmetry()
            && build.require(List.of(Fact.POSITIONS, Fact.OPERATORS), Fact.OPERATORS);
    boolean moves = List.of("ATOMDISP", "ATOMINSE", "ATOMROT").contains(step.name());
    return build.branch(
        step,
        cell -> {
          List<Cell> outcomes = new ArrayList<>();
          for (Cell edited : edit.apply(cell)) {
            outcomes.addAll(
                refits ? refitted(edited, cell.changesTo(edited), moves) : List.of(edited));
          }
          return outcomes;
        },
        Fact.OPERATORS,
        Fact.POSITIONS);
  }

  /** Puts the operators in doubt after an edit under BREAKSYM that could not be followed. */
  static void lose(Build build) {
    if (!build.hasNoSymmetry()) {
      build.require(List.of(Fact.POSITIONS), Fact.OPERATORS);
    }
  }

  private static List<Cell> refitted(Cell cell, List<Vec3> changes, boolean moved) {
    int[] noFlags = new int[cell.size()];
    Cell loose = cell.withOperators(cell.preserving(changes, noFlags, Cell.SAME_SITE));
    List<SymmetryOperation> strict =
        moved ? loose.preserving(changes, noFlags, CERTAINLY_SAME) : loose.operators();
    return strict.size() == loose.operators().size()
        ? List.of(loose)
        : List.of(loose, loose.withOperators(strict));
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
    List<Vec3> points = new ArrayList<>();
    for (int entry : entries) {
      int index = step.integer(entry) - 1;
      flags[index] = withFlags ? step.integer(entry + 1) : 1;
      points.add(cell.sites().get(index).position());
    }
    return cell.preserving(points, flags, Cell.SAME_SITE);
  }
}
