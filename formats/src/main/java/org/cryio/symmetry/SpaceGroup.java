package org.cryio.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cryio.symmetry.internal.HallSymbol;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/**
 * One of the 530 tabulated settings of the 230 space groups. There is one instance of each.
 *
 * <pre>{@code
 * SpaceGroup spinel = SpaceGroup.ofSymbol("F d 3 m").orElseThrow().withOrigin(2);
 * }</pre>
 */
public final class SpaceGroup {
  private static final List<SpaceGroup> SETTINGS = load();

  private final int hallNumber;
  private final int number;
  private final String hallSymbol;
  private final String symbol;
  private final String fullSymbol;
  private final String spacedSymbol;
  private final String choice;
  private final String pointGroup;
  private volatile @Nullable List<SymmetryOperation> operations;

  private SpaceGroup(int hallNumber, String[] row) {
    this.hallNumber = hallNumber;
    number = Integer.parseInt(row[0]);
    hallSymbol = row[1];
    symbol = row[2];
    fullSymbol = row[3];
    spacedSymbol = row[4];
    choice = row[5];
    pointGroup = row[6];
  }

  private static List<SpaceGroup> load() {
    List<SpaceGroup> settings = new ArrayList<>();
    for (String line : Resources.text(SpaceGroup.class, "settings.tsv").split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        settings.add(new SpaceGroup(settings.size() + 1, line.strip().split("\t", -1)));
      }
    }
    return List.copyOf(settings);
  }

  /** Returns every setting, in the order of the Hall numbers. */
  public static List<SpaceGroup> settings() {
    return SETTINGS;
  }

  /**
   * Returns the setting with this number, as spglib counts them.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 530
   */
  public static SpaceGroup ofHallNumber(int hallNumber) {
    if (hallNumber < 1 || hallNumber > SETTINGS.size()) {
      throw new IllegalArgumentException("Hall numbers run from 1 to 530, not " + hallNumber);
    }
    return SETTINGS.get(hallNumber - 1);
  }

  /**
   * Returns a group's standard setting: unique axis b, cell choice 1, origin choice 1 and hexagonal
   * axes. CRYSTAL's default is {@code ofNumber(n).withOrigin(2)}.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 230
   */
  public static SpaceGroup ofNumber(int number) {
    for (SpaceGroup setting : SETTINGS) {
      if (setting.number == number) {
        return setting;
      }
    }
    throw new IllegalArgumentException("space groups run from 1 to 230, not " + number);
  }

  /** Returns the first of {@link #settingsOf}: origin choice 1 and hexagonal axes unless stated. */
  public static Optional<SpaceGroup> ofSymbol(String hermannMauguin) {
    List<SpaceGroup> settings = settingsOf(hermannMauguin);
    return settings.isEmpty() ? Optional.empty() : Optional.of(settings.get(0));
  }

  /**
   * Returns the settings that a Hermann-Mauguin symbol can mean: none if it is unknown, two if it
   * leaves the origin or the rhombohedral axes open, else one. It may be short or full, old or new,
   * in any case and spacing: {@code P21/c}, {@code P 1 2_1/c 1}, {@code F M 3 M}, {@code Cmca},
   * {@code Fd-3m:2}, {@code R -3 c R}.
   */
  public static List<SpaceGroup> settingsOf(String hermannMauguin) {
    return HermannMauguin.settings(hermannMauguin);
  }

  /** Returns this setting with origin choice 1 or 2; itself if the group has only one origin. */
  public SpaceGroup withOrigin(int originChoice) {
    if (originChoice != 1 && originChoice != 2) {
      throw new IllegalArgumentException("the origin choice is 1 or 2, not " + originChoice);
    }
    return originChoice == 1 ? neighbourIf("2", -1) : neighbourIf("1", 1);
  }

  /** Returns this group on rhombohedral or on hexagonal axes; itself unless it is an R group. */
  public SpaceGroup withRhombohedralAxes(boolean rhombohedral) {
    return rhombohedral ? neighbourIf("H", 1) : neighbourIf("R", -1);
  }

  private SpaceGroup neighbourIf(String choiceStart, int step) {
    return choice.startsWith(choiceStart) ? ofHallNumber(hallNumber + step) : this;
  }

  /** Returns the number of the setting, 1 to 530. */
  public int hallNumber() {
    return hallNumber;
  }

  /** Returns the number of the group, 1 to 230. */
  public int number() {
    return number;
  }

  /** Returns the Hall symbol, such as {@code -P 2yn}. */
  public String hallSymbol() {
    return hallSymbol;
  }

  /** Returns the short symbol, such as {@code P2_1/c}; monoclinic settings share their group's. */
  public String symbol() {
    return symbol;
  }

  /** Returns the full symbol, such as {@code C 2/m 2/c 2_1/e}. */
  public String fullSymbol() {
    return fullSymbol;
  }

  /** Returns the symbol as CIFs spell it, such as {@code P 1 21/n 1} or {@code C m c a}. */
  public String spacedSymbol() {
    return spacedSymbol;
  }

  /**
   * Returns what sets this setting apart, or an empty string: the origin ({@code 2}), the axes
   * ({@code H}, {@code R}, {@code cab}), or the unique axis and cell choice ({@code b2}).
   */
  public String choice() {
    return choice;
  }

  /** Returns the symbol of the crystal class, such as {@code m-3m}. */
  public String pointGroup() {
    return pointGroup;
  }

  /** Returns the crystal system. */
  public CrystalSystem crystalSystem() {
    return CrystalSystem.of(number);
  }

  /** Returns the centring of this setting's cell. */
  public Centring centring() {
    return choice.equals("R") ? Centring.P : Centring.valueOf(fullSymbol.substring(0, 1));
  }

  /**
   * Returns every operation in fractions of this setting's cell, with translations in [0, 1): the
   * {@link #pointOperations()}, then the same again for each centring translation.
   */
  public List<SymmetryOperation> operations() {
    List<SymmetryOperation> known = operations;
    if (known == null) {
      known = HallSymbol.operations(hallSymbol).orElseThrow();
      operations = known;
    }
    return known;
  }

  /** Returns one operation for each rotation, at most 48, with the identity first. */
  public List<SymmetryOperation> pointOperations() {
    List<SymmetryOperation> all = operations();
    return all.subList(0, all.size() / centring().latticePoints());
  }

  /** Returns a symbol that {@link #ofSymbol} reads back, such as {@code F d -3 m:2}. */
  @Override
  public String toString() {
    boolean ambiguous = !choice.isEmpty() && "12HR".indexOf(choice.charAt(0)) >= 0;
    return ambiguous ? spacedSymbol + ":" + choice.charAt(0) : spacedSymbol;
  }
}
