package org.cryio.output.internal;

import java.util.Arrays;

/**
 * The bytes of a table's rows, to be read later or never. A log prints its atoms at every step and
 * its charges in every cycle, and copying those is far cheaper than reading their numbers.
 */
final class SavedRows {
  private byte[] bytes;
  private int[] ends;
  private int[] numbers;
  private int size;

  SavedRows(int expectedRows) {
    int rows = Math.max(1, Math.min(expectedRows, 4096));
    bytes = new byte[80 * rows];
    ends = new int[rows];
    numbers = new int[rows];
  }

  void add(Line line) {
    int from = size == 0 ? 0 : ends[size - 1];
    int length = line.end - line.first;
    if (length > 200) {
      throw line.unreadable("a row is too long");
    }
    if (from + length > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (from + length));
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    System.arraycopy(line.bytes, line.first, bytes, from, length);
    ends[size] = from + length;
    numbers[size++] = line.number;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  /** Points a line at one of the rows, and returns it. */
  Line row(int index, Line view) {
    view.point(bytes, index == 0 ? 0 : ends[index - 1], ends[index], numbers[index]);
    return view;
  }
}
