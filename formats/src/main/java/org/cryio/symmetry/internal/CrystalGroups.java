package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.CrystalSystem;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;

/**
 * CRYSTAL's layer, rod and point groups, numbered and oriented as in its manual, appendices A.2 to
 * A.4. Each comes from the space group with the same operations. A number out of range is an {@link
 * IllegalArgumentException}.
 */
public final class CrystalGroups {
  /** The number of layer groups. */
  public static final int LAYER_GROUPS = 80;

  /** The number of rod groups. */
  public static final int ROD_GROUPS = 99;

  /** The number of point groups. */
  public static final int POINT_GROUPS = 47;

  private static final String LAYERS =
      "P1 P-1 P112 P11m P11a P112/m P112/a P211 P2_111 C211 Pm11 Pb11 Cm11 P2/m11 P2_1/m11 C2/m11"
          + " P2/b11 P2_1/b11 P222 P22_12 P2_12_12 C222 Pmm2 Pma2 Pba2 Cmm2 P2mm P2_1am P2_1ma P2mb"
          + " P2_1mn P2aa P2_1ab P2an C2mm C2mb Pmmm Pmam Pmma Pmmn Pbam Pmaa Pman Pbma Pbaa Pban"
          + " Cmmm Cmma P4 P-4 P4/m P4/n P422 P42_12 P4mm P4bm P-42m P-42_1m P-4m2 P-4b2 P4/mmm"
          + " P4/nbm P4/mbm P4/nmm P3 P-3 P312 P321 P3m1 P31m P-31m P-3m1 P6 P-6 P6/m P622 P6mm"
          + " P-6m2 P-62m P6/mmm";

  /** With the chain along z, before CRYSTAL turns it to x. */
  private static final String RODS =
      "P1 P-1 P112 P112_1 P121 P211 P11m P1m1 P1c1 Pm11 Pc11 P112/m P112_1/m P12/m1 P12/c1 P2/m11"
          + " P2/c11 P222 P222_1 Pmm2 Pmc2_1 Pcm2_1 Pcc2 Pm2m Pc2m P2mm P2cm Pmmm Pccm Pcmm Pmcm P4"
          + " P4_1 P4_2 P4_3 P-4 P4/m P4_2/m P422 P4_122 P4_222 P4_322 P4mm P4_2cm P4cc P4_2mc"
          + " P-42m P-42c P-4m2 P-4c2 P4/mmm P4/mcc P4_2/mmc P4_2/mcm P3 P3_1 P3_2 P-3 P312 P3_112"
          + " P3_212 P321 P3_121 P3_221 P3m1 P3c1 P31m P31c P-31m P-31c P-3m1 P-3c1 P6 P6_1 P6_5"
          + " P6_2 P6_4 P6_3 P-6 P6/m P6_3/m P622 P6_122 P6_522 P6_222 P6_422 P6_322 P6mm P6cc"
          + " P6_3cm P6_3mc P-6m2 P-6c2 P-62m P-62c P6/mmm P6/mcc P6_3/mcm P6_3/mmc";

  private static final String POINTS =
      "1 -1 211 121 112 m11 1m1 11m 2/m11 12/m1 112/m 222 2mm m2m mm2 mmm 4 -4 4/m 422 4mm -42m"
          + " -4m2 4/mmm 3 -3 321 312 3m1 31m -3m1 -31m 6 -6 6/m 622 6mm -6m2 -62m 6/mmm 23 m-3 432"
          + " -43m m-3m 235 m-3-5";

  private static final int FIRST_ICOSAHEDRAL = 46;

  /** A quarter turn about y, which takes z to x. */
  private static final Mat3 Z_TO_X = Mat3.of(0, 0, 1, 0, 1, 0, -1, 0, 0);

  private CrystalGroups() {}

  /**
   * A layer, rod or point group.
   *
   * @param symbol in Hermann-Mauguin notation; a rod group's has the chain along z
   * @param spaceGroup the number of the corresponding space group; 0 for an icosahedral group
   * @param centring P, or C for nine layer groups
   * @param operations the identity first, without centring translations. They act on a deck's
   *     coordinates: fractions of the conventional cell along periodic directions, Å along others
   */
  public record Group(
      String symbol, int spaceGroup, Centring centring, List<SymmetryOperation> operations) {
    /** Copies the list. */
    public Group {
      operations = List.copyOf(operations);
    }
  }

