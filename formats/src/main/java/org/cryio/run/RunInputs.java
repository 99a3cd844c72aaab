package org.cryio.run;

import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.parameters.Parameters;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * A run's inputs, as they would be had cryio prepared it. Each is null where it cannot be rebuilt.
 *
 * @param parameters the deck's settings. Its geometry records and edits are left out, unless the
 *     structure cannot stand in for them, as with SCELPHONO
 * @param structure the primitive cell after all edits, with its kind names
 * @param symmetry the operations of that structure
 * @param kinds the spins, fixed atoms, ghosts and shell charges of those kinds
 * @param basisSets one for each conventional atomic number in use; empty with a built-in basis
 * @param notes where the inputs came from, what is missing, and which files were left out
 */
public record RunInputs(
    @Nullable Parameters parameters,
    @Nullable Structure structure,
    @Nullable Symmetry symmetry,
    @Nullable Kinds kinds,
    List<BasisSet> basisSets,
    List<String> notes) {
  /** Copies the lists. */
  public RunInputs {
    basisSets = List.copyOf(basisSets);
    notes = List.copyOf(notes);
  }
}
