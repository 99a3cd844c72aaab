package org.cryio.text.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cryio.text.Limits;

/**
 * A whole text, with what is needed to save it again as it was.
 *
 * @param name the name for messages
 * @param text every character but a byte-order mark, with line ends as they were
 * @param encoding how the characters were saved
 * @param compression how the bytes were packed
 */
public record TextFile(String name, String text, Encoding encoding, Compression compression) {
  private static final int MOST_LINES = 2_000_000;

  /** Returns a new, plain UTF-8 file. */
  public static TextFile of(String name, String text) {
    return new TextFile(name, text, Encoding.PLAIN, Compression.NONE);
  }

  /** Returns other text that will be saved in the same way. */
  public TextFile withText(String other) {
    return new TextFile(name, other, encoding, compression);
  }

  /** Splits the text at LF, CRLF or CR; refuses a line past {@link Limits#LINE_BYTES}. */
  public List<String> lines() {
    List<String> lines = split(text, MOST_LINES + 1);
    if (lines.size() > MOST_LINES) {
      throw TextCodes.TOO_LARGE.refuse(name, 0, "the file has more than " + MOST_LINES + " lines");
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).length() > Limits.LINE_BYTES) {
        throw LineScanner.lineTooLong(name, i + 1);
      }
    }
    return lines;
  }

  /** Returns the text in its encoding, not compressed. */
  public byte[] bytes() {
    return encoding.encode(text);
  }

  /** Returns the text in its encoding and compression, to replace the file that it came from. */
  public byte[] savedBytes() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = compression.compress(packed)) {
      out.write(bytes());
    } catch (IOException e) {
      throw TextCodes.cannotWrite(name, e);
    }
    return packed.toByteArray();
  }

  static List<String> split(String text, int most) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length() && lines.size() < most) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      lines.add(text.substring(start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines;
  }
}
