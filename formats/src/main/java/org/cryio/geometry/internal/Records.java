package org.cryio.geometry.internal;

import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;

/** Walks over a file's lines as rows of words; its errors say what was due, and where. */
final class Records {
  /** No cell or coordinate comes near this, and arithmetic on larger numbers loses its meaning. */
  static final double LARGEST = 1e9;

  private static final int QUOTED_LENGTH = 40;

  private final String file;
  private final List<String> lines;
  private int number;
  private List<String> words = List.of();
  private String due = "";

  Records(Input input) {
    file = input.name();
    lines = input.text().lines();
  }

  /** Splits at blanks, and at commas as Fortran does. */
  static List<String> words(String line) {
    return Head.words(line.replace(',', ' ').replace('\u00a0', ' '));
  }

  /** Returns how many words in a row are numbers, from an index on. */
  static int numbers(List<String> words, int from) {
    int end = from;
    while (end < words.size() && !Double.isNaN(Fortran.real(words.get(end)))) {
      end++;
    }
    return end - from;
  }

  static String quoted(String text) {
    boolean cut = text.length() > QUOTED_LENGTH;
    return "'" + (cut ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
  }

  /** Returns whether a line that is not blank follows. */
  boolean hasNext() {
    for (int i = number; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line, blank or not, and returns it. */
  String nextLine(String what) {
    due = what;
    if (number == lines.size()) {
      throw refuse(GeometryCodes.SYNTAX, "the file ends before " + what);
    }
    String line = lines.get(number++);
    words = words(line);
    return line;
  }

  /** Moves to the next line that is not blank, and returns its words. */
  List<String> next(String what) {
    do {
      nextLine(what);
    } while (words.isEmpty());
    return words;
  }

  /** Returns the current line. */
  String text() {
    return lines.get(number - 1);
  }

  boolean isLastLine() {
    return number == lines.size();
  }

  int line() {
    return number;
  }

  String word(int index) {
    if (index >= words.size()) {
      throw refuse(
          GeometryCodes.SYNTAX,
          "too few values for " + due + ": found only " + quoted(text().strip()));
    }
    return words.get(index);
  }

  double real(int index) {
    double value = Fortran.real(word(index));
    if (Double.isNaN(value) || Math.abs(value) > LARGEST) {
      throw notA(Double.isNaN(value) ? "a number" : "a number below 1e9", index);
    }
    return value;
  }

  int integer(int index) {
    int value = Fortran.integer(word(index));
    if (value == Fortran.NO_INTEGER) {
      throw notA("a whole number", index);
    }
    return value;
  }

  /** Reads a count from 1 up to a limit. */
  int count(int index, int limit, String things) {
    if (Fortran.real(word(index)) > limit) {
      throw refuse(TextCodes.TOO_LARGE, word(index) + " " + things + "; the limit is " + limit);
    } else if (integer(index) < 1) {
      throw notA("a count of at least 1", index);
    }
    return integer(index);
  }

  Vec3 vector(int index) {
    return new Vec3(real(index), real(index + 1), real(index + 2));
  }

  /** Reads three lines of three numbers. */
  Mat3 nextMatrix(String what) {
    return new Mat3(nextVector(what), nextVector(what), nextVector(what));
  }

  Vec3 nextVector(String what) {
    next(what);
    return vector(0);
  }

  CryioException notA(String wanted, int index) {
    String problem = "expected " + wanted + " in " + due + ", found " + quoted(word(index));
    return new CryioException(GeometryCodes.SYNTAX.at(file, span(index), problem));
  }

  CryioException refuse(DiagnosticCode code, String problem) {
    return code.refuse(file, number, problem);
  }

  Diagnostic warning(DiagnosticCode code, String problem) {
    return code.at(file, Span.ofLine(number), problem);
  }

  private Span span(int index) {
    int start = 0;
    for (int i = 0; i <= index; i++) {
      start = text().indexOf(words.get(i), i == 0 ? 0 : start + words.get(i - 1).length());
    }
    return new Span(number, start + 1, words.get(index).length());
  }
}
