package org.cryio.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives a file one name, by whichever link to its folder a user came. */
final class SourcePaths {
  private SourcePaths() {}

  /** Returns the absolute path with links to folders resolved, as far as it exists. */
  static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      if (parent == null || Files.isDirectory(absolute)) {
        return absolute.toRealPath();
      }
    } catch (IOException e) {
      return absolute.normalize();
    }
    return resolved(parent).resolve(absolute.getFileName()).normalize();
  }

  /** Returns the path that a text stands for; null if this locale cannot spell it. */
  static @Nullable Path of(String source) {
    try {
      return Path.of(source);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /**
   * Returns whether a file is known not to exist. A name that was not valid text cannot be found.
   */
  static boolean isGone(String source) {
    Path path = source.indexOf('\ufffd') < 0 ? of(source) : null;
    return path != null && Files.notExists(path);
  }
}
