package org.cryio.output.internal;

import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads this package's files. */
@SuppressWarnings("DoNotCallSuggester")
public final class LogFormat {
  private LogFormat() {}

  /** Returns STDOUT, PROPERTIES or null. */
  public static @Nullable FileKind recognise(Input input) {
    return null;
  }
}
