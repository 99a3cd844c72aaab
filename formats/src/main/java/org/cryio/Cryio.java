package org.cryio;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cryio.run.internal.Recogniser;
import org.cryio.run.internal.RunFormat;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;

/** The front door: each common task in one call. */
public final class Cryio {
  private Cryio() {}

  /** Reads a file of any kind, or a run folder. */
  public static Document read(Path path) {
    return read(path, ReadOptions.DEFAULTS);
  }

  /** Reads a file of any kind, or a run folder, with the bulky parts that the options ask for. */
  public static Document read(Path path, ReadOptions options) {
    if (Files.isDirectory(path)) {
      return RunFormat.readFolder(path, options);
    }
    try (Input input = Input.open(path)) {
      return Recogniser.read(input, options);
    }
  }

  /** Reads a stream of any kind, and leaves it open. Messages call it by the name given. */
  public static Document read(InputStream stream, String name, ReadOptions options) {
    return Recogniser.read(Input.of(name, stream), options);
  }
}
