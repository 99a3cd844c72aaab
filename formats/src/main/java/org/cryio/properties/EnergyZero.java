package org.cryio.properties;

/** What a set of energies is measured from. */
public enum EnergyZero {
  /** CRYSTAL's Fermi energy; for an insulator, that is the top of the valence bands. */
  FERMI,
  /** CRYSTAL's own zero: for phonons, and for files that give no Fermi energy to subtract. */
  ABSOLUTE
}
