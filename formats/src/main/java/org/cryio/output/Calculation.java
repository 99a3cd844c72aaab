package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first set of counts that a log prints; all are per primitive cell.
 *
 * @param type {@code restricted closed shell}, {@code unrestricted open shell} and so on
 * @param spin whether the two spins are treated apart
 * @param nAtoms atoms, ghosts included
 * @param nShells shells of the basis set
 * @param nAo atomic orbitals
 * @param nElectrons electrons, without those that pseudopotentials replace
 * @param nCoreEl core electrons
 * @param nSymops symmetry operators
 * @param nKpointsIbz irreducible k points of the Monkhorst-Pack net
 * @param nKpointsGilat irreducible k points of the Gilat net
 * @param shrink the three shrinking factors of the Monkhorst-Pack net
 * @param shrinkGilat the shrinking factor of the Gilat net
 */
public record Calculation(
    @Nullable String type,
    @Nullable Boolean spin,
    @Nullable Integer nAtoms,
    @Nullable Integer nShells,
    @Nullable Integer nAo,
    @Nullable Integer nElectrons,
    @Nullable Integer nCoreEl,
    @Nullable Integer nSymops,
    @Nullable Integer nKpointsIbz,
    @Nullable Integer nKpointsGilat,
    @Nullable List<Integer> shrink,
    @Nullable Integer shrinkGilat) {

  /** Copies the list. */
  public Calculation {
    shrink = shrink == null ? null : List.copyOf(shrink);
  }
}
