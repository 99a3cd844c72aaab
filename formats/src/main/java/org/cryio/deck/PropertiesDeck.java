package org.cryio.deck;

import java.util.List;
import org.cryio.text.Diagnostic;

/**
 * The meaning of a .d3 deck, with the place of every keyword and value.
 *
 * @param properties its keywords, which run in this order
 * @param trailingText what follows the last END, which is not read
 * @param diagnostics mistakes of syntax, count and range, in the order of their lines
 * @param complete false if a mistake has left a part of the deck unread or in doubt
 */
public record PropertiesDeck(
    Block properties, String trailingText, List<Diagnostic> diagnostics, boolean complete) {
  /** Copies the list. */
  public PropertiesDeck {
    diagnostics = List.copyOf(diagnostics);
  }
}
