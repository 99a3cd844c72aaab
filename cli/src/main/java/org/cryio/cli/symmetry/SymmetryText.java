package org.cryio.cli.symmetry;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.cli.TextTable;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Triplets;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;

/** The result of a search, for people. */
public final class SymmetryText {
  private static final int MOST_SITES = 50;

  /** In Å. A tolerance this wide is no measure of noise, and raising it is poor advice. */
  private static final double WIDE_SYMPREC = 0.3;

  private SymmetryText() {}

  /** Returns the lines for one input, none after an error. */
  public static String of(
      String path, SymmetryOutcome outcome, double askedSymprec, boolean listOperations) {
    Structure structure = outcome.structure();
    Symmetry symmetry = outcome.symmetry();
    if (structure == null || symmetry == null) {
      return "";
    }
    SpaceGroup group = SpaceGroup.ofHallNumber(requireNonNull(symmetry.hallNumber()));
    String system = Letters.lower(group.crystalSystem().name());
    TextTable facts =
        new TextTable()
            .add(
                "space group",
                group.symbol() + " (" + group.number() + "), Hall number " + group.hallNumber())
            .add("point group", group.pointGroup() + ", " + system)
            .add("operations", operations(symmetry, group))
            .add("tolerance", tolerance(requireNonNull(symmetry.computation()), askedSymprec))
            .add("cell", cell(structure.lattice()))
            .add("atoms", structure.size() + " (" + structure.formula() + ")");
    StringBuilder text = new StringBuilder(TextTable.printable(path)).append('\n');
    text.append(facts.render("  "))
        .append(sites(structure, requireNonNull(symmetry.equivalentSites())));
    if (listOperations) {
      for (SymmetryOperation operation : symmetry.operations()) {
        text.append("  ").append(Triplets.format(operation)).append('\n');
      }
    }
    return text.toString();
  }

  private static String operations(Symmetry symmetry, SpaceGroup group) {
    int count = symmetry.operations().size();
    int translations = 0;
    for (SymmetryOperation operation : symmetry.operations()) {
      translations += operation.rotation().distance(Mat3.IDENTITY) == 0 ? 1 : 0;
    }
    int rotations = count / translations;
    int ofGroup = group.pointOperations().size();
    return count
        + (translations == 1 ? "" : " = " + rotations + " × " + translations + " pure translations")
        + (rotations == ofGroup
            ? ""
            : "; only " + rotations + " of " + ofGroup + " rotations fit this supercell");
  }

  private static String tolerance(Symmetry.Computation used, double asked) {
    Double angle = used.angleTolerance();
    String hint = asked < WIDE_SYMPREC ? "; a larger --symprec may find more" : "";
    return brief(used.symprec())
        + " Å"
        + (angle == null ? "" : ", " + brief(angle) + "°")
        + (used.symprec() < asked
            ? ", lowered from " + brief(asked) + " Å to get a group" + hint
            : "");
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static String cell(Mat3 lattice) {
    CellParameters cell = CellParameters.of(lattice);
    return numbers(cell.a(), cell.b(), cell.c())
        + " Å, "
        + numbers(cell.alpha(), cell.beta(), cell.gamma())
        + "°";
  }

  private static String numbers(double x, double y, double z) {
    return Decimals.trimmed(x, 5) + " " + Decimals.trimmed(y, 5) + " " + Decimals.trimmed(z, 5);
  }

  /** One row for each orbit: its first atom, counted from 1 as in a deck, and its size. */
  private static String sites(Structure structure, List<Integer> equivalent) {
    Map<Integer, Integer> orbits = new TreeMap<>();
    for (int first : equivalent) {
      orbits.put(first, orbits.getOrDefault(first, 0) + 1);
    }
    Mat3 toFractional = structure.lattice().inverse();
    TextTable table =
        new TextTable().add("atom", "kind", "copies", "      x/a", "      y/b", "      z/c");
    for (int first : List.copyOf(orbits.keySet()).subList(0, Math.min(MOST_SITES, orbits.size()))) {
      Vec3 position = structure.atoms().get(first).position().times(toFractional);
      table.add(
          String.valueOf(first + 1),
          structure.atoms().get(first).kind(),
          String.valueOf(orbits.get(first)),
          fraction(position.x()),
          fraction(position.y()),
          fraction(position.z()));
    }
    int more = orbits.size() - MOST_SITES;
    return table.render("    ")
        + (more > 0 ? "    and " + more + " more; --jsonl gives all\n" : "");
  }

  private static String fraction(double value) {
    return Decimals.padded(Decimals.fixed(value, 6), 9);
  }
}
