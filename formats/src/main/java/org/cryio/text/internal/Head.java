package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;

/** The start of a file, from which its kind is told. */
public final class Head {
  private static final int BINARY_SAMPLE = 1024;

  private final String text;
  private final boolean complete;

  Head(byte[] bytes, int length, boolean complete) {
    this.text = new String(bytes, 0, length, ISO_8859_1);
    this.complete = complete;
  }

  /** Returns the bytes, one to a character, so that ASCII can be searched for in any encoding. */
  public String text() {
    return text;
  }

  /** Returns whether this is the whole file. */
  public boolean complete() {
    return complete;
  }

  /** Returns at most so many first lines, without their line ends. The last may be cut short. */
  public List<String> lines(int most) {
    return TextFile.split(text, most);
  }

  /** Returns the blank-separated words of a line. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= line.length(); i++) {
      boolean blank = i == line.length() || line.charAt(i) <= ' ';
      if (blank && start >= 0) {
        words.add(line.substring(start, i));
        start = -1;
      } else if (!blank && start < 0) {
        start = i;
      }
    }
    return words;
  }

  /** Returns whether the file starts with too many control characters to be text. */
  public boolean binary() {
    int sample = Math.min(text.length(), BINARY_SAMPLE);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      char c = text.charAt(i);
      controls += c < '\b' || (c > '\r' && c < ' ' && c != '\033') ? 1 : 0;
    }
    return controls * 20 > sample;
  }
}
