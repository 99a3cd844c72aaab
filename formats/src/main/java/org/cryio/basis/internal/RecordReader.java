package org.cryio.basis.internal;

import static org.cryio.basis.internal.Findings.quoted;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.grammars.Count;
import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.Lines;
import org.cryio.grammars.Misread;
import org.cryio.grammars.RecordActions;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the values of one record at a time, and explains why a record could not be read.
 *
 * <p>A short record lawfully takes its last values from the next line, and the reading breaks only
 * later. So such a record becomes a suspect, which is blamed if its keyword or basis set fails.
 */
public final class RecordReader implements RecordActions {
  /** One value; its number is NaN for a word. */
  public record Reading(String name, Token token, double number) {}

  /** What reads the record, for messages. */
  public interface Owner {
    /** Returns a subject such as "TOLINTEG" or "the shell". */
    String subject();

    /** Returns a sentence that says which values are due. */
    String usage();

    /** Returns what to call the value of this name, at this index of the record. */
    default String nameOf(String field, int index) {
      return field;
    }
  }

  private record Suspect(Diagnostic mistake, int mark) {}

  private final Lines lines;
  private final Findings findings;
  private @Nullable Owner owner;
  private List<Reading> open = new ArrayList<>();
  private List<Reading> closed = List.of();
  private String expected = "";
  private boolean flowing;
  private int surplus;
  private @Nullable Suspect suspect;
  private @Nullable Diagnostic failure;

  public RecordReader(Lines lines, Findings findings) {
    this.lines = lines;
    this.findings = findings;
  }

  /** Names the owner of the records that follow. */
  public void readFor(Owner next) {
    owner = next;
  }

  /** Notes that the open record is a list, which people do spread over lines. */
  public void flow() {
    flowing = true;
  }

  /** Forgets the suspect, since what follows it has been read well. */
  public void acquit() {
    suspect = null;
  }

  /** Returns the record last closed. */
  public List<Reading> record() {
    return closed;
  }

  /** Returns the value last read in the open record, or null. */
  public @Nullable Reading latest() {
    return open.isEmpty() ? null : open.get(open.size() - 1);
  }

  /** Returns how many numbers the record last closed has dropped, unless they were a note. */
  public int surplus() {
    return surplus;
  }

  @Override
  public void expect(String name) {
    expected = name;
  }

  @Override
  public int integer(Token digits) {
    double number = add(digits, Fortran.real(digits.getText()));
    if (number != (int) number || number == Fortran.NO_INTEGER) {
      String fault =
          number == Math.rint(number) ? " is too large for an integer" : " must be an integer";
      throw fail(
          findings
              .at(
                  RecordCodes.BAD_NUMBER,
                  digits,
                  words().valueName() + fault + ", found " + quoted(digits.getText()))
              .withHint(words().usage()));
    } else if (digits.getType() == CrystalLexer.REAL) {
      findings.add(
          findings
              .at(
                  RecordCodes.REAL_FOR_INTEGER,
                  digits,
                  words().valueName() + " should be an integer, found " + quoted(digits.getText()))
              .withHint("Write " + (int) number + "."));
    }
    return (int) number;
  }

  @Override
  public void real(Token digits) {
    if (Double.isNaN(add(digits, Fortran.real(digits.getText())))) {
      throw fail(
          findings.at(
              RecordCodes.BAD_NUMBER, digits, quoted(digits.getText()) + " is too large a number"));
    }
  }

  @Override
  public void word(Token word) {
    if (lines.isEnd(word.getLine()) && lines.first(word.getLine()).equals(word)) {
      lines.seek(word.getTokenIndex());
      throw new Misread();
    }
    add(word, Double.NaN);
  }

  private double add(Token token, double number) {
    Reading latest = latest();
    if (latest != null && !flowing && latest.token().getLine() != token.getLine()) {
      suspect(words().shortLine(latest));
    }
    open.add(new Reading(expected, token, number));
    return number;
  }

  /**
   * Blames this mistake if reading fails before {@link #acquit}, unless there is an earlier one.
   */
  public void suspect(Diagnostic mistake) {
    if (suspect == null) {
      suspect = new Suspect(mistake, findings.mark());
    }
  }

  @Override
  public Count count(String noun) {
    Reading count = open.get(open.size() - 1);
    return new Count(count.name(), noun, count.token(), (long) count.number());
  }

  @Override
  public void endRecord() {
    Token last = open.get(open.size() - 1).token();
    Token next = lines.LT(1);
    boolean touching = next.getStartIndex() == last.getStopIndex() + 1;
    if (touching
        && Lines.isNumber(last)
        && next.getType() == CrystalLexer.UNSET
        && Lines.isNumber(lines.after(next))
        && next.getText().equals("/")) {
      throw new Misread();
    }
    int ahead = lines.numbersAhead();
    if (ahead > 0 && hasDecimalCommas(last.getLine())) {
      throw fail(
          findings
              .at(
                  RecordCodes.BAD_NUMBER,
                  open.get(0).token(),
                  "CRYSTAL takes a comma for a separator, so it misreads this line")
              .withHint("Write decimals with a point."));
    }
    surplus = Lines.isGap(lines.LT(ahead + 1)) ? ahead : 0;
    closed = open;
    open = new ArrayList<>(5);
    flowing = false;
  }

  private boolean hasDecimalCommas(int line) {
    String text = lines.text(line);
    return text.indexOf(',') >= 0
        && text.matches(
            "\\s*+([-+]?\\d++\\s++)*+[-+]?\\d++,\\d++(\\s++[-+]?\\d++(,\\d++)?)*+\\s*+");
  }

  /** Returns the warning for the numbers that the record last closed has dropped. */
  public Diagnostic dropped() {
    Token first = lines.after(closed.get(closed.size() - 1).token());
    return findings
        .at(
            RecordCodes.SURPLUS_VALUES,
            first,
            "CRYSTAL ignores the last "
                + (surplus == 1 ? "number" : surplus + " numbers")
                + " of this line, which "
                + words().subject()
                + " does not read")
        .withHint(words().usage());
  }

  /** Returns the exception that abandons the open record for this mistake. */
  public Misread fail(Diagnostic mistake) {
    failure = mistake.withSeverity(Severity.ERROR);
    return new Misread();
  }

  /** Returns the mistake of a count that is not the number of items found. */
  public Diagnostic miscount(Count count, long found) {
    return words().miscount(count, found);
  }

  private RecordMistakes words() {
    return new RecordMistakes(lines, findings, owner, expected, open);
  }

  /** Reports a mistake between records, or in its place the suspect that led to it. */
  public void report(Diagnostic mistake) {
    failure = mistake;
    report(null, mistake.span());
  }

  /**
   * Reports why reading broke, and returns the line at fault.
   *
   * @param count the list whose next item was due, if the mistake can be that it is too short
   * @param start where to point if no value has been read
   */
  public int report(@Nullable Count count, Span start) {
    Token next = lines.LT(1);
    Diagnostic mistake;
    if (failure == null && BadNumbers.isMeantAsValue(lines, next)) {
      mistake = words().notANumber(next);
    } else if (suspect != null) {
      findings.rollBack(suspect.mark());
      mistake = suspect.mistake();
    } else {
      mistake = failure != null ? failure : words().missing(next, count, start);
    }
    findings.addFatal(mistake);
    open = new ArrayList<>();
    flowing = false;
    suspect = null;
    failure = null;
    return mistake.span().line();
  }
}
