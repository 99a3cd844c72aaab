package org.cryio.output.internal;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.cryio.output.Log;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads logs. */
public final class LogFormat {
  /** How much of a job script's output may come before the log. */
  private static final int LONGEST_PREAMBLE = 4 << 20;

  /** The properties program names itself within so many bytes of starting. */
  private static final int INTRODUCTION = 4096;

  private static final String STARTING = "EEEEEEEEEE STARTING";

  /** Lines that betray a log which has lost its beginning, or never had one. */
  private static final List<String> SIGNS =
      List.of(
          "TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT ",
          "ERROR **** ",
          "== SCF ENDED",
          "GEOMETRY FOR WAVE FUNCTION",
          "EEEEEEEEEE TERMINATION");

  private LogFormat() {}

  /** Returns the kind of the file's first run, STDOUT or PROPERTIES, or null if it is no log. */
  public static @Nullable FileKind recognise(Input input) {
    Head head = input.head();
    int start = startOfRun(head.text());
    if (start < 0 && !head.complete() && !head.binary()) {
      head = input.head(LONGEST_PREAMBLE);
      start = startOfRun(head.text());
    }
    if (start >= 0) {
      return kindAt(input.head(start + 2 * INTRODUCTION).text(), start);
    }
    if (firstSign(head.text()) < 0) {
      return null;
    }
    boolean properties = lineStarting(head.text(), "CRYSTAL - PROPERTIES") >= 0;
    return properties ? FileKind.PROPERTIES : FileKind.STDOUT;
  }

  /** Reads any text as a log, in one pass. */
  public static Log read(Input input, ReadOptions options) {
    return read(input, options, null);
  }

  /**
   * Reads any text as a log, and hands over each line of its properties runs, with its number, from
   * the title above "CRYSTAL - PROPERTIES". Blank lines and other programs' lines are left out.
   */
  public static Log read(
      Input input, ReadOptions options, @Nullable ObjIntConsumer<String> propertiesLines) {
    String head = input.head().text();
    int start = startOfRun(head);
    String deck = EchoedDeck.find(head, start);
    int ownLine = start < 0 ? firstSign(head) : start;
    RankTags tags = ownLine < 0 ? null : RankTags.before(head, ownLine);
    return new LogParser(input.lenientLines(), tags, options, propertiesLines, deck).read();
  }

  private static int firstSign(String text) {
    for (String sign : SIGNS) {
      int index = lineStarting(text, sign);
      if (index >= 0) {
        return index;
      }
    }
    return -1;
  }

  /** Returns where the first STARTING line is, or else the first banner, or -1. */
  private static int startOfRun(String text) {
    int starting = lineStarting(text, STARTING);
    if (starting >= 0) {
      return starting;
    }
    for (int i = text.indexOf("  CRYSTAL"); i >= 0; i = text.indexOf("  CRYSTAL", i + 1)) {
      int digits = i + "  CRYSTAL".length();
      int star = blanksStart(text, i) - 1;
      if (digits + 1 < text.length()
          && Line.isDigit(text.charAt(digits))
          && Line.isDigit(text.charAt(digits + 1))
          && star >= 0
          && text.charAt(star) == '*'
          && beginsLine(text, star)) {
        return star;
      }
    }
    return -1;
  }

  private static FileKind kindAt(String text, int start) {
    String opening = text.substring(start, Math.min(text.length(), start + INTRODUCTION));
    int properties = opening.indexOf("CRYSTAL - PROPERTIES");
    properties = properties < 0 ? opening.indexOf("ERROR **** init_properties") : properties;
    if (properties < 0) {
      return FileKind.STDOUT;
    }
    String before = opening.substring(1, properties);
    boolean otherRun = before.contains(STARTING) || before.contains("GEOMETRY FOR WAVE");
    return otherRun ? FileKind.STDOUT : FileKind.PROPERTIES;
  }

  private static int lineStarting(String text, String words) {
    int index = text.indexOf(words);
    while (index >= 0 && !beginsLine(text, index)) {
      index = text.indexOf(words, index + words.length());
    }
    return index;
  }

  private static boolean beginsLine(String text, int index) {
    int start = blanksStart(text, index);
    return start == 0 || text.charAt(start - 1) < ' ' || RankTags.before(text, index) != null;
  }

  private static int blanksStart(String text, int index) {
    while (index > 0 && text.charAt(index - 1) == ' ') {
      index--;
    }
    return index;
  }
}
