package org.cryio.parameters;

import org.cryio.deck.PropertiesDeck;
import org.cryio.parameters.internal.PropertiesDeckFile;
import org.cryio.text.internal.TextFile;

/** A .d3 deck: its text and its meaning. Its parameters have the one key {@code properties}. */
public interface PropertiesDeckDocument extends DeckFile {
  /**
   * Reads a deck's text.
   *
   * @param name what messages call it
   * @throws org.cryio.text.CryioException if a mistake leaves the deck's meaning in doubt
   */
  static PropertiesDeckDocument parse(String name, String text) {
    return PropertiesDeckFile.read(TextFile.of(name, text));
  }

  /** Returns the typed deck, whose spans are places in {@link #text()}. */
  PropertiesDeck deck();

  @Override
  PropertiesDeckDocument edit(Edits edits);
}
