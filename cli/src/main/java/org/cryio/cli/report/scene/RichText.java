package org.cryio.cli.report.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * Strings with subscripts and superscripts, marked by control characters that no title can hold.
 */
public final class RichText {
  /** The size of a subscript or superscript, as a share of the text's. */
  static final double SCRIPT_SIZE = 0.72;

  private static final char LOWER = '\u0001';
  private static final char RAISE = '\u0002';
  private static final char LEVEL = '\u0003';

  /** A stretch of text whose baseline lies {@code drop} font sizes below the line's. */
  record Run(String text, double drop) {
    double scale() {
      return drop == 0 ? 1 : SCRIPT_SIZE;
    }
  }

  private RichText() {}

  public static String sub(String text) {
    return LOWER + text + LEVEL;
  }

  public static String sup(String text) {
    return RAISE + text + LEVEL;
  }

  /** Returns a user's text with a blank for each character that is a mark, or that XML forbids. */
  public static String literal(String text) {
    StringBuilder kept = new StringBuilder();
    text.codePoints().forEach(c -> kept.appendCodePoint(isPrintable(c) ? c : ' '));
    return kept.toString();
  }

  static boolean isPrintable(int c) {
    return !Character.isISOControl(c) && (c < 0xd800 || c > 0xdfff) && c != 0xfffe && c != 0xffff;
  }

  /** Returns the text without its marks. */
  public static String plain(String text) {
    return text.replaceAll("[" + LOWER + RAISE + LEVEL + "]", "");
  }

  /** Returns a formula such as {@code Ni2O2} with its counts lowered. */
  public static String formula(String formula) {
    return formula.replaceAll("\\d+", sub("$0"));
  }

  /** Estimates the width in the widest of the fonts, so that layout needs no font. */
  public static double width(String text, double size) {
    double width = 0;
    for (Run run : runs(text)) {
      width += run.text.chars().mapToDouble(RichText::advance).sum() * run.scale();
    }
    return width * size;
  }

  private static double advance(int c) {
    if (" .,:;'|!ijlIft()r/-".indexOf(c) >= 0) {
      return 0.35;
    } else if ("mwMW%−+=½⅓⅔¼¾⅛⅜⅝⅞".indexOf(c) >= 0 || c > 0x2e00) {
      return 0.92;
    }
    return Character.isUpperCase(c) ? 0.7 : 0.62;
  }

  /** Returns the text, cut with an ellipsis if it is wider than the room. */
  public static String fitted(String text, double size, double room) {
    String start = text.length() > room ? text.substring(0, (int) Math.max(0, room)) : text;
    int end = start.length();
    while (end > 1 && width(start.substring(0, end), size) > room) {
      end = start.offsetByCodePoints(end, -1);
    }
    return end == text.length() ? text : start.substring(0, Math.max(0, end - 1)).strip() + "…";
  }

  static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    double drop = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : LEVEL;
      if (c >= LOWER && c <= LEVEL) {
        if (i > start) {
          runs.add(new Run(literal(text.substring(start, i)), drop));
        }
        drop = c == LOWER ? 0.22 : c == RAISE ? -0.38 : 0;
        start = i + 1;
      }
    }
    return runs;
  }
}
