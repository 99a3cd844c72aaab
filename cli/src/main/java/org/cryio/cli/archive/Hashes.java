package org.cryio.cli.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in lower-case hexadecimal. */
final class Hashes {
  /** What identifies a file's bytes. */
  record Sum(String sha256, long size) {}

  private static final int BUFFER_BYTES = 1 << 16;

  private Hashes() {}

  static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every Java runtime has SHA-256", e);
    }
  }

  static String hex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  static String of(String text) {
    return of(text.getBytes(UTF_8)).sha256();
  }

  static Sum of(byte[] bytes) {
    MessageDigest digest = digest();
    digest.update(bytes);
    return new Sum(hex(digest), bytes.length);
  }

  static Sum of(InputStream in) throws IOException {
    return copy(in, OutputStream.nullOutputStream(), Long.MAX_VALUE);
  }

  /** Copies at most {@code limit} bytes, and returns their sum. */
  static Sum copy(InputStream in, OutputStream out, long limit) throws IOException {
    MessageDigest digest = digest();
    byte[] buffer = new byte[BUFFER_BYTES];
    long size = 0;
    while (size < limit) {
      int count = in.read(buffer, 0, (int) Math.min(buffer.length, limit - size));
      if (count < 0) {
        break;
      }
      digest.update(buffer, 0, count);
      out.write(buffer, 0, count);
      size += count;
    }
    return new Sum(hex(digest), size);
  }
}
