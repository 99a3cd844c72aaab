package org.cryio.symmetry;

/** The seven crystal systems. */
public enum CrystalSystem {
  /** Space groups 1 and 2. */
  TRICLINIC(2, 1),
  /** Space groups 3 to 15. */
  MONOCLINIC(15, 2),
  /** Space groups 16 to 74. */
  ORTHORHOMBIC(74, 3),
  /** Space groups 75 to 142. */
  TETRAGONAL(142, 4),
  /** Space groups 143 to 167. */
  TRIGONAL(167, 5),
  /** Space groups 168 to 194. */
  HEXAGONAL(194, 5),
  /** Space groups 195 to 230. */
  CUBIC(230, 6);

  private final int lastGroup;
  private final int crystalCode;

  CrystalSystem(int lastGroup, int crystalCode) {
    this.lastGroup = lastGroup;
    this.crystalCode = crystalCode;
  }

  /**
   * Returns the system of a space group.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 230
   */
  public static CrystalSystem of(int spaceGroup) {
    for (CrystalSystem system : values()) {
      if (spaceGroup >= 1 && spaceGroup <= system.lastGroup) {
        return system;
      }
    }
    throw new IllegalArgumentException("space groups run from 1 to 230, not " + spaceGroup);
  }

  /** Returns the crystal type of a fort.34 header, 1 to 6. */
  public int crystalCode() {
    return crystalCode;
  }
}
