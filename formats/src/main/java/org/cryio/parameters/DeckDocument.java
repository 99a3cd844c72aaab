package org.cryio.parameters;

import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Deck;
import org.cryio.geometry.HasGeometry;
import org.cryio.parameters.internal.CrystalDeckFile;
import org.cryio.structure.AtomProps;
import org.cryio.text.internal.TextFile;

/** A .d12 deck: its text, its meaning, and the structure that CRYSTAL would build from it. */
public interface DeckDocument extends DeckFile, HasGeometry {
  /**
   * Reads a deck's text.
   *
   * @param name what messages call it
   * @throws org.cryio.text.CryioException if a mistake leaves the deck's meaning in doubt
   */
  static DeckDocument parse(String name, String text) {
    return CrystalDeckFile.read(TextFile.of(name, text), null);
  }

  /**
   * Writes a deck in the canonical order.
   *
   * @param basisSets none if the parameters name a BASISSET
   * @throws org.cryio.text.CryioException if the three do not make a deck
   */
  static DeckDocument of(Parameters parameters, List<BasisSet> basisSets, AtomProps atomProps) {
    return CrystalDeckFile.of(parameters, basisSets, atomProps);
  }

  /** Returns the typed deck, whose spans are places in {@link #text()}. */
  Deck deck();

  /** Returns the explicit basis sets, in the deck's order. */
  List<BasisSet> basisSets();

  /** Returns what ATOMSPIN, FRAGMENT, GHOSTS and CHEMOD say. */
  AtomProps atomProps();

  /** Returns the deck with those four keywords replaced, and every other line as it was. */
  DeckDocument withAtomProps(AtomProps atomProps);

  @Override
  DeckDocument edit(Edits edits);
}
