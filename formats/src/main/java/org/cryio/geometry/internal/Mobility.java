package org.cryio.geometry.internal;

import java.util.List;
import org.cryio.structure.AtomProps;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Reads which atoms may move: VASP's selective dynamics and ASE's {@code move_mask}. */
final class Mobility {
  private static final String PARTLY_FIXED =
      "an atom that is fixed along some axes only is taken as free: FRAGMENT fixes whole atoms";

  private Mobility() {}

  /** Reads an atom's T and F flags from the current line; it is free if any is T. */
  static boolean isFree(Records records, int from, int count, List<Diagnostic> warnings) {
    int free = 0;
    for (int i = from; i < from + count; i++) {
      String flag = Letters.upper(records.word(i).replace(".", ""));
      if (!flag.startsWith("T") && !flag.startsWith("F")) {
        throw records.notA("T or F", i);
      }
      free += flag.startsWith("T") ? 1 : 0;
    }
    if (free > 0
        && free < count
        && warnings.stream().noneMatch(warning -> warning.message().equals(PARTLY_FIXED))) {
      warnings.add(records.warning(GeometryCodes.DOUBTFUL, PARTLY_FIXED));
    }
    return free > 0;
  }

  /** Returns the free atoms among so many flagged ones, or null if FRAGMENT is not called for. */
  static @Nullable AtomProps props(
      List<Integer> free, int flagged, String file, List<Diagnostic> warnings) {
    if (free.isEmpty() && flagged > 0) {
      String problem = "every atom is fixed, which FRAGMENT cannot express; the flags are dropped";
      warnings.add(GeometryCodes.DOUBTFUL.at(file, Span.NONE, problem));
    }
    return free.isEmpty() || free.size() == flagged ? null : AtomProps.NONE.withUnfixed(free);
  }
}
