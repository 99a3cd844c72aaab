package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.output.LogLine;

/** What CRYSTAL, other programs and the parser itself have to say about one run. */
final class Messages {
  private static final int MOST = 200;
  private static final int MOST_REMEMBERED = 4096;
  private static final int LOWER_CASE_IN_A_MESSAGE = 12;
  private static final String ERROR = "ERROR **** ";

  final Bounded<LogLine> errors = new Bounded<>(MOST);
  final Bounded<LogLine> warnings = new Bounded<>(MOST);
  final Bounded<LogLine> foreign = new Bounded<>(MOST);
  final Bounded<LogLine> parserWarnings = new Bounded<>(MOST);
  final Bounded<LogLine> parserExceptions = new Bounded<>(MOST);
  final List<LogLine> parserErrors = new ArrayList<>();

  private final Set<Long> seen = new HashSet<>();
  private int lastErrorLine;
  private int lastParserWarningLine;

  /** Notes an ERROR line, which may follow other text. Every MPI process may print the same. */
  void error(Line line) {
    int from = line.indexOf(ERROR, line.first);
    if (line.number != lastErrorLine && isNew(line, Math.max(from, line.first), true)) {
      errors.add(new LogLine(line.number, line.text(Math.max(from, line.first), line.end)));
    }
    lastErrorLine = line.number;
  }

  void warning(Line line) {
    if (isNew(line, line.first, true)) {
      warnings.add(line.whole());
    }
  }

  void foreign(Line line) {
    if (isListingRow(line) || !isNew(line, line.first, false)) {
      return;
    }
    foreign.add(line.whole());
    if (line.contains(ERROR)) {
      error(line);
    }
  }

  /** Looks for an error or another program's message at the end of one of CRYSTAL's lines. */
  void interrupted(Line line) {
    if (line.contains(ERROR)) {
      error(line);
    }
    int lowerCase = 0;
    for (int i = line.first; i < line.end; i++) {
      lowerCase += line.bytes[i] >= 'a' ? 1 : 0;
    }
    if (lowerCase >= LOWER_CASE_IN_A_MESSAGE
        || line.contains("TERM_")
        || line.contains("BAD TERMINATION")) {
      foreign(line);
    }
  }

  void parserWarning(int line, String text) {
    if (line != lastParserWarningLine) {
      parserWarnings.add(new LogLine(line, text));
    }
    lastParserWarningLine = line;
  }

  /** Notes that a section was left out. */
  void unreadable(String what, Unreadable cause) {
    parserWarnings.add(
        new LogLine(cause.line, "cannot read the " + what + ": " + cause.getMessage()));
  }

  private static boolean isListingRow(Line line) {
    byte[] bytes = line.bytes;
    int i = line.first;
    return line.end - i > 10
        && bytes[i + 1] == 'r'
        && (bytes[i] == '-' || bytes[i] == 'd' || bytes[i] == 'l')
        && (bytes[i + 2] == 'w' || bytes[i + 2] == '-');
  }

  private boolean isNew(Line line, int from, boolean digitsCount) {
    long hash = digitsCount ? 1 : 2;
    for (int i = from; i < line.end; i++) {
      byte b = line.bytes[i];
      if (b != ' ' && (digitsCount || !Line.isDigit(b))) {
        hash = hash * 1_000_003 + b;
      }
    }
    return seen.size() < MOST_REMEMBERED ? seen.add(hash) : !seen.contains(hash);
  }
}
