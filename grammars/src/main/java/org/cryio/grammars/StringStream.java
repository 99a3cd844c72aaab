package org.cryio.grammars;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Feeds a lexer without copying the text, so that a token's offsets are those of the string. */
public final class StringStream implements CharStream {
  private final String text;
  private int position;

  public StringStream(String text) {
    this.text = text;
  }

  /** Shows a lone carriage return as a line feed, by which ANTLR counts lines. */
  @Override
  public int LA(int offset) {
    int index = position + (offset > 0 ? offset - 1 : offset);
    if (index < 0 || index >= text.length()) {
      return EOF;
    }
    char next = text.charAt(index);
    return next == '\r' && !text.startsWith("\n", index + 1) ? '\n' : next;
  }

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, text.length()));
  }

  @Override
  public void consume() {
    position++;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return position;
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
