package org.cryio.structure;

/** Conversion factors, from CODATA 2014. */
public final class Units {
  /** One hartree in eV. */
  public static final double HARTREE = 27.21138602;

  /** One bohr in Å. */
  public static final double BOHR = 0.52917721067;

  /** One eV/Å³ in GPa. */
  public static final double EV_PER_CUBIC_ANGSTROM = 160.21766208;

  private Units() {}
}
