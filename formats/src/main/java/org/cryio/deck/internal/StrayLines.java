package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.quoted;

import org.cryio.basis.internal.BadNumbers;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.grammars.Count;
import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.Lines;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Explains the lines that stand where a keyword is due and are none. */
final class StrayLines {
  private final Attempt attempt;
  private final Lines lines;

  StrayLines(Attempt attempt) {
    this.attempt = attempt;
    this.lines = attempt.lines;
  }

  /** Returns whether a line starts with a word that does not just stand for a value. */
  boolean isKeyword(int line) {
    return lines.first(line).getType() == CrystalLexer.WORD
        && isPlain(lines.first(line).getText())
        && (!BadNumbers.isMeantAsValue(lines, lines.first(line))
            || !Definitions.named(lines.word(line)).isEmpty());
  }

  private static boolean isPlain(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < ' ' || word.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Reports the blank lines between here and the next keyword, and moves to that. */
  void skipGap() {
    int next = lines.nextFilled();
    for (int line = lines.current(); line < next && next <= lines.count(); line++) {
      reportIfBlank(line);
    }
    lines.seekLine(next);
  }

  private void reportIfBlank(int line) {
    boolean blank = lines.first(line).getType() == CrystalLexer.EOL;
    boolean firstOfRun = line <= 2 || lines.first(line - 1).getType() != CrystalLexer.EOL;
    if (blank && firstOfRun) {
      attempt.findings.add(
          attempt.findings.at(
              DeckCodes.BLANK_LINE,
              Span.ofLine(line),
              "a blank line stands where a keyword is due"));
    }
  }

  /** Reports the lines of values that start here, and moves to the last of them. */
  void reportValues() {
    int first = lines.current();
    int last = first;
    int count = 0;
    int numbers = 0;
    for (int line = first; line == first || isValues(line); line = lines.filledFrom(line + 1)) {
      last = line;
      count++;
      numbers += lines.numbers(line);
    }
    Diagnostic miscount = miscount(count, numbers);
    attempt.records.report(miscount != null ? miscount : unexpected(first));
    lines.seekLine(last);
  }

  private boolean isValues(int line) {
    return line <= lines.count() && !isKeyword(line) && !attempt.look.startsSet(line);
  }

  private @Nullable Diagnostic miscount(int strayLines, int numbers) {
    OpenKeyword previous = attempt.previous;
    if (previous != null && previous.atoms != null) {
      return numbers >= 4 * strayLines
          ? attempt.records.miscount(previous.atoms, previous.atoms.seen() + strayLines)
          : null;
    }
    String matrix = previous == null ? null : previous.matrixTooLarge();
    if (previous != null && matrix != null) {
      return attempt
          .findings
          .at(RecordCodes.WRONG_COUNT, previous.token, matrix)
          .withHint(previous.usage());
    }
    LayoutWalk.Run run = previous == null || previous.walk == null ? null : previous.walk.lastRun();
    Count count = run == null ? null : run.count();
    if (run == null || count == null || numbers == 0) {
      return null;
    }
    long recordsPerTurn =
        run.repeat().body().stream().filter(Step.RecordEnd.class::isInstance).count();
    long more =
        run.repeat().wholeRecords() ? strayLines / recordsPerTurn : numbers / run.repeat().width();
    return more == 0 ? null : attempt.records.miscount(count, count.seen() + more);
  }

  private Diagnostic unexpected(int line) {
    OpenKeyword previous = attempt.previous;
    String found = quoted(lines.text(line).strip());
    if (!isPlain(lines.first(line).getText())) {
      return attempt
          .findings
          .at(
              RecordCodes.UNEXPECTED_LINE,
              lines.first(line),
              found + " holds a character that CRYSTAL cannot read")
          .withHint(
              "Type the line again: text copied from a PDF or a web page often has special blanks and dashes.");
    } else if (previous == null || previous.definition == null) {
      return attempt.findings.at(
          RecordCodes.UNEXPECTED_LINE,
          lines.first(line),
          "a keyword or END is due in " + attempt.block().title() + ", found " + found);
    }
    boolean bare = previous.definition.steps().isEmpty();
    String why = bare ? " takes no values" : " has all its values";
    return attempt
        .findings
        .at(
            RecordCodes.UNEXPECTED_LINE,
            lines.first(line),
            previous.canonical + why + ", so a keyword is due here; found " + found)
        .withHint(bare ? RecordCodes.UNEXPECTED_LINE.cure() : previous.usage());
  }

  /** Moves to the next line at which reading can start afresh. */
  void resume() {
    int line = lines.current() + (lines.LT(1).equals(lines.first(lines.current())) ? 0 : 1);
    while (line <= lines.count()
        && !lines.isEnd(line)
        && !attempt.look.startsSet(line)
        && (lines.word(line).isEmpty() || Definitions.named(lines.word(line)).isEmpty())) {
      line++;
    }
    lines.seekLine(line);
    attempt.ranOut |= attempt.isAtEnd();
  }
}
