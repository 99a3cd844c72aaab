package org.cryio.basis.internal;

import java.util.List;
import org.cryio.basis.Ecp;
import org.cryio.text.CryioException;
import org.cryio.text.Span;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.TextCodes;

/** The lines of a Gaussian-94 or NWChem file as words, without comments and blank lines. */
final class ForeignLines {
  /** Keeps a file within a small heap; sets for all elements together stay well below it. */
  private static final int MOST_WORDS = 500_000;

  final String file;
  private final List<String> lines;
  private int upcoming;
  private int line;
  private int wordCount;
  private List<String> next = List.of();

  ForeignLines(String file, List<String> lines) {
    this.file = file;
    this.lines = lines;
    advance();
  }

  static List<String> words(String line) {
    int end = 0;
    while (end < line.length() && line.charAt(end) != '!' && line.charAt(end) != '#') {
      end++;
    }
    return Head.words(line.substring(0, end).replace(',', ' ').replace('\u00a0', ' '));
  }

  /** Returns how many of the first words are numbers. */
  static int numbers(List<String> words) {
    int count = 0;
    while (count < words.size() && !Double.isNaN(Fortran.real(words.get(count)))) {
      count++;
    }
    return count;
  }

  private void advance() {
    next = List.of();
    while (next.isEmpty() && upcoming < lines.size()) {
      next = words(lines.get(upcoming++));
    }
  }

  /** Returns the words of the next line; none at the end of the file. */
  List<String> peek() {
    return next;
  }

  List<String> take(String what) {
    List<String> taken = next;
    if (taken.isEmpty()) {
      throw BasisFileCodes.SYNTAX.refuse(file, line, "the file ends before " + what);
    }
    line = upcoming;
    wordCount += taken.size();
    if (wordCount > MOST_WORDS) {
      throw TextCodes.TOO_LARGE.refuse(file, line, "more than " + MOST_WORDS + " values");
    }
    advance();
    return taken;
  }

  /** Takes a line of exactly so many numbers. */
  List<Double> takeNumbers(int count, String what) {
    List<String> words = take(what);
    if (numbers(words) != count) {
      throw unexpected(what);
    }
    return words.subList(0, count).stream().map(Fortran::real).toList();
  }

  /** Takes an exponent and its coefficients. */
  List<Double> takePrimitive(int coefficients) {
    String what =
        "a positive exponent and "
            + coefficients
            + (coefficients == 1 ? " coefficient" : " coefficients");
    List<Double> numbers = takeNumbers(1 + coefficients, what);
    if (numbers.get(0) <= 0) {
      throw unexpected(what);
    }
    return numbers;
  }

  /** Takes an ECP term. Both programs print the power of r plus 2. */
  Ecp.Term takeTerm() {
    String what = "an ECP term: a whole power, an exponent and a coefficient";
    List<Double> numbers = takeNumbers(Math.max(3, Math.min(4, numbers(next))), what);
    int power = numbers.get(0).intValue();
    if (power != numbers.get(0) || power < 0) {
      throw unexpected(what);
    }
    return new Ecp.Term(numbers.get(1), numbers.get(2), 0, power - 2, Span.ofLine(line));
  }

  /** Returns the number of the line last taken. */
  int line() {
    return line;
  }

  CryioException unexpected(String what) {
    String found = lines.get(line - 1).strip();
    return BasisFileCodes.SYNTAX.refuse(
        file,
        line,
        "expected " + what + ", found '" + found.substring(0, Math.min(found.length(), 60)) + "'");
  }
}
