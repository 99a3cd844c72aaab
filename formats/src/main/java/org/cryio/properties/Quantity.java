package org.cryio.properties;

/** What a set of curves describes, which settles its units. Later releases may add quantities. */
public enum Quantity {
  /** Electronic states: energies in eV, densities in states per eV and cell. */
  ELECTRONS,
  /** Vibrations: energies in cm⁻¹, imaginary ones negative; densities per cm⁻¹ and cell. */
  PHONONS,
  /** Crystal orbital overlap populations: energies in eV, values per eV. */
  COOP,
  /** Crystal orbital Hamiltonian populations: energies in eV, values without a unit. */
  COHP;

  /** Returns the unit of the energies: {@code eV} or {@code cm-1}. */
  public String energyUnit() {
    return this == PHONONS ? "cm-1" : "eV";
  }
}
