package org.cryio.cli.archive;

import org.cryio.text.internal.Decimals;

/** Amounts, for people. */
public final class Words {
  private static final String[] UNITS = {"kB", "MB", "GB", "TB"};

  private Words() {}

  /** Returns "1 run" or "2 runs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns "512 B" or "1.2 MB". */
  public static String bytes(long size) {
    if (size < 1000) {
      return size + " B";
    }
    int unit = Math.min(UNITS.length, (int) Math.log10((double) size) / 3);
    return Decimals.fixed(size / Math.pow(1000, unit), 1) + " " + UNITS[unit - 1];
  }

  /** Returns the text, cut to a width with dots at its end. */
  public static String clipped(String text, int width) {
    if (text.codePointCount(0, text.length()) <= width) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, width - 3)) + "...";
  }
}
