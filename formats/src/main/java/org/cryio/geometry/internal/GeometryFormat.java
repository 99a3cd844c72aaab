package org.cryio.geometry.internal;

import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads this package's files. */
@SuppressWarnings("DoNotCallSuggester")
public final class GeometryFormat {
  private GeometryFormat() {}

  /** Returns GUI, CIF, POSCAR, XYZ or null. */
  public static @Nullable FileKind recognise(Input input) {
    return null;
  }

  /** Reads the file. */
  public static Document read(Input input, FileKind kind) {
    throw new UnsupportedOperationException("not built yet");
  }
}
