package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.cryio.deck.Deck;
import org.cryio.deck.InputGeometry;
import org.cryio.deck.Value;
import org.cryio.prediction.internal.Cell;
import org.cryio.prediction.internal.FirstCell;
import org.cryio.prediction.internal.Setting;
import org.cryio.symmetry.CrystalSystem;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;

/** Looks for the slips in a deck's first record that give another system without any error. */
final class InputChecks {
  /** The hexagonal edge of a rhombohedral cell, in Å: no crystal has one below the first. */
  private static final double COLLAPSED = 1.5;

  private static final double NARROW = 2.3;

  /** Bigger inputs come from programs, and trying other settings on them would be slow. */
  private static final int MOST_TYPED_ATOMS = 60;

  private final Findings findings;
  private final Deck deck;
  private final InputGeometry input;
  private final Setting setting;
  private final Cell cell;

  InputChecks(Findings findings, Deck deck, Setting setting, Cell first) {
    this.findings = findings;
    this.deck = deck;
    this.setting = setting;
    input = deck.inputGeometry();
    cell = first;
  }

  /** Takes whether some atoms are closer than any bond. */
  void check(boolean crowded) {
    checkThirds();
    checkHeights();
    SpaceGroup group = setting.spaceGroup();
    Value symbol = deck.structure().find("SYMBOL");
    if (symbol != null && group != null && !symbol.text().strip().contains(" ")) {
      String spaced = Letters.upper(group.spacedSymbol());
      findings.add(
          ValidationCodes.SYMBOL_SPACING,
          symbol.span(),
          "this symbol has no blanks",
          "Write " + spaced + ".");
    }
    if (setting.rhombohedral() && setting.cell().a() < NARROW) {
      Value angle = deck.structure().values("CELL").get(1);
      String message =
          "with IFHR = 1 the cell is 'a alpha', and alpha = "
              + angle.text()
              + " degrees leaves lattice points "
              + Decimals.fixed(setting.cell().a(), 2)
              + " Å apart";
      findings.add(
          setting.cell().a() < COLLAPSED, ValidationCodes.COLLAPSED_CELL, angle.span(), message);
    } else if ((input.atoms().size() > MOST_TYPED_ATOMS && !(crowded && group != null))
        || cell.operators().size() == 1) {
      return;
    } else if (group != null) {
      checkSetting(group, crowded);
    } else if (!deck.geometry().has("ATOMINSE")) {
      new CentringChecks(input, cell).check(findings);
    }
  }

  private void checkThirds() {
    double gamma = setting.cell().gamma();
    if (setting.dimension() < 2 || setting.rhombohedral() || (gamma != 120 && gamma != 60)) {
      return;
    }
    for (InputGeometry.Site atom : input.atoms()) {
      Value x = atom.values().get(1);
      Value y = atom.values().get(2);
      if (isNearThird(x) && isNearThird(y) && (isCutShort(x) || isCutShort(y))) {
        Value rounded = isCutShort(x) ? x : y;
        long thirds = Math.round(3 * rounded.number());
        String exact = Decimals.fixed(thirds / 3.0, 12);
        findings.add(
            ValidationCodes.ROUNDED_THIRD,
            rounded.span(),
            rounded.text() + " is not " + thirds + "/3",
            "Write " + exact + " if a special position is meant.");
      }
    }
  }

  /**
   * A buckled sheet has two heights, or heights on both sides of 0; a flattened slab has neither.
   */
  private void checkHeights() {
    if (setting.dimension() == 0 || setting.dimension() == 3) {
      return;
    }
    TreeSet<Long> hundredths = new TreeSet<>();
    for (InputGeometry.Site atom : input.atoms()) {
      for (int axis = setting.dimension(); axis < 3; axis++) {
        hundredths.add(Math.round(100 * atom.position().get(axis)));
      }
    }
    if (hundredths.size() > 2
        && hundredths.first() >= 0
        && hundredths.last() <= 100
        && hundredths.last() - hundredths.first() > 5) {
      String which = setting.dimension() == 2 ? "every z" : "every y and z";
      findings.add(
          ValidationCodes.FRACTIONAL_HEIGHT,
          input.atoms().get(0).values().get(3).span(),
          which + " lies between 0 and 1, like a fraction");
    }
  }

  private static boolean isNearThird(Value value) {
    return Math.abs(3 * value.number() - Math.rint(3 * value.number())) < 0.021;
  }

  /** Returns whether a value near a third has at most three decimals. */
  private static boolean isCutShort(Value value) {
    double number = value.number();
    long thirds = Math.round(3 * number);
    double unit = Math.abs(100 * number - Math.rint(100 * number)) < 1e-9 ? 0.01 : 0.001;
    return thirds % 3 != 0
        && Math.abs(1000 * number - Math.rint(1000 * number)) < 1e-9
        && Math.abs(number - thirds / 3.0) < unit;
  }

  /** Warns if another origin or setting puts the atoms on more special positions, or apart. */
  private void checkSetting(SpaceGroup group, boolean crowded) {
    if (!input.originShift().isEmpty() || setting.centring() != group.centring()) {
      return;
    }
    for (SpaceGroup other : alternatives(group)) {
      Setting otherSetting = Setting.crystal(input, other);
      Cell rival = otherSetting.cell().isPossible() ? FirstCell.of(otherSetting, input) : null;
      if (rival != null
          && (rival.size() < cell.size() || (rival.size() == cell.size() && crowded))
          && !DistanceChecks.hasShortContact(rival)) {
        suggest(
            group,
            other,
            rival.size() < cell.size()
                ? "give " + formula(rival) + ", not " + formula(cell)
                : "keep their distance");
        return;
      }
    }
  }

  private void suggest(SpaceGroup group, SpaceGroup other, String gain) {
    String symbol = Letters.upper(other.spacedSymbol());
    String name = "the setting " + symbol;
    String cure = "set IFLAG, the first number after CRYSTAL, to 1 and give that symbol";
    int flag = 3;
    if (other.choice().equals("R")) {
      name = "a rhombohedral cell 'a alpha'";
      cure = "set IFHR, the second number after CRYSTAL, to 1";
      flag = 1;
    } else if (other.spacedSymbol().equals(group.spacedSymbol())) {
      boolean first = other.equals(other.withOrigin(1));
      name = "origin choice " + (first ? 1 : 2);
      cure = "set IFSO, the third number after CRYSTAL, to " + (first ? 1 : 0);
      flag = 2;
    }
    findings.add(
        ValidationCodes.OTHER_SETTING,
        deck.structure().values().get(flag).span(),
        "with " + name + " these atoms would " + gain,
        "If the coordinates belong to it, " + cure + ".");
  }

  /**
   * Returns the other origin or axes, and for a group given by number the settings with the same
   * cell.
   */
  private List<SpaceGroup> alternatives(SpaceGroup group) {
    List<SpaceGroup> others = new ArrayList<>(List.of(group.withOrigin(1), group.withOrigin(2)));
    others.add(group.withRhombohedralAxes(true));
    boolean monoclinic = group.crystalSystem() == CrystalSystem.MONOCLINIC;
    if (input.symbol() == null
        && (monoclinic || group.crystalSystem() == CrystalSystem.ORTHORHOMBIC)) {
      for (SpaceGroup other : SpaceGroup.settings()) {
        if (other.number() == group.number() && (!monoclinic || other.choice().startsWith("b"))) {
          others.add(other.withOrigin(input.originSetting() == 1 ? 1 : 2));
        }
      }
    }
    return others.stream().distinct().filter(other -> !other.equals(group)).toList();
  }

  private static String formula(Cell cell) {
    return cell.structure().formula();
  }
}
