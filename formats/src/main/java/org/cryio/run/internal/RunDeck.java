package org.cryio.run.internal;

import java.util.Set;
import org.cryio.deck.Deck;
import org.cryio.deck.InputGeometry;
import org.jspecify.annotations.Nullable;

/**
 * The deck that a run read.
 *
 * @param file null where it is known only from its echo in the log
 */
record RunDeck(@Nullable Item file, Deck deck) {
  /** The keywords of block 1 that change the cell, the atoms or the operators, or serve those. */
  static final Set<String> EDITS =
      Set.of(
          "ATOMBSSE ATOMDISP ATOMINSE ATOMORDE ATOMREMO ATOMROT ATOMSUBS CLUSTER ELASTIC FULLE HYDROSUB MODISYMM MOLEBSSE MOLECULE MOLEXP NANOCRYSTAL NANOMULTI NANORE NANOROD NANOTUBE ORIGIN PRIMITIV PURIFY ROTATE SCELCONF SCELPHONO SLABCUT SUPERCEL SUPERCON SWCNT SWCNTRE SYMMREMO TRASREMO USESAED"
              .split(" "));

  static @Nullable RunDeck read(@Nullable Item file, String name, String text) {
    return null;
  }

  boolean isExternal() {
    return deck.inputGeometry().kind() == InputGeometry.Kind.EXTERNAL;
  }

  boolean hasEdits() {
    return hasEdits(deck);
  }

  static boolean hasEdits(Deck deck) {
    return deck.geometry().keywords().stream()
        .anyMatch(keyword -> EDITS.contains(keyword.canonical()));
  }
}
