package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.deck.InputGeometry;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Cells;
import org.cryio.symmetry.internal.CrystalGroups;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/**
 * The cell and the group of a deck's first record.
 *
 * @param dimension the number of periodic directions
 * @param cell the conventional cell, with edges of 1 Å where it does not repeat
 * @param centring of that cell
 * @param rhombohedral whether coordinates refer to the primitive vectors, as with IFHR = 1
 * @param operations on the deck's own coordinates, without centring translations
 * @param symbol the group's symbol
 * @param spaceGroup null unless it is a crystal
 */
public record Setting(
    int dimension,
    CellParameters cell,
    Centring centring,
    boolean rhombohedral,
    List<SymmetryOperation> operations,
    @Nullable String symbol,
    @Nullable SpaceGroup spaceGroup) {
  private static final int MOST_HELIX_OPERATORS = 1000;

  public Setting {
    operations = List.copyOf(operations);
  }

  /** Returns the setting of any geometry but EXTERNAL; null if there is no such group. */
  public static @Nullable Setting of(InputGeometry input) {
    int number = input.group();
    List<Double> free = input.cell();
    return switch (input.kind()) {
      case CRYSTAL -> {
        SpaceGroup group = spaceGroup(input);
        yield group == null ? centredTriclinic(input) : crystal(input, group);
      }
      case SLAB ->
          number < 1 || number > CrystalGroups.LAYER_GROUPS
              ? null
              : of(2, slabCell(number, free), CrystalGroups.layer(number));
      case POLYMER ->
          number < 1 || number > CrystalGroups.ROD_GROUPS
              ? null
              : of(1, box(at(free, 0), 1, 1), CrystalGroups.rod(number));
      case MOLECULE ->
          number < 1 || number > CrystalGroups.POINT_GROUPS
              ? null
              : of(0, box(1, 1, 1), CrystalGroups.point(number));
      case HELIX -> helix(input.helix().get(0), input.helix().get(1), at(free, 0));
      case EXTERNAL -> null;
    };
  }

  private static Setting of(int dimension, CellParameters cell, CrystalGroups.Group group) {
    return new Setting(
        dimension, cell, group.centring(), false, group.operations(), group.symbol(), null);
  }

  private static @Nullable SpaceGroup spaceGroup(InputGeometry input) {
    String symbol = input.symbol();
    int number = input.group();
    SpaceGroup group =
        symbol != null
            ? bySymbol(symbol)
            : number >= 1 && number <= 230 ? SpaceGroup.ofNumber(number) : null;
    return group == null
        ? null
        : group
            .withOrigin(input.originSetting() == 1 ? 1 : 2)
            .withRhombohedralAxes(input.rhombohedralAxes());
  }

  /** CRYSTAL reads the first 16 columns, so a note may follow the symbol. */
  private static @Nullable SpaceGroup bySymbol(String line) {
    String start = line.substring(0, Math.min(16, line.length()));
    return SpaceGroup.ofSymbol(line).or(() -> SpaceGroup.ofSymbol(start.strip())).orElse(null);
  }

  /** Clays and feldspars are given in settings such as C -1, which no table of 530 holds. */
  private static @Nullable Setting centredTriclinic(InputGeometry input) {
    String symbol = input.symbol() == null ? "" : Letters.upper(input.symbol().strip());
    if (!symbol.matches("[ABCFI] +-?1")) {
      return null;
    }
    SpaceGroup group = SpaceGroup.ofNumber(symbol.contains("-") ? 2 : 1);
    Setting plain = crystal(input, group);
    Centring centring = Centring.valueOf(symbol.substring(0, 1));
    return new Setting(3, plain.cell, centring, false, plain.operations, group.symbol(), group);
  }

  /** Returns what a crystal's records mean in one setting of a space group. */
  public static Setting crystal(InputGeometry input, SpaceGroup group) {
    List<SymmetryOperation> operations = group.pointOperations();
    List<Integer> shift = input.originShift();
    if (shift.size() == 3) {
      Vec3 origin = new Vec3(shift.get(0), shift.get(1), shift.get(2)).times(1.0 / 24);
      operations = operations.stream().map(op -> Cells.inBasis(op, Mat3.IDENTITY, origin)).toList();
    }
    boolean rhombohedral = group.choice().equals("R");
    Centring centring = rhombohedral ? Centring.R : group.centring();
    CellParameters cell = crystalCell(group, input.cell());
    return new Setting(3, cell, centring, rhombohedral, operations, group.symbol(), group);
  }

  private static CellParameters crystalCell(SpaceGroup group, List<Double> free) {
    double a = at(free, 0);
    double second = at(free, 1);
    double c = at(free, 2);
    if (group.choice().equals("R")) {
      double cos = Math.cos(Math.toRadians(second));
      double edge = second > 0 && second < 120 ? a * Math.sqrt(2 - 2 * cos) : Double.NaN;
      return new CellParameters(edge, edge, a * Math.sqrt(3 + 6 * cos), 90, 90, 120);
    }
    return switch (group.crystalSystem()) {
      case TRICLINIC -> new CellParameters(a, second, c, at(free, 3), at(free, 4), at(free, 5));
      case MONOCLINIC ->
          new CellParameters(
              a,
              second,
              c,
              angle(group, "a", free),
              angle(group, "b", free),
              angle(group, "c", free));
      case ORTHORHOMBIC -> box(a, second, c);
      case TETRAGONAL -> box(a, a, second);
      case TRIGONAL, HEXAGONAL -> new CellParameters(a, a, second, 90, 90, 120);
      case CUBIC -> box(a, a, a);
    };
  }

  private static double angle(SpaceGroup monoclinic, String axis, List<Double> free) {
    return monoclinic.choice().contains(axis) ? at(free, 3) : 90;
  }

  private static CellParameters slabCell(int group, List<Double> free) {
    double gamma = group <= 7 ? at(free, 2) : group >= 65 ? 120 : 90;
    return new CellParameters(at(free, 0), at(free, group <= 48 ? 1 : 0), 1, 90, 90, gamma);
  }

  private static @Nullable Setting helix(int order, int advance, double period) {
    if (order < 1 || order > MOST_HELIX_OPERATORS) {
      return null;
    }
    List<SymmetryOperation> screws = new ArrayList<>();
    for (int n = 0; n < order; n++) {
      Vec3 shift = new Vec3((double) Math.floorMod((long) n * advance, order) / order, 0, 0);
      screws.add(new SymmetryOperation(Tubes.aboutX(2 * Math.PI * n / order), shift));
    }
    return new Setting(1, box(period, 1, 1), Centring.P, false, screws, null, null);
  }

  private static CellParameters box(double a, double b, double c) {
    return new CellParameters(a, b, c, 90, 90, 90);
  }

  private static double at(List<Double> free, int index) {
    return index < free.size() ? free.get(index) : Double.NaN;
  }

  /** Returns the primitive lattice in CRYSTAL's frame. */
  public Lattice lattice() {
    Mat3 conventional = cell.crystalLattice();
    return new Lattice(dimension, centring.primitiveBasis().times(conventional), conventional);
  }

  /** Returns the vectors, as rows, that the deck's coordinates multiply. */
  public Mat3 axes() {
    return rhombohedral ? lattice().vectors() : cell.crystalLattice();
  }

  /** Returns the operations as cartesian ones. */
  public List<SymmetryOperation> cartesian() {
    Mat3 axes = axes();
    List<SymmetryOperation> operators = new ArrayList<>();
    for (SymmetryOperation operation : operations) {
      operators.add(operation.toCartesian(axes));
    }
    return operators;
  }
}
