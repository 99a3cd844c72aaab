package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the log shows of a run's input. Atoms are labelled from 1.
 *
 * @param externalGeometry whether the geometry came from fort.34
 * @param wavefunctionGuess whether the first SCF started from another run's wavefunction
 * @param inputSpaceGroup the symbol or number of the input's group, before any geometry editing
 * @param spinAlpha atoms that ATOMSPIN set to +1
 * @param spinBeta atoms that ATOMSPIN set to -1
 * @param ghosts atoms that GHOSTS turned into ghosts
 * @param unfixed atoms that FRAGMENT lists as free to move; empty when no atom is fixed
 */
public record Setup(
    boolean externalGeometry,
    boolean wavefunctionGuess,
    @Nullable String inputSpaceGroup,
    List<Integer> spinAlpha,
    List<Integer> spinBeta,
    List<Integer> ghosts,
    List<Integer> unfixed) {

  /** Copies the lists. */
  public Setup {
    spinAlpha = List.copyOf(spinAlpha);
    spinBeta = List.copyOf(spinBeta);
    ghosts = List.copyOf(ghosts);
    unfixed = List.copyOf(unfixed);
  }
}
