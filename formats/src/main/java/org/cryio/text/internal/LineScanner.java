package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import org.cryio.text.CryioException;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Walks over a stream's lines in a reused buffer. The current line is {@code bytes()[start() ..
 * end())}, without its line end, and is valid until the next call of {@link #next()}.
 */
public final class LineScanner {
  private final ByteSource source;
  private final boolean lenient;
  private final char lineEnd;

  /** A copy of the buffer: String.indexOf is the JVM's only vectorised search for a byte. */
  private String window;

  private int start;
  private int end;
  private int following;
  private int number;
  private boolean terminated;
  private boolean skipping;

  LineScanner(ByteSource source, boolean lenient) {
    this.source = source;
    this.lenient = lenient;
    window = new String(source.buffer, 0, source.length, ISO_8859_1);
    lineEnd = window.indexOf('\n') < 0 && window.indexOf('\r') >= 0 ? '\r' : '\n';
  }

  /** Moves to the next line; returns false at the end of the file. */
  public boolean next() {
    int stop = window.indexOf(lineEnd, following);
    return stop >= 0 ? take(stop, true) : nextAfterRefill();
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
      window = new String(source.buffer, 0, source.length, ISO_8859_1);
      int stop = window.indexOf(lineEnd);
      if (skipping && stop >= 0) {
        skipping = false;
        following = stop + 1;
        stop = window.indexOf(lineEnd, following);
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
    window = "";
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
