package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.CrystalSystem;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/** Names the space group that a set of operations forms, and finds its standard cell and origin. */
public final class GroupIdentifier {
  /** How far, in Å, a translation read from a file may be from an exact one. */
  private static final double TRANSLATION_NOISE = 0.03;

  /** How far an element of a fractional rotation read from a file may be from a whole number. */
  private static final double ROTATION_NOISE = 0.02;

  private final PrimitiveGroup group;
  private final Mat3 lattice;
  private final Mat3 givenCell;
  private final ConventionalAxes axes;

  private GroupIdentifier(PrimitiveGroup group, Mat3 lattice, Mat3 givenCell) {
    this.group = group;
    this.lattice = lattice;
    this.givenCell = givenCell;
    axes = new ConventionalAxes(group, lattice);
  }

  /**
   * Identifies fractional operations in any cell, origin and orientation, with or without pure
   * translations; nothing if they do not form a space group.
   */
  public static Optional<Identification> identify(
      Mat3 lattice, List<SymmetryOperation> fractional) {
    List<Vec3> shifts = new ArrayList<>();
    for (SymmetryOperation operation : fractional) {
      if (operation.rotation().distance(Mat3.IDENTITY) < ROTATION_NOISE) {
        shifts.add(operation.translation());
      }
    }
    if (shifts.isEmpty() || !(Math.abs(lattice.determinant()) > 0)) {
      return Optional.empty();
    }
    Translations translations = new Translations(shifts, shifts.size());
    if (translations.order() != shifts.size()) {
      return Optional.empty();
    }
    Mat3 givenCell = translations.supercellOfPrimitive(lattice);
    Mat3 basis = givenCell.inverse();
    Mat3 primitive = basis.times(lattice);
    Map<Long, SymmetryOperation> byRotation = new LinkedHashMap<>();
    for (SymmetryOperation operation : fractional) {
      SymmetryOperation reduced = Cells.inBasis(operation, basis, Vec3.ZERO);
      Mat3 rotation = Cells.round(reduced.rotation());
      SymmetryOperation whole = new SymmetryOperation(rotation, reduced.translation());
      SymmetryOperation twin = byRotation.putIfAbsent(Cells.key(rotation), whole);
      Vec3 gap = twin == null ? Vec3.ZERO : twin.translation().minus(whole.translation());
      if (!(rotation.distance(reduced.rotation()) < ROTATION_NOISE)
          || Math.abs(rotation.determinant()) != 1
          || Cells.centred(gap).times(primitive).length() > TRANSLATION_NOISE
          || byRotation.size() > 48) {
        return Optional.empty();
      }
    }
    Optional<PrimitiveGroup> group =
        PrimitiveGroup.nearest(List.copyOf(byRotation.values()), primitive, TRANSLATION_NOISE);
    Identification found =
        group.isEmpty() || byRotation.size() * shifts.size() != fractional.size()
            ? null
            : inPrimitiveCell(group.get(), primitive, givenCell);
    return found == null
        ? Optional.empty()
        : Optional.of(
            new Identification(
                found.group(), found.basis().times(basis), found.origin().times(basis)));
  }

  /** Returns the setting whose operations are exactly these, in this cell and origin, if any. */
  public static Optional<SpaceGroup> setting(List<SymmetryOperation> fractional) {
    Optional<Set<Operator>> given = exact(fractional);
    // Any lattice will do for naming the group, as the metric is averaged over it.
    Optional<Identification> found = identify(Mat3.diagonal(10, 10, 10), fractional);
    if (given.isPresent() && found.isPresent()) {
      for (SpaceGroup setting : SpaceGroup.settings()) {
        if (setting.number() == found.get().group().number()
            && given.equals(exact(setting.operations()))) {
          return Optional.of(setting);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Set<Operator>> exact(List<SymmetryOperation> operations) {
    Set<Operator> operators = new HashSet<>();
    for (SymmetryOperation operation : operations) {
      Optional<Operator> operator = Operator.of(operation);
      if (operator.isEmpty()) {
        return Optional.empty();
      }
      operators.add(operator.get());
    }
    return Optional.of(operators);
  }

  /**
   * Identifies a group in a reduced, right-handed primitive lattice. Of several standard cells, the
   * given one, a whole basis, is preferred.
   */
  static @Nullable Identification inPrimitiveCell(
      PrimitiveGroup group, Mat3 lattice, Mat3 givenCell) {
    return new GroupIdentifier(group, lattice, givenCell).search();
  }

  private @Nullable Identification search() {
    CrystalSystem system = axes.system();
    List<Mat3> cells = axes.candidates();
    Map<Long, List<Mat3>> bySize = new HashMap<>();
    for (Mat3 cell : cells) {
      bySize.computeIfAbsent(Math.round(cell.determinant()), size -> new ArrayList<>()).add(cell);
    }
    int previous = 0;
    for (SpaceGroup setting : SpaceGroup.settings()) {
      boolean standard = setting.number() != previous;
      previous = setting.number();
      if (standard && setting.crystalSystem() == system) {
        List<Mat3> fitting = bySize.get((long) setting.centring().latticePoints());
        Identification best =
            fitting == null || setting.pointOperations().size() != group.operations().size()
                ? null
                : bestCell(setting, fitting);
        if (best != null) {
          return best;
        }
      }
    }
    return null;
  }

  private @Nullable Identification bestCell(SpaceGroup setting, List<Mat3> cells) {
    List<SymmetryOperation> generators = HallSymbol.generators(setting.hallSymbol()).orElseThrow();
    Identification best = null;
    for (Mat3 cell : cells) {
      for (Vec3 origin : origins(generators, cell)) {
        Identification next = new Identification(setting, cell, withoutPolarPart(origin));
        if (best == null || isBetter(rank(next), rank(best))) {
          best = next;
        }
      }
    }
    return best;
  }

  /** Returns the origins at which a setting's generators, on these axes, belong to the group. */
  private List<Vec3> origins(List<SymmetryOperation> generators, Mat3 cell) {
    OriginShift shift = new OriginShift();
    for (SymmetryOperation generator : generators) {
      SymmetryOperation wanted = generator.toCartesian(cell);
      SymmetryOperation present = group.withRotation(wanted.rotation());
      if (present == null || !shift.require(present, wanted.translation())) {
        return List.of();
      }
    }
    return shift.solutions();
  }

  /** Along a direction that every rotation keeps, any origin will do, so it stays where it is. */
  private Vec3 withoutPolarPart(Vec3 origin) {
    Vec3 sum = Vec3.ZERO;
    for (SymmetryOperation operation : group.operations()) {
      sum = sum.plus(operation.rotation().times(origin));
    }
    return origin.minus(sum.times(1.0 / group.operations().size()));
  }

  /** Lower is better: short edges in rising order, then the least change from what was given. */
  private double[] rank(Identification choice) {
    Mat3 cell = choice.basis();
    Mat3 cartesian = cell.times(lattice);
    double a = axes.length(cell.a());
    double b = axes.length(cell.b());
    return new double[] {
      a + b + axes.length(cell.c()),
      a,
      b,
      cell.distance(givenCell) == 0 ? 0 : 1,
      choice.origin().times(lattice).length(),
      -(cartesian.get(0, 0) + cartesian.get(1, 1) + cartesian.get(2, 2))
    };
  }

  private static boolean isBetter(double[] rank, double[] other) {
    for (int i = 0; i < rank.length; i++) {
      if (Math.abs(rank[i] - other[i]) > 1e-6) {
        return rank[i] < other[i];
      }
    }
    return false;
  }
}
