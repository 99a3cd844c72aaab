package org.cryio.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The first and last lines of a fort.34 file, as written. Many tools fill them carelessly, so
 * symmetry is never inferred from them.
 *
 * @param centring 1 to 7 for P, A, B, C, F, I and R
 * @param crystalType 1 triclinic, 2 monoclinic, 3 orthorhombic, 4 tetragonal, 5 trigonal or
 *     hexagonal, 6 cubic
 * @param group the space, layer, rod or point group of the last line; 0 after a symmetry edit
 * @param energyChange the last SCF cycle's change of energy, in eV
 * @param scfCycles the number of SCF cycles
 */
public record Fort34Header(
    int centring,
    int crystalType,
    @Nullable Integer group,
    @Nullable Double energyChange,
    @Nullable Integer scfCycles) {}
