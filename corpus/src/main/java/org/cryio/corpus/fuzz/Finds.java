package org.cryio.corpus.fuzz;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Keeps the shortest input of each kind of failure, with its stack trace beside it. */
final class Finds {
  private final Path folder;
  private final Map<String, Integer> shortest = new HashMap<>();

  Finds(Path folder) {
    this.folder = folder;
  }

  synchronized void add(byte[] input, Throwable failure) {
    String kind = kind(failure);
    if (input.length >= shortest.getOrDefault(kind, Integer.MAX_VALUE)) {
      return;
    }
    shortest.put(kind, input.length);
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    String name = Integer.toHexString(kind.hashCode());
    try {
      Files.write(folder.resolve(name + ".input"), input);
      Files.writeString(folder.resolve(name + ".txt"), trace.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A broken law is known by its words, and anything else by where cryio threw it. */
  private static String kind(Throwable failure) {
    if (failure instanceof AssertionError) {
      return String.valueOf(failure.getMessage()).replaceAll("-?\\d+", "");
    }
    return failure.getClass().getName()
        + Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.cryio"))
            .limit(2)
            .toList();
  }
}
