package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * How a text file was saved.
 *
 * @param charset UTF-8, Latin-1, UTF-16 or UTF-32, the last two with their byte order
 * @param bom whether it starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean bom) {
  /** UTF-8 without a mark: what cryio writes into new files. */
  public static final Encoding PLAIN = new Encoding(UTF_8, false);

  private static final String MARK = "\uFEFF";
  private static final int SAMPLE_BYTES = 256;

  /** Returns the text's bytes. Text that Latin-1 cannot hold is saved as UTF-8 instead. */
  public byte[] encode(String text) {
    boolean fits = !charset.equals(ISO_8859_1) || charset.newEncoder().canEncode(text);
    return (bom ? MARK + text : text).getBytes(fits ? charset : UTF_8);
  }

  /** Decodes UTF-8, or Latin-1 where the bytes are not UTF-8. */
  public static String decode(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, narrowCharset(bytes, from, to));
  }

  static Charset narrowCharset(byte[] bytes, int from, int to) {
    int i = from;
    while (i < to && bytes[i] >= 0) {
      i++;
    }
    try {
      if (i < to) {
        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, i, to - i));
      }
      return UTF_8;
    } catch (CharacterCodingException e) {
      return ISO_8859_1;
    }
  }

  /** Tells the encoding from a file's start. Latin-1 can only be told from the whole text. */
  static Encoding detect(byte[] start, int length) {
    if (startsWith(start, length, 0xef, 0xbb, 0xbf)) {
      return new Encoding(UTF_8, true);
    } else if (startsWith(start, length, 0xff, 0xfe, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), true);
    } else if (startsWith(start, length, 0, 0, 0xfe, 0xff)) {
      return new Encoding(Charset.forName("UTF-32BE"), true);
    } else if (startsWith(start, length, 0xff, 0xfe)) {
      return new Encoding(UTF_16LE, true);
    } else if (startsWith(start, length, 0xfe, 0xff)) {
      return new Encoding(UTF_16BE, true);
    } else if (isUnmarkedUtf16(start, length, 1)) {
      return new Encoding(UTF_16LE, false);
    }
    return isUnmarkedUtf16(start, length, 0) ? new Encoding(UTF_16BE, false) : PLAIN;
  }

  int bomLength() {
    return bom ? MARK.getBytes(charset).length : 0;
  }

  /** ASCII saved as UTF-16 has a zero in every other byte. */
  private static boolean isUnmarkedUtf16(byte[] start, int length, int highByte) {
    int units = Math.min(length, SAMPLE_BYTES) / 2;
    int ascii = 0;
    for (int i = 0; i < units; i++) {
      ascii += start[2 * i + highByte] == 0 && start[2 * i + 1 - highByte] >= '\t' ? 1 : 0;
    }
    return units >= 2 && ascii * 4 >= units * 3;
  }

  static boolean startsWith(byte[] bytes, int length, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= length || (bytes[i] & 0xff) != magic[i]) {
        return false;
      }
    }
    return true;
  }
}
