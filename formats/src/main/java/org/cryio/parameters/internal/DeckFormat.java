package org.cryio.parameters.internal;

import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads this package's files. */
@SuppressWarnings("DoNotCallSuggester")
public final class DeckFormat {
  private DeckFormat() {}

  /** Returns D12, D3 or null. */
  public static @Nullable FileKind recognise(Input input) {
    return null;
  }

  /** Returns whether a file of no other kind is best explained as a deck with mistakes. */
  public static boolean isDamagedDeck(Input input) {
    return false;
  }

  /** Reads the file. */
  public static Document read(Input input, FileKind kind) {
    throw new UnsupportedOperationException("not built yet");
  }
}
