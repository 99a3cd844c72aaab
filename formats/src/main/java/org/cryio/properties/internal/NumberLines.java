package org.cryio.properties.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.LineScanner;
import org.cryio.text.internal.TextCodes;

/** Walks over the non-blank lines of a file of numbers, whose fields may touch. */
final class NumberLines {
  /** Numbers in one file: 2,000 bands of two spins at 1,000 k points. */
  static final int MOST_NUMBERS = 4_200_000;

  /** Headers, comments and the like, which cost more to keep than a number. */
  private static final int MOST_TEXT_LINES = 250_000;

  private static final int MOST_WARNINGS = 20;
  private static final int QUOTED_LENGTH = 40;

  private final String file;
  private final LineScanner lines;
  private final int fieldWidth;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean ended;
  private int first;
  private int numbersRead;
  private int textLinesRead;
  private int previousDecimals;
  private boolean warnedOfNumber;

  /** {@code fieldWidth} tells how many numbers a run of asterisks stands for. */
  NumberLines(Input input, int fieldWidth) {
    this.file = input.name();
    this.lines = input.lines();
    this.fieldWidth = fieldWidth;
    advance();
  }

  /** Moves to the next line that is not blank. */
  void advance() {
    while (lines.next()) {
      first = skipBlanks(lines.start());
      if (first < lines.end()) {
        return;
      }
    }
    ended = true;
  }

  boolean ended() {
    return ended;
  }

  /** Returns false for a last line without a line end. */
  boolean terminated() {
    return lines.terminated();
  }

  int number() {
    return lines.number();
  }

  /** Returns whether the line's first visible characters are these. */
  boolean startsWith(String mark) {
    boolean same = !ended && lines.end() - first >= mark.length();
    for (int i = 0; same && i < mark.length(); i++) {
      same = lines.bytes()[first + i] == mark.charAt(i);
    }
    return same;
  }

  /** Returns the line in upper case, without blanks around it; empty at the end of the file. */
  String text() {
    if (++textLinesRead > MOST_TEXT_LINES) {
      throw refuse(TextCodes.TOO_LARGE, "more than " + MOST_TEXT_LINES + " lines of headers");
    }
    return ended ? "" : Letters.upper(lines.text().replace('\u00a0', ' ').strip());
  }

  /**
   * Returns the numbers of this line and moves on. A number that the file's end cut is left out.
   */
  double[] take() {
    byte[] bytes = lines.bytes();
    double[] found = new double[8];
    int count = 0;
    for (int at = first; at < lines.end(); ) {
      int end = fieldEnd(bytes, at);
      int decimals = charactersAfterPoint(bytes, at, end);
      if (end == lines.end() && !lines.terminated() && decimals < previousDecimals) {
        break;
      }
      double value = Fortran.real(bytes, at, end);
      if (Double.isNaN(value)) {
        unreadable(new String(bytes, at, end - at, ISO_8859_1));
      }
      previousDecimals = decimals;
      found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
      found[count++] = value;
      at = skipBlanks(end);
    }
    numbersRead += count;
    requireRoom(numbersRead);
    advance();
    return Arrays.copyOf(found, count);
  }

  /** Refuses a count of numbers that is past the limit. */
  void requireRoom(long numbers) {
    if (numbers > MOST_NUMBERS) {
      throw refuse(TextCodes.TOO_LARGE, "the file holds more than " + MOST_NUMBERS + " numbers");
    }
  }

  private int fieldEnd(byte[] bytes, int from) {
    int limit = lines.end();
    int at = from + 1;
    if (bytes[from] == '*') {
      while (at < limit && at - from < fieldWidth && bytes[at] == '*') {
        at++;
      }
      return at;
    }
    while (at < limit && bytes[at] > ' ' && bytes[at] != '*' && !startsNumber(bytes, at)) {
      at++;
    }
    return at;
  }

  /** A sign starts the next number, unless it is an exponent's: E-05, or -105 without its E. */
  private boolean startsNumber(byte[] bytes, int at) {
    if (bytes[at] != '-' && bytes[at] != '+') {
      return false;
    }
    int before = bytes[at - 1] | 0x20;
    int end = at + 1;
    while (end < lines.end() && bytes[end] >= '0' && bytes[end] <= '9') {
      end++;
    }
    boolean bareExponent = end - at == 4 && (end == lines.end() || bytes[end] != '.');
    return before != 'e' && before != 'd' && !bareExponent;
  }

  private static int charactersAfterPoint(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] == '.') {
        return to - at - 1;
      }
    }
    return 0;
  }

  private int skipBlanks(int at) {
    while (at < lines.end() && isBlank(lines.bytes()[at] & 0xff)) {
      at++;
    }
    return at;
  }

  /** A no-break space, from a copy by way of a web page, is A0 or C2 A0. */
  private static boolean isBlank(int code) {
    return code <= ' ' || code == 0xa0 || code == 0xc2;
  }

  private void unreadable(String word) {
    String upper = Letters.upper(word);
    if (!word.startsWith("*") && !upper.matches("[-+]?(NAN|INF|INFINITY)")) {
      throw malformed("a number", word);
    } else if (!warnedOfNumber) {
      warnedOfNumber = true;
      warn(PropertiesCodes.UNREADABLE_NUMBER, number(), "'" + word + "' stands for a number");
    }
  }

  CryioException malformed(String expected, String found) {
    String quoted =
        found.length() > QUOTED_LENGTH ? found.substring(0, QUOTED_LENGTH) + "…" : found;
    return refuse(PropertiesCodes.MALFORMED, "expected " + expected + ", found '" + quoted + "'");
  }

  CryioException refuse(DiagnosticCode code, String message) {
    return refuse(code, number(), message);
  }

  CryioException refuse(DiagnosticCode code, int line, String message) {
    return code.refuse(file, line, message);
  }

  void warn(DiagnosticCode code, int line, String message) {
    warn(code.at(file, Span.ofLine(line), message));
  }

  void warn(Diagnostic problem) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(problem.withSeverity(Severity.WARNING));
    }
  }

  List<Diagnostic> warnings() {
    return warnings;
  }
}
