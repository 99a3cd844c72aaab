package org.cryio.deck;

import org.cryio.text.Span;

/**
 * One value of a record.
 *
 * @param name the catalogue's name for it, such as {@code LABEL}; empty under an unlisted keyword
 * @param text as it was typed
 * @param number what CRYSTAL reads; NaN for a word or a line of text
 * @param span its place in the deck
 */
public record Value(String name, String text, double number, Span span) {
  /** Returns whether this is a number, and not a word or a line of text. */
  public boolean isNumber() {
    return !Double.isNaN(number);
  }

  /** Returns the number of a value that the catalogue calls an integer. */
  public int integer() {
    return (int) number;
  }
}
