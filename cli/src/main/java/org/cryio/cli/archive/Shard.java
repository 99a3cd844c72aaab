package org.cryio.cli.archive;

import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** One of {@code count} parts of a tree. Parts are numbered from 1, and 0 is the last again. */
public record Shard(int index, int count) {
  /** The whole tree. */
  public static final Shard ALL = new Shard(1, 1);

  /** Reads {@code I/N}; returns null for any other text. */
  public static @Nullable Shard parse(String text) {
    if (!text.matches("\\d{1,6}/\\d{1,6}")) {
      return null;
    }
    int slash = text.indexOf('/');
    int index = Integer.parseInt(text.substring(0, slash));
    int count = Integer.parseInt(text.substring(slash + 1));
    return count > 0 && index <= count ? new Shard(index, count) : null;
  }

  /** Goes by the folder's name alone, so that shards agree even while the tree changes. */
  boolean holds(Path root, Path folder) {
    if (count == 1) {
      return true;
    }
    String name = root.getFileName() + "/" + root.relativize(folder);
    return HexFormat.fromHexDigitsToLong(Hashes.of(name), 0, 12) % count == index % count;
  }
}
