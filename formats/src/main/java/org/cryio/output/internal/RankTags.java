package org.cryio.output.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/**
 * The labels that a launcher can put before every line: "12: " from {@code srun -l}, "[12] " from
 * MPICH and Intel MPI, and "[1,12]&lt;stdout&gt;:" from Open MPI.
 */
public final class RankTags {
  private static final int LONGEST = 100;

  /** Whether a blank after the label is the launcher's, and not CRYSTAL's first column. */
  private final boolean padded;

  private RankTags(boolean padded) {
    this.padded = padded;
  }

  /** Returns the labels of a log, judged by the line whose first word is at this index, or null. */
  public static @Nullable RankTags before(String text, int index) {
    int start = index;
    while (start > 0 && text.charAt(start - 1) >= ' ') {
      if (index - --start > LONGEST) {
        return null;
      }
    }
    byte[] bytes = text.substring(start, index).getBytes(ISO_8859_1);
    int end = labelEnd(bytes, 0, bytes.length);
    boolean labelled =
        end > 0 && end < bytes.length && text.substring(start + end, index).isBlank();
    return labelled ? new RankTags(bytes.length - end > 1) : null;
  }

  /** Returns a line without its label. */
  public String strip(String line) {
    return line.substring(skip(line.getBytes(ISO_8859_1), 0, line.length()));
  }

  /** Returns where a line's own text starts. */
  int skip(byte[] bytes, int from, int to) {
    int end = labelEnd(bytes, from, Math.min(to, from + LONGEST));
    return padded && end > from && end < to && bytes[end] == ' ' ? end + 1 : end;
  }

  private static int labelEnd(byte[] bytes, int from, int to) {
    if (from < to && bytes[from] == '[') {
      int end = past(']', bytes, from, to);
      boolean namesStream = end > from && end < to && bytes[end] == '<';
      return namesStream ? past(':', bytes, end, to) : end;
    }
    int digits = from;
    while (digits < to && bytes[digits] == ' ') {
      digits++;
    }
    int end = digits;
    while (end < to && Line.isDigit(bytes[end])) {
      end++;
    }
    return end > digits && end < to && bytes[end] == ':' ? end + 1 : from;
  }

  private static int past(char wanted, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == wanted) {
        return i + 1;
      }
    }
    return from;
  }
}
