package org.cryio.output;

import org.jspecify.annotations.Nullable;

/**
 * The electronic state at the end of an SCF. Energies are in eV, from CRYSTAL's own zero.
 *
 * @param conducting whether CRYSTAL found a possibly conducting state
 * @param fermiEnergy of a conducting state
 * @param gap the band gap; with two spins, the smaller of the two
 * @param direct whether that gap is direct, where the log says so
 * @param alphaGap the gap among the alpha electrons' bands
 * @param betaGap the gap among the beta electrons' bands
 * @param valenceTop the highest occupied level of either spin
 * @param conductionBottom the lowest empty level of either spin
 */
public record Bands(
    boolean conducting,
    @Nullable Double fermiEnergy,
    @Nullable Double gap,
    @Nullable Boolean direct,
    @Nullable Double alphaGap,
    @Nullable Double betaGap,
    @Nullable Double valenceTop,
    @Nullable Double conductionBottom) {}
