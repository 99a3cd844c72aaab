package org.cryio.run.internal;

import java.nio.file.Path;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;

/** Recognises and reads this package's files. */
@SuppressWarnings("DoNotCallSuggester")
public final class RunFormat {
  private RunFormat() {}

  /** Reads the file. */
  public static Document read(Input input, FileKind kind, ReadOptions options) {
    throw new UnsupportedOperationException("not built yet");
  }

  /** Reads the file. */
  public static Document readFolder(Path folder, ReadOptions options) {
    throw new UnsupportedOperationException("not built yet");
  }
}
