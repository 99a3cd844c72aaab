package org.cryio.text.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.cryio.text.CryioException;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Walks over a stream's lines in a reused buffer. The current line is {@code bytes()[start() ..
 * end())}, without its line end, and is valid until the next call of {@link #next()}.
 */
public final class LineScanner {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final ByteSource source;
  private final boolean lenient;

  /** The line end in each of a word's eight bytes. */
  private final long pattern;

  /** A copy of the buffer, eight bytes to a word, which is searched a word at a time. */
  private long[] words = new long[0];

  private int wordCount;
  private int start;
  private int end;
  private int following;
  private int number;
  private boolean terminated;
  private boolean skipping;

  LineScanner(ByteSource source, boolean lenient) {
    this.source = source;
    this.lenient = lenient;
    copyWords();
    pattern = ONES * (find(ONES * '\n', 0) < 0 && find(ONES * '\r', 0) >= 0 ? '\r' : '\n');
  }

  /** Moves to the next line; returns false at the end of the file. */
  public boolean next() {
    return nextBuffered() || nextAfterRefill();
  }

  /** Moves to the next line if the buffer holds all of it, which leaves earlier lines valid. */
  public boolean nextBuffered() {
    int stop = find(pattern, following);
    return stop >= 0 && take(stop, true);
  }

  /** Returns the index of the first byte from here on that the pattern repeats, or -1. */
  private int find(long repeated, int from) {
    long[] text = words;
    int count = wordCount;
    long passed = (1L << (from << 3)) - 1;
    for (int i = from >>> 3; i < count; i++) {
      long word = (text[i] ^ repeated) | passed;
      long zeros = (word - ONES) & ~word & HIGH_BITS;
      if (zeros != 0) {
        // The lowest bit marks the first match; the product counts the bytes below it.
        long below = (((zeros & -zeros) >>> 7) - 1) & ONES;
        return (i << 3) + (int) ((below * ONES) >>> 56);
      }
      passed = 0;
    }
    return -1;
  }

  private void copyWords() {
    int whole = source.length >>> 3;
    wordCount = whole + 1;
    if (words.length < wordCount) {
      words = new long[wordCount];
    }
    ByteBuffer.wrap(source.buffer)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 0, whole);
    words[whole] = 0;
    for (int i = whole << 3; i < source.length; i++) {
      words[whole] |= (source.buffer[i] & 0xffL) << (i << 3);
    }
  }

  private boolean take(int stop, boolean hasLineEnd) {
    start = following;
    following = stop + 1;
    byte[] bytes = source.buffer;
    while (stop > start && bytes[stop - 1] == '\r') {
      stop--;
    }
    end = stop;
    terminated = hasLineEnd;
    number++;
    return true;
  }

  private boolean nextAfterRefill() {
    while (!source.ended) {
      source.discard(skipping ? source.length : following);
      following = 0;
      if (source.length >= Limits.LINE_BYTES) {
        return takeOverlong();
      } else if (source.length == source.buffer.length) {
        source.buffer = Arrays.copyOf(source.buffer, 2 * source.length);
      }
      source.fill();
      copyWords();
      int stop = find(pattern, 0);
      if (skipping && stop >= 0) {
        skipping = false;
        following = stop + 1;
        stop = find(pattern, following);
      }
      if (stop >= 0) {
        return take(stop, true);
      }
    }
    if (!lenient) {
      source.requireUndamaged();
    }
    return !skipping && following < source.length && take(source.length, false);
  }

  private boolean takeOverlong() {
    if (!lenient) {
      throw lineTooLong(source.name, number + 1);
    }
    wordCount = 0;
    skipping = true;
    return take(Limits.LINE_BYTES, true);
  }

  static CryioException lineTooLong(String file, int line) {
    return TextCodes.TOO_LARGE.refuse(
        file, line, "this line is longer than " + (Limits.LINE_BYTES >> 20) + " MiB");
  }

  /** Returns the buffer that holds the current line. It may be another after {@link #next()}. */
  public byte[] bytes() {
    return source.buffer;
  }

  /** Returns the index of the current line's first byte. */
  public int start() {
    return start;
  }

  /** Returns the index after the current line's last byte. */
  public int end() {
    return end;
  }

  /** Returns the current line's number, from 1. */
  public int number() {
    return number;
  }

  /** Returns false for a last line without a line end, which may have been cut short. */
  public boolean terminated() {
    return terminated;
  }

  /** Returns the current line as text. */
  public String text() {
    return Encoding.decode(source.buffer, start, end);
  }

  /** Returns why the data ended early, such as a cut gzip stream, or null if they did not. */
  public @Nullable String damage() {
    IOException damage = source.damage;
    return damage == null ? null : TextCodes.reason(damage);
  }
}
