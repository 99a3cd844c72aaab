package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Neighbours;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** The edits that remove, replace, add or move single atoms. */
final class AtomEdits {
  private static final Fact[] ALL_BUT_LATTICE = {
    Fact.CONTENT, Fact.POSITIONS, Fact.OPERATORS, Fact.LABELS
  };

  private final Build build;
  private final Step step;

  /** Whether the edit goes on to the atoms that are equivalent to those it names. */
  private final boolean wholeOrbits;

  AtomEdits(Build build, Step step) {
    this.build = build;
    this.step = step;
    wholeOrbits = build.keepSymmetry && !build.hasNoSymmetry();
  }

  /** ATOMREMO. */
  void remove() {
    replace(1, (site, entry) -> null);
    build.changedUnseen |= !build.known(Fact.POSITIONS);
  }

  /** ATOMSUBS. */
  void substitute() {
    replace(
        2,
        (site, entry) ->
            site.changed(step.integer(entry + 1), site.position(), step.spans().get(entry + 1)));
  }

  /** HYDROSUB; the new bonds may lead to any periodic image. */
  void hydrogenate() {
    replace(3, (site, entry) -> site.changed(1, site.position(), step.spans().get(entry)));
    Doubt doubt = step.doubt("the bonds that it shortens are not modelled");
    build.doubt(doubt, Fact.POSITIONS);
    build.doubtSymmetry(doubt);
    build.changedUnseen = true;
  }

  /** GHOSTS. */
  void makeGhosts() {
    replace(1, (site, entry) -> site.asGhost());
    build.changedUnseen |= !build.known(Fact.POSITIONS);
  }

  private void replace(int numbersEach, BiFunction<Site, Integer, @Nullable Site> edit) {
    List<Integer> entries = step.entries(numbersEach);
    if (!Labels.resolve(build, step, entries)) {
      build.require(List.of(Fact.CONTENT, Fact.LABELS), ALL_BUT_LATTICE);
      return;
    } else if (wholeOrbits
        && !build.require(List.of(Fact.POSITIONS, Fact.OPERATORS), ALL_BUT_LATTICE)) {
      return;
    }
    apply(cell -> List.of(replaced(cell, entries, edit)));
  }

  private boolean apply(Function<Cell, List<Cell>> edit) {
    return wholeOrbits
        ? build.branch(step, edit, Fact.values())
        : Subgroups.edit(build, step, edit);
  }

  private Cell replaced(
      Cell cell, List<Integer> entries, BiFunction<Site, Integer, @Nullable Site> edit) {
    int[] orbits = wholeOrbits ? cell.firstEquivalents() : null;
    Map<Integer, Integer> entryFor = new LinkedHashMap<>();
    for (int entry : entries) {
      int index = step.integer(entry) - 1;
      entryFor.put(orbits == null ? index : orbits[index], entry);
    }
    List<Site> sites = new ArrayList<>();
    List<Integer> reached = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      Integer entry = entryFor.get(orbits == null ? i : orbits[i]);
      Site site = entry == null ? cell.sites().get(i) : edit.apply(cell.sites().get(i), entry);
      if (entry != null) {
        reached.add(i);
      }
      if (site != null) {
        sites.add(site);
      }
    }
    return Labels.touched(cell, reached).withSites(sites);
  }

  /** ATOMINSE. New atoms are not merged with old ones, which a later edit may remove. */
  void insert() {
    if (!build.require(List.of(Fact.CONTENT), ALL_BUT_LATTICE)
        || (wholeOrbits && !build.require(List.of(Fact.OPERATORS, Fact.FRAME), ALL_BUT_LATTICE))) {
      return;
    }
    long added = (long) step.entries(4).size() * (wholeOrbits ? mostOperators() : 1);
    if (added + build.readings().get(0).size() > Limits.ATOMS) {
      String message = "the cell would hold more than " + Limits.ATOMS + " atoms";
      build.fail(step, TextCodes.TOO_LARGE, step.span(), message);
      return;
    }
    build.require(List.of(Fact.FRAME), Fact.POSITIONS);
    build.diverge();
    apply(cell -> List.of(inserted(cell)));
  }

  private int mostOperators() {
    return build.readings().stream().mapToInt(cell -> cell.operators().size()).max().orElse(1);
  }

  private Cell inserted(Cell cell) {
    Orbits orbits = new Orbits(cell.lattice(), wholeOrbits ? cell.operators() : Cell.NO_SYMMETRY);
    List<Site> sites = new ArrayList<>(cell.sites());
    for (int entry : step.entries(4)) {
      for (Vec3 image : orbits.of(cartesian(cell, step.vector(entry + 1)))) {
        sites.add(Site.of(step.integer(entry), image, step.spans().get(entry)));
      }
    }
    return cell.withSites(sites);
  }

  /** ATOMDISP. */
  void displace() {
    List<Integer> entries = step.entries(4);
    Labels.resolve(build, step, entries);
    build.require(List.of(Fact.CONTENT, Fact.LABELS, Fact.FRAME), Fact.POSITIONS);
    if (wholeOrbits) {
      build.require(List.of(Fact.OPERATORS), Fact.POSITIONS);
    }
    if (build.known(Fact.POSITIONS) && !apply(cell -> displaced(cell, entries))) {
      String message =
          "KEEPSYMM is in force, and a displacement leaves its atom's symmetry element";
      build.report(PredictionCodes.DISPLACED_OFF_SYMMETRY.at("", step.span(), message));
      build.doubt(step.doubt("it conflicts with KEEPSYMM"), Fact.POSITIONS, Fact.OPERATORS);
    }
    build.changedUnseen |= !build.known(Fact.POSITIONS);
    if (!wholeOrbits) {
      Subgroups.lose(build);
    }
  }

  /** Returns the cell after the moves, or nothing if they cannot keep the symmetry. */
  private List<Cell> displaced(Cell cell, List<Integer> entries) {
    Neighbours search = wholeOrbits ? cell.search(Cell.SAME_SITE) : null;
    List<Site> sites = new ArrayList<>(cell.sites());
    List<Integer> reached = new ArrayList<>();
    for (int entry : entries) {
      int named = step.integer(entry) - 1;
      Vec3 move = cartesian(cell, step.vector(entry + 1));
      Map<Integer, Vec3> moves = new LinkedHashMap<>(Map.of(named, move));
      for (int k = 1; search != null && k < cell.operators().size(); k++) {
        SymmetryOperation operator = cell.operators().get(k);
        Vec3 turned = operator.rotation().times(move);
        for (int image : search.near(operator.apply(cell.sites().get(named).position()))) {
          Vec3 earlier = moves.putIfAbsent(image, turned);
          if (earlier != null
              && cell.lattice().wrapped(earlier.minus(turned)).length() > Cell.SAME_SITE) {
            return List.of();
          }
        }
      }
      moves.forEach(
          (index, own) -> {
            Site site = sites.get(index);
            sites.set(
                index,
                site.changed(site.number(), site.position().plus(own), step.spans().get(entry)));
            reached.add(index);
          });
    }
    return List.of(Labels.touched(cell, reached).withSites(sites));
  }

  private Vec3 cartesian(Cell cell, Vec3 given) {
    int periodic = build.fractional ? cell.lattice().dimension() : 0;
    Vec3 scaled =
        new Vec3(
            given.x() * (periodic > 0 ? 1 : build.unit),
            given.y() * (periodic > 1 ? 1 : build.unit),
            given.z() * (periodic > 2 ? 1 : build.unit));
    return Lattice.mixed(periodic, cell.lattice().vectors(), scaled);
  }
}
