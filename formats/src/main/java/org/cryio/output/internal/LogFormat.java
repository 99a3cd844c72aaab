package org.cryio.output.internal;

import org.cryio.output.Log;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads logs. */
@SuppressWarnings("DoNotCallSuggester")
public final class LogFormat {
  private LogFormat() {}

  /** Returns STDOUT, PROPERTIES or null. */
  public static @Nullable FileKind recognise(Input input) {
    return null;
  }

  /** Reads any text as a log, in one pass. */
  public static Log read(Input input, ReadOptions options) {
    throw new UnsupportedOperationException("not built yet");
  }
}
