package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;

/** Works out which atoms the labels of a keyword stand for. */
public final class Labels {
  private Labels() {}

  /**
   * Checks the labels at some indexes of a step, and splits the readings so that in each of them
   * they name one atom. Returns false if the atoms' very elements are not known.
   */
  static boolean resolve(Build build, Step step, List<Integer> indexes) {
    if (!inRange(build, step, indexes) || !build.known(Fact.CONTENT, Fact.LABELS)) {
      return false;
    }
    List<Integer> labels = indexes.stream().map(step::integer).toList();
    Doubt doubt = step.doubt("it names atoms of a supercell whose numbering is open");
    long outcomes = 0;
    for (Cell cell : build.readings()) {
      long own = 1;
      for (int family : openFamilies(cell, labels)) {
        own =
            Math.min(Integer.MAX_VALUE, own * cell.slips().getOrDefault(family, List.of()).size());
      }
      if (own == 0) {
        build.doubt(doubt, Fact.LABELS);
        return false;
      }
      outcomes += own;
    }
    if (!Build.affords(outcomes, build.readings().get(0))) {
      // The copies of an atom are alike, so what an edit does to the content is still known.
      build.doubt(doubt, Fact.POSITIONS);
    } else if (build.known(Fact.POSITIONS)) {
      build.branch(step, cell -> settled(cell, labels), Fact.values());
    }
    build.diverge();
    return true;
  }

  /** Returns whether the labels exist; drops the readings without them, or reports the first. */
  static boolean inRange(Build build, Step step, List<Integer> indexes) {
    if (!build.known(Fact.CONTENT)) {
      return false;
    }
    int atoms = build.readings().stream().mapToInt(Cell::size).max().orElse(0);
    int highest = 0;
    for (int index : indexes) {
      int label = step.integer(index);
      if (label < 1 || label > atoms) {
        String message = outOfRange(step.name(), label, atoms);
        build.fail(step, PredictionCodes.BAD_LABEL, step.spans().get(index), message);
        return false;
      }
      highest = Math.max(highest, label);
    }
    int needed = highest;
    return build.branch(step, cell -> cell.size() < needed ? List.of() : List.of(cell));
  }

  /** Returns the message for a label that no atom bears. */
  public static String outOfRange(String keyword, int label, int atoms) {
    String labels = atoms == 1 ? "only atom 1" : "atoms 1 to " + atoms;
    return keyword
        + " names atom "
        + label
        + ", and the cell has "
        + (atoms == 0 ? "none" : labels);
  }

  /**
   * Returns every way in which some labels, all in range, may be borne; none if there are too many.
   */
  public static List<Cell> readingsOf(Cell cell, List<Integer> labels) {
    long count = 1;
    for (int family : openFamilies(cell, labels)) {
      count =
          Math.min(Integer.MAX_VALUE, count * cell.slips().getOrDefault(family, List.of()).size());
    }
    return count > 0 && Build.affords(count, cell) ? settled(cell, labels) : List.of();
  }

  private static Set<Integer> openFamilies(Cell cell, List<Integer> labels) {
    Set<Integer> families = new LinkedHashSet<>();
    for (int label : labels) {
      int family = cell.sites().get(label - 1).family();
      if (cell.slips().containsKey(family)) {
        families.add(family);
      }
    }
    return families;
  }

  private static List<Cell> settled(Cell cell, List<Integer> labels) {
    List<Cell> outcomes = List.of(cell);
    for (int family : openFamilies(cell, labels)) {
      List<Cell> next = new ArrayList<>();
      for (Cell outcome : outcomes) {
        for (Vec3 slip : cell.slips().getOrDefault(family, List.of())) {
          next.add(slipped(outcome, family, slip));
        }
      }
      outcomes = next;
    }
    return outcomes;
  }

  private static Cell slipped(Cell cell, int family, Vec3 slip) {
    List<Site> sites = new ArrayList<>(cell.size());
    for (Site site : cell.sites()) {
      sites.add(site.family() == family ? site.at(site.position().plus(slip)) : site);
    }
    Map<Integer, List<Vec3>> slips = new HashMap<>(cell.slips());
    slips.remove(family);
    return new Cell(cell.lattice(), sites, cell.operators(), slips);
  }

  /** Returns the cell after an edit reached these sites without naming them. */
  static Cell touched(Cell cell, Iterable<Integer> indexes) {
    Map<Integer, List<Vec3>> slips = new HashMap<>(cell.slips());
    for (int index : indexes) {
      slips.replace(cell.sites().get(index).family(), List.of());
    }
    return new Cell(cell.lattice(), cell.sites(), cell.operators(), slips);
  }

  /** Returns a cell's slips once each vector v has become F v. */
  static Map<Integer, List<Vec3>> slipsUnder(Mat3 change, Cell cell) {
    Map<Integer, List<Vec3>> slips = new HashMap<>(cell.slips());
    slips.replaceAll((family, own) -> own.stream().map(slip -> change.times(slip)).toList());
    return slips;
  }
}
