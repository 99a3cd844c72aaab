package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The level of theory and the SCF's settings, as the log repeats them.
 *
 * @param functional the usual name where there is one ({@code HF}, {@code B3LYP}, {@code PBE0}),
 *     else exchange and correlation joined by a slash
 * @param exchange the exchange functional as printed; null for Hartree-Fock
 * @param correlation the correlation functional as printed
 * @param exactExchange the share of global Fock exchange in a hybrid, in per cent
 * @param basisSet the name of a built-in basis set
 * @param tolinteg the five TOLINTEG exponents
 * @param toldee the SCF has converged when the energy changes by under 10^-toldee hartree
 * @param maxCycles the SCF's limit
 * @param fmixing the share of the old Fock matrix, in per cent
 * @param smearing the Fermi smearing, in eV
 */
public record Method(
    @Nullable String functional,
    @Nullable String exchange,
    @Nullable String correlation,
    @Nullable Double exactExchange,
    @Nullable String basisSet,
    @Nullable List<Integer> tolinteg,
    @Nullable Integer toldee,
    @Nullable Integer maxCycles,
    @Nullable Integer fmixing,
    @Nullable Double smearing) {

  /** Copies the list. */
  public Method {
    tolinteg = tolinteg == null ? null : List.copyOf(tolinteg);
  }
}