  /** Returns layer group 1 to 80, with z normal to the slab and origin choice 2. */
  public static Group layer(int number) {
    String symbol = symbol(LAYERS, "layer", number);
    SpaceGroup group = SpaceGroup.ofSymbol(symbol).orElseThrow().withOrigin(2);
    return new Group(symbol, group.number(), group.centring(), group.pointOperations());
  }

  /** Returns rod group 1 to 99, with the chain along x. */
  public static Group rod(int number) {
    String symbol = symbol(RODS, "rod", number);
    return inFrame(symbol, SpaceGroup.ofSymbol(symbol).orElseThrow(), Z_TO_X);
  }

  /**
   * Returns point group 1 to 47, with the main axis along z. The manual leaves the icosahedral
   * groups' orientation open: they get twofold axes along x, y and z, and a fivefold one along (1,
   * τ, 0).
   */
  public static Group point(int number) {
    String symbol = symbol(POINTS, "point", number);
    return number >= FIRST_ICOSAHEDRAL
        ? icosahedral(symbol, number == FIRST_ICOSAHEDRAL ? "P23" : "Pm-3")
        : inFrame(symbol, SpaceGroup.ofSymbol("P" + symbol).orElseThrow(), Mat3.IDENTITY);
  }

  private static String symbol(String table, String kind, int number) {
    String[] symbols = table.split(" ", -1);
    if (number < 1 || number > symbols.length) {
      throw new IllegalArgumentException(
          kind + " groups run from 1 to " + symbols.length + ", not " + number);
    }
    return symbols[number - 1];
  }

  /** Puts a primitive group in CRYSTAL's cartesian frame, with unit edges, and turns it. */
  private static Group inFrame(String symbol, SpaceGroup group, Mat3 turn) {
    CrystalSystem system = group.crystalSystem();
    boolean hexagonal = system == CrystalSystem.TRIGONAL || system == CrystalSystem.HEXAGONAL;
    Mat3 frame = new CellParameters(1, 1, 1, 90, 90, hexagonal ? 120 : 90).crystalLattice();
    Mat3 turned = frame.times(turn.transpose());
    List<SymmetryOperation> operations = new ArrayList<>();
    for (SymmetryOperation operation : group.operations()) {
      SymmetryOperation cartesian = operation.toCartesian(turned);
      operations.add(new SymmetryOperation(tidy(cartesian.rotation()), cartesian.translation()));
    }
    return new Group(symbol, group.number(), Centring.P, operations);
  }

  /** The five cosets of a tetrahedral subgroup, one for each power of a fivefold rotation. */
  private static Group icosahedral(String symbol, String subgroup) {
    double golden = (1 + Math.sqrt(5)) / 2;
    double inverse = golden - 1;
    Mat3 fivefold =
        Mat3.of(1, inverse, golden, inverse, golden, -1, -golden, 1, inverse).times(0.5);
    List<SymmetryOperation> operations = new ArrayList<>();
    Mat3 power = Mat3.IDENTITY;
    for (int i = 0; i < 5; i++) {
      for (SymmetryOperation member : SpaceGroup.ofSymbol(subgroup).orElseThrow().operations()) {
        operations.add(new SymmetryOperation(tidy(power.times(member.rotation())), Vec3.ZERO));
      }
      power = power.times(fivefold);
    }
    return new Group(symbol, 0, Centring.P, operations);
  }

  /** Removes rounding errors from zeros, halves and ones. */
  private static Mat3 tidy(Mat3 matrix) {
    double[] elements = new double[9];
    for (int i = 0; i < 9; i++) {
      double element = matrix.get(i / 3, i % 3);
      double halves = Math.rint(2 * element) / 2;
      elements[i] = Math.abs(element - halves) < 1e-12 ? halves : element;
    }
    return Mat3.of(elements);
  }
}
