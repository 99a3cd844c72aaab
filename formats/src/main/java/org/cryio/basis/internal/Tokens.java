package org.cryio.basis.internal;

import org.cryio.grammars.Lines;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;
import org.cryio.text.internal.TextFile;

/** Splits decks and basis files into tokens, within the limits. */
public final class Tokens {
  /** Words, numbers and line ends in one file: enough for 100,000 atoms. */
  public static final int MOST = 600_000;

  private Tokens() {}

  /** Returns the file's tokens, or refuses a file with too many or with too long a line. */
  public static Lines of(TextFile file) {
    Lines lines = new Lines(file.text(), MOST);
    if (lines.isCutShort()) {
      throw TextCodes.TOO_LARGE.refuse(
          file.name(), lines.count(), "the file has more than " + MOST + " values and lines");
    }
    for (int line = 1; file.text().length() > Limits.LINE_BYTES && line <= lines.count(); line++) {
      if (lines.text(line).length() > Limits.LINE_BYTES) {
        throw TextCodes.TOO_LARGE.refuse(file.name(), line, "this line is longer than 1 MiB");
      }
    }
    return lines;
  }
}
