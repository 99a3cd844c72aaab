package org.cryio.convert;

import java.nio.file.Path;
import java.util.List;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.AtomicFiles;

/** The file that a conversion gave. Immutable. */
public final class Converted {
  private final String text;
  private final byte[] bytes;
  private final List<Diagnostic> warnings;

  Converted(String text, byte[] bytes, List<Diagnostic> warnings) {
    this.text = text;
    this.bytes = bytes;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the file's text. */
  public String text() {
    return text;
  }

  /** Returns the file's bytes: UTF-8, except that a deck keeps the encoding that it was read in. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns what was doubtful in the input, and each change that the format called for. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Writes the file, whole or not at all. */
  public void write(Path file) {
    AtomicFiles.write(file, bytes);
  }
}
