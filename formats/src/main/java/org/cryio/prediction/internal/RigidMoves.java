package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/**
 * ATOMROT, as far as it is certain: a shift by a given vector, or in a molecule any shift or a turn
 * about two atoms. In a periodic cell the others depend on which images CRYSTAL holds.
 */
final class RigidMoves {
  private static final int SKIP = 999;
  private static final Set<String> LABELS = Set.of("LABEL", "N1", "N2", "M1", "M2");

  private RigidMoves() {}

  static void apply(Build build, Keyword keyword, Step step) {
    int shift = keyword.value("ITR").integer();
    int turn = keyword.value("IRO").integer();
    List<Integer> indexes = new ArrayList<>();
    List<Value> values = keyword.values();
    for (int i = 0; i < values.size(); i++) {
      String name = values.get(i).name();
      if (LABELS.contains(name) || (name.equals("ITR") && shift > 0 && shift != SKIP)) {
        indexes.add(i);
      }
    }
    boolean molecule = build.dimension == 0;
    boolean onlyShifts = turn == SKIP && (shift < 0 || molecule) && build.unit == 1;
    boolean onlyTurns =
        molecule
            && shift == SKIP
            && turn > 0
            && turn != SKIP
            && keyword.value("ALPHA").number() != 0;
    boolean certain =
        Labels.resolve(build, step, indexes)
            && keyword.value("NA").integer() >= 0
            && (onlyShifts || onlyTurns)
            && (!build.fractional || molecule)
            && (!build.keepSymmetry || build.hasNoSymmetry())
            && build.known(Fact.POSITIONS, Fact.FRAME);
    if (certain && Subgroups.edit(build, step, cell -> outcomes(cell, keyword, onlyTurns))) {
      build.diverge();
    } else {
      build.doubt(step.doubt("this kind of move is not documented in full"), Fact.POSITIONS);
      build.changedUnseen = true;
    }
    Subgroups.lose(build);
  }

  private static List<Cell> outcomes(Cell cell, Keyword keyword, boolean turns) {
    if (!turns) {
      Vec3 shift = shift(cell, keyword);
      return Double.isFinite(shift.length())
          ? List.of(moved(cell, keyword, point -> point.plus(shift)))
          : List.of();
    }
    Vec3 origin = position(cell, keyword, "M1");
    Vec3 axis = Lattices.unit(position(cell, keyword, "M2").minus(origin));
    double angle = Math.toRadians(keyword.value("ALPHA").number());
    List<Cell> outcomes = new ArrayList<>();
    // The manual does not give the sense of the turn.
    for (double signed :
        Double.isFinite(axis.length()) ? List.of(angle, -angle) : List.<Double>of()) {
      outcomes.add(moved(cell, keyword, p -> origin.plus(turned(p.minus(origin), axis, signed))));
    }
    return outcomes;
  }

  private static Vec3 shift(Cell cell, Keyword keyword) {
    int kind = keyword.value("ITR").integer();
    if (kind < 0) {
      return new Vec3(
          keyword.value("X").number(), keyword.value("Y").number(), keyword.value("Z").number());
    } else if (kind == 0) {
      Vec3 axis = position(cell, keyword, "N2").minus(position(cell, keyword, "N1"));
      return Lattices.unit(axis).times(keyword.value("DR").number());
    }
    return kind == SKIP ? Vec3.ZERO : position(cell, keyword, "ITR").times(-1);
  }

  private static Vec3 turned(Vec3 point, Vec3 axis, double angle) {
    Vec3 along = axis.times(axis.dot(point));
    return along
        .plus(point.minus(along).times(Math.cos(angle)))
        .plus(axis.cross(point).times(Math.sin(angle)));
  }

  private static Vec3 position(Cell cell, Keyword keyword, String label) {
    return cell.sites().get(keyword.value(label).integer() - 1).position();
  }

  private static Cell moved(Cell cell, Keyword keyword, UnaryOperator<Vec3> move) {
    Set<Integer> chosen =
        keyword.values("LABEL").stream().map(Value::integer).collect(Collectors.toSet());
    List<Site> sites = new ArrayList<>();
    for (Site site : cell.sites()) {
      boolean moves = chosen.isEmpty() || chosen.contains(sites.size() + 1);
      sites.add(
          moves ? site.changed(site.number(), move.apply(site.position()), keyword.span()) : site);
    }
    return cell.withSites(sites);
  }
}
