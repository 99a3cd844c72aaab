package org.cryio.cli.runner;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a whole unformatted Fortran file, such as fort.9, from one that a kill cut short. */
final class FortranRecords {
  private FortranRecords() {}

  /** Each record has its length before and after it, in four bytes of either order. */
  static boolean isWhole(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (RandomAccessFile data = new RandomAccessFile(file.toFile(), "r")) {
      return tilesExactly(data, true) || tilesExactly(data, false);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean tilesExactly(RandomAccessFile data, boolean littleEndian)
      throws IOException {
    long size = data.length();
    long payload = 0;
    long at = 0;
    while (at + 8 <= size) {
      long length = marker(data, at, littleEndian);
      if (at + 8 + length > size || marker(data, at + 4 + length, littleEndian) != length) {
        return false;
      }
      payload += length;
      at += 8 + length;
    }
    return at == size && payload > 0;
  }

  /** The sign only says that a record over 2 GiB goes on in the next one. */
  private static long marker(RandomAccessFile data, long at, boolean littleEndian)
      throws IOException {
    data.seek(at);
    int bigEndian = data.readInt();
    return Math.abs((long) (littleEndian ? Integer.reverseBytes(bigEndian) : bigEndian));
  }
}
