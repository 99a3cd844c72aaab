package org.cryio.text;

/**
 * A stretch of one line of a file.
 *
 * @param line from 1; 0 where no line is concerned
 * @param column from 1, in characters, a tab counting as one; 0 where no line is concerned
 * @param length in characters
 */
public record Span(int line, int column, int length) {
  /** The file as a whole. */
  public static final Span NONE = new Span(0, 0, 0);

  /** Returns the span that points at the start of a line. */
  public static Span ofLine(int line) {
    return line > 0 ? new Span(line, 1, 0) : NONE;
  }
}
