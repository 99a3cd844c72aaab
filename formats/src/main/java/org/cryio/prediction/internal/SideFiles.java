package org.cryio.prediction.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the files that lie beside a deck. In a name, {@code STEM} stands for the deck's own. */
public final class SideFiles {
  private static final List<String> COMPRESSED = List.of("", ".gz", ".bz2", ".xz");

  private final Path deck;
  private final String stem;

  public SideFiles(Path deck) {
    this.deck = deck;
    String name = String.valueOf(deck.getFileName());
    for (String suffix : COMPRESSED.subList(1, COMPRESSED.size())) {
      name = name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }
    stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns a name with the deck's stem put in. */
  public String named(String name) {
    return name.startsWith("STEM") ? stem + name.substring("STEM".length()) : name;
  }

  /** Returns the first of these files that is there, compressed or not; or null. */
  public @Nullable Path find(List<String> names) {
    try {
      for (String name : names) {
        for (String suffix : COMPRESSED) {
          Path file = deck.resolveSibling(named(name) + suffix);
          if (Files.isRegularFile(file)) {
            return file;
          }
        }
      }
      return null;
    } catch (InvalidPathException unspellable) {
      return null;
    }
  }
}
