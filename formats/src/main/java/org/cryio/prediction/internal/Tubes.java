package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** NANOTUBE and SWCNT: a slab is rolled about x. */
final class Tubes {
  private static final int LONGEST_AXIS = 2000;

  private final Cell slab;
  private final Vec3 roll;
  private final Vec3 axis;
  private final List<Vec3> translations = new ArrayList<>();

  private Tubes(Cell slab, Vec3 rollIndices, Vec3 axisIndices) {
    this.slab = slab;
    Mat3 vectors = slab.lattice().vectors();
    roll = rollIndices.times(vectors);
    axis = axisIndices.times(vectors);
    translations.addAll(
        Supercells.translations(new Mat3(rollIndices, axisIndices, Mat3.IDENTITY.c()), vectors));
  }

  /**
   * Rolls the slab.
   *
   * @param recent whether the release is known to be CRYSTAL14 or later, which also keep the slab's
   *     twofold axes and mirrors
   */
  static void roll(Build build, Step step, boolean recent) {
    if (step.real(0) == 0 && step.real(1) == 0) {
      build.fail(step, PredictionCodes.BAD_CUT, step.spans().get(0), "(0, 0) rolls no tube");
      return;
    } else if (!build.require(List.of(Fact.CONTENT, Fact.LATTICE), Fact.values())) {
      return;
    }
    for (Cell cell : build.readings()) {
      Vec3 roll = rollIndices(cell, step);
      Vec3 axis = roll == null ? null : axisIndices(cell, roll);
      if (roll == null || axis == null) {
        build.giveUp(step.doubt("this lattice gives the tube no period that cryio can find"));
        return;
      } else if (roll.cross(axis).length() * Math.max(1, cell.size()) > Limits.ATOMS) {
        String message = "the tube would hold more than " + Limits.ATOMS + " atoms";
        build.fail(step, TextCodes.TOO_LARGE, step.span(), message);
        return;
      }
    }
    if (!build.hasNoSymmetry()
        && (!recent || !build.readings().stream().allMatch(Tubes::isPlain))) {
      String reason =
          recent
              ? "the operators of a tube from such a slab are not documented"
              : "the operators of a tube differ between releases, so name yours";
      build.doubt(step.doubt(reason), Fact.OPERATORS);
    }
    build.branch(step, cell -> readings(cell, step), Fact.values());
    build.doubt(
        step.doubt("the order of a tube's atoms is not documented"), Fact.LABELS, Fact.FRAME);
    build.diverge();
  }

  private static boolean isPlain(Cell cell) {
    return cell.operators().stream().allMatch(op -> cell.lattice().contains(op.translation()));
  }

  private static List<Cell> readings(Cell slab, Step step) {
    Vec3 roll = rollIndices(slab, step);
    Vec3 axis = roll == null ? null : axisIndices(slab, roll);
    if (roll == null || axis == null) {
      return List.of();
    }
    Tubes tubes = new Tubes(slab, roll, axis);
    double top = slab.sites().stream().mapToDouble(s -> s.position().z()).max().orElse(0);
    double bottom = slab.sites().stream().mapToDouble(s -> s.position().z()).min().orElse(0);
    if (Math.max(top, -bottom) < Lattice.TIE) {
      return List.of(tubes.rolled(0, 1));
    }
    // Logs show only flat sheets: which face is outside, and which height is not stretched, is
    // open.
    double middle = (top + bottom) / 2;
    return List.of(
        tubes.rolled(0, 1), tubes.rolled(0, -1), tubes.rolled(middle, 1), tubes.rolled(middle, -1));
  }

  /** SWCNT's indices belong to a cell of 60°, and the slab has one of 120°. */
  private static @Nullable Vec3 rollIndices(Cell slab, Step step) {
    if (!step.name().equals("SWCNT")) {
      return new Vec3(step.real(0), step.real(1), 0);
    }
    Mat3 vectors = slab.lattice().vectors();
    boolean hexagonal = Math.abs(vectors.a().angle(vectors.b()) - 120) < 1e-4;
    return hexagonal ? new Vec3(step.real(0) + step.real(1), step.real(1), 0) : null;
  }

  /** Returns the indices of the shortest lattice vector normal to the roll-up vector, or null. */
  private static @Nullable Vec3 axisIndices(Cell slab, Vec3 rollIndices) {
    Mat3 vectors = slab.lattice().vectors();
    Vec3 roll = rollIndices.times(vectors);
    Vec3 direction = slab.lattice().fractions(new Vec3(-roll.y(), roll.x(), 0));
    direction = direction.times(1 / Math.max(Math.abs(direction.x()), Math.abs(direction.y())));
    for (int n = 1; n <= LONGEST_AXIS; n++) {
      Vec3 whole = new Vec3(Math.rint(n * direction.x()), Math.rint(n * direction.y()), 0);
      if (whole.minus(direction.times(n)).length() < 1e-7) {
        return whole;
      }
    }
    return null;
  }

  private Cell rolled(double unstretched, int outwards) {
    Lattice lattice = new Lattice(1, Mat3.diagonal(axis.length(), 0, 0));
    List<Site> sites = new ArrayList<>();
    for (Site site : slab.sites()) {
      double radius =
          roll.length() / (2 * Math.PI) + outwards * (site.position().z() - unstretched);
      for (Vec3 translation : translations) {
        Vec3 point = site.position().plus(translation);
        Vec3 position = turn(point).times(new Vec3(along(point), radius, 0));
        sites.add(Site.of(site.number(), position, site.source()));
      }
    }
    return new Cell(lattice, sites, operators(lattice));
  }

  /** Each lattice translation becomes a screw; so does each operator that keeps face and axis. */
  private List<SymmetryOperation> operators(Lattice lattice) {
    List<SymmetryOperation> operators = new ArrayList<>();
    Vec3 around = Lattices.unit(roll);
    for (SymmetryOperation operator : slab.operators()) {
      Mat3 r = operator.rotation();
      double aroundSense = r.times(around).dot(around);
      if (r.c().z() > 0 && Math.abs(aroundSense) > 1 - 1e-9) {
        double alongSense = Math.signum(r.times(axis).dot(axis));
        Mat3 mirror = Mat3.diagonal(alongSense, 1, Math.signum(aroundSense));
        for (Vec3 translation : translations) {
          Vec3 advance = lattice.wrapped(new Vec3(along(translation), 0, 0));
          operators.add(new SymmetryOperation(turn(translation).times(mirror), advance));
        }
      }
    }
    return operators;
  }

  private double along(Vec3 point) {
    return point.dot(axis) / axis.length();
  }

  private Mat3 turn(Vec3 point) {
    return aboutX(2 * Math.PI * point.dot(roll) / roll.dot(roll));
  }

  /** Returns the rotation about x by an angle in radians. */
  static Mat3 aboutX(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return Mat3.of(1, 0, 0, 0, cos, -sin, 0, sin, cos);
  }
}
