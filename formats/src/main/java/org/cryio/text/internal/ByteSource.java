package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/** A buffered stream with its compression, byte-order mark and any wide encoding taken off. */
final class ByteSource {
  static final int CHUNK_BYTES = 1 << 16;

  final String name;
  final Compression compression;
  final Encoding encoding;
  byte[] buffer;
  int length;
  boolean ended;

  /** Why the stream ended early, if it did. */
  @Nullable IOException damage;

  private InputStream stream;
  private long total;

  ByteSource(String name, InputStream raw) throws IOException {
    this.name = name;
    stream = raw;
    buffer = new byte[CHUNK_BYTES];
    fill();
    compression = Compression.detect(buffer, length);
    if (compression != Compression.NONE) {
      restart(compression.expand(replay(0)));
    }
    encoding = Encoding.detect(buffer, length);
    if (!encoding.charset().equals(UTF_8)) {
      restart(transcoded(replay(encoding.bomLength()), encoding));
    } else if (encoding.bom()) {
      discard(encoding.bomLength());
    }
  }

  private static InputStream transcoded(InputStream wide, Encoding encoding) throws IOException {
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(wide, encoding.charset()))
        .setCharset(UTF_8)
        .get();
  }

  private InputStream replay(int from) {
    InputStream start = new ByteArrayInputStream(buffer, from, length - from);
    InputStream whole = ended ? start : new SequenceInputStream(start, stream);
    return new FilterInputStream(whole) {
      /** Gzip looks for a further member only if some bytes are said to be available. */
      @Override
      public int available() {
        return 1;
      }
    };
  }

  private void restart(InputStream inner) {
    stream = inner;
    buffer = new byte[CHUNK_BYTES];
    length = 0;
    total = 0;
    ended = false;
    fill();
  }

  /** Reads until the buffer is full or the stream ends. */
  void fill() {
    try {
      while (!ended && length < buffer.length) {
        int count = stream.read(buffer, length, buffer.length - length);
        ended = count < 0;
        length += Math.max(count, 0);
        total += Math.max(count, 0);
      }
    } catch (IOException e) {
      ended = true;
      damage = e;
    }
    if (total > Limits.DECOMPRESSED_BYTES && compression != Compression.NONE) {
      throw TextCodes.TOO_LARGE.refuse(
          name, 0, "it expands to more than " + (Limits.DECOMPRESSED_BYTES >> 30) + " GiB");
    }
  }

  /** Reads until at least so many bytes are buffered or the stream ends. */
  void fillTo(int bytes) {
    fill();
    while (!ended && length < bytes) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(bytes, 4L * buffer.length));
      fill();
    }
  }

  void discard(int bytes) {
    System.arraycopy(buffer, bytes, buffer, 0, length - bytes);
    length -= bytes;
  }

  void requireUndamaged() {
    if (damage != null) {
      throw TextCodes.cannotRead(name, damage);
    }
  }
}
