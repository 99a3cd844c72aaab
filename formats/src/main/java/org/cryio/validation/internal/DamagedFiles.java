package org.cryio.validation.internal;

import java.util.List;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.jspecify.annotations.Nullable;

/** Recognises a fort.34 or a basis file whose first lines, which others go by, are damaged. */
public final class DamagedFiles {
  private static final int SAMPLE_LINES = 14;

  /** Even the shortest fort.34 starts with eight lines of three numbers. */
  private static final int FEWEST_TRIPLES = 6;

  private DamagedFiles() {}

  /** Returns GUI, BASIS or null, for text that is of no kind as it stands. */
  public static @Nullable FileKind kind(Head head) {
    int triples = 0;
    int counts = 0;
    int shells = 0;
    for (String line : head.lines(SAMPLE_LINES)) {
      List<String> words = Head.words(line);
      if (words.stream().noneMatch(word -> Double.isNaN(Fortran.real(word)))) {
        triples += words.size() == 3 ? 1 : 0;
        counts += words.size() == 1 && Fortran.integer(words.get(0)) > 0 ? 1 : 0;
        shells +=
            words.size() == 5 && String.join(" ", words).matches("[012] [0-5] \\d+ .*") ? 1 : 0;
      }
    }
    boolean geometry = triples >= FEWEST_TRIPLES && (counts == 1 || counts == 2);
    return shells > 0 && shells < SAMPLE_LINES - 1
        ? FileKind.BASIS
        : geometry ? FileKind.GUI : null;
  }
}
