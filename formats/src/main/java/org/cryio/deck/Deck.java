package org.cryio.deck;

import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of a .d12 deck, with the place of every keyword and value.
 *
 * @param title the first line, stripped
 * @param structure CRYSTAL, SLAB, POLYMER, HELIX, MOLECULE, EXTERNAL or DLVINPUT with its records
 * @param geometry the rest of block 1
 * @param basisName the name after BASISSET; null where the deck has a basis block
 * @param basisSets the explicit sets; none with a library basis, or if the deck stops before them
 * @param basis the keywords after {@code 99 0}; with BASISSET they stand in the SCF block instead
 * @param scf block 3; empty if the deck stops before it
 * @param afterScf GEOM, BASE or GEBA after FIXINDEX or RUNCONFS, or null
 * @param trailingText what follows the deck's end, which CRYSTAL does not read
 * @param diagnostics mistakes of syntax, count and range, in the order of their lines
 * @param complete false if a mistake has left a part of the deck unread or in doubt
 */
public record Deck(
    String title,
    Keyword structure,
    Block geometry,
    @Nullable Value basisName,
    List<BasisSet> basisSets,
    Block basis,
    Block scf,
    @Nullable Keyword afterScf,
    String trailingText,
    List<Diagnostic> diagnostics,
    boolean complete) {

  /** Copies the lists. */
  public Deck {
    basisSets = List.copyOf(basisSets);
    diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the group, cell and atoms as the deck gives them. */
  public InputGeometry inputGeometry() {
    return InputGeometry.of(structure);
  }

  /** Returns whether the deck goes on past block 1, which after TESTGEOM or STOP it need not. */
  public boolean hasBasis() {
    return basisName != null || !basisSets.isEmpty();
  }
}
