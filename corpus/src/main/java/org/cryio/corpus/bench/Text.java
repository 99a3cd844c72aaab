package org.cryio.corpus.bench;

import java.util.Locale;

/** A generated file in the making. */
final class Text {
  private final StringBuilder text = new StringBuilder();

  /** Adds text as it is. */
  Text add(Object part) {
    text.append(part);
    return this;
  }

  /** Adds formatted text. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  Text put(String pattern, Object... values) {
    return add(String.format(Locale.ROOT, pattern, values));
  }

  /** Adds numbers in one format, so many to a line. */
  Text table(String pattern, int perLine, double[] values) {
    for (int i = 0; i < values.length; i++) {
      put(pattern, values[i]).add((i + 1) % perLine == 0 || i + 1 == values.length ? "\n" : "");
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
