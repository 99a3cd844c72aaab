package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One self-consistent field calculation, finished or not.
 *
 * @param line where its first cycle is printed
 * @param converged null if the log stops before it ends
 * @param iterations its printed number of cycles, once it has ended
 * @param energy its total, in eV, with dispersion and gCP terms; given even if it did not converge
 * @param dispersionEnergy the D2 or D3 term, in eV
 * @param gcpEnergy the geometrical counterpoise term, in eV
 * @param bands the electronic state in its last cycle
 * @param cycles in order; of very many, the first and the last
 */
public record Scf(
    int line,
    @Nullable Boolean converged,
    @Nullable Integer iterations,
    @Nullable Double energy,
    @Nullable Double dispersionEnergy,
    @Nullable Double gcpEnergy,
    @Nullable Bands bands,
    List<Cycle> cycles) {

  /**
   * One cycle.
   *
   * @param cycle its number, from 0
   * @param energy provisional and without corrections, in eV
   * @param energyChange from the cycle before, in eV; in cycle 0, the energy itself
   * @param tst CRYSTAL's measure of the change in the eigenvalues, as printed
   * @param px CRYSTAL's measure of the change in the density matrix, as printed
   */
  public record Cycle(int cycle, double energy, double energyChange, double tst, double px) {}

  /** Copies the list. */
  public Scf {
    cycles = List.copyOf(cycles);
  }
}
