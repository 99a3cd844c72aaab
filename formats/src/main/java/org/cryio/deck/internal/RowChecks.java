package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.quoted;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.basis.internal.RecordReader;
import org.cryio.deck.Value;
import org.cryio.grammars.Count;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Letters;

/** Judges a record that has been read: the ranges of its values, and the numbers it dropped. */
final class RowChecks {
  private final Attempt attempt;
  private final RecordReader records;

  RowChecks(Attempt attempt) {
    this.attempt = attempt;
    this.records = attempt.records;
  }

  void check(OpenKeyword keyword, List<Value> row) {
    Definition definition = keyword.definition;
    if (definition == null) {
      return;
    }
    if (row.get(0).name().equals("NATR") && attempt.lines.numbers(row.get(0).span().line()) >= 4) {
      records.suspect(
          attempt
              .findings
              .at(
                  RecordCodes.MISSING_VALUE,
                  row.get(0).span(),
                  "the number of atoms is due here, but this is an atom: a line above is missing")
              .withHint(definition.usage()));
    }
    if (records.surplus() > 0) {
      checkSurplus(keyword, definition, row);
    }
    for (Value value : row) {
      Range range = definition.range(value.name());
      if (range != null && !range.holds(value.number())) {
        String message = keyword.canonical + ": " + range + ", found " + value.text();
        attempt.findings.add(
            attempt
                .findings
                .at(RecordCodes.OUT_OF_RANGE, value.span(), message)
                .withSeverity(range.strict() ? Severity.ERROR : Severity.WARNING)
                .withHint(definition.meaning() + "."));
      } else if (!value.isNumber()) {
        checkChoice(definition, value);
      }
    }
  }

  private void checkChoice(Definition definition, Value value) {
    for (Step step : definition.steps()) {
      if (step instanceof Step.Field field
          && field.name().equals(value.name())
          && !field.choices().isEmpty()
          && !field.choices().contains(Letters.upper(value.text()))) {
        String message =
            definition.keyword()
                + ": "
                + field.name()
                + " must be one of "
                + String.join(", ", field.choices())
                + ", found "
                + quoted(value.text());
        attempt.findings.add(attempt.findings.at(RecordCodes.OUT_OF_RANGE, value.span(), message));
      }
    }
  }

  private void checkSurplus(OpenKeyword keyword, Definition definition, List<Value> row) {
    if (definition.usesPeriodicity() && attempt.periodicityIsGuessed) {
      // A lower periodicity must fit exactly, or it would excuse a matrix that lacks a row.
      attempt.doubts += attempt.periodicity < 3 ? Attempt.ERROR_COST + 1 : 1;
    }
    LayoutWalk.Run run = keyword.walk == null ? null : keyword.walk.lastRun();
    Diagnostic warning = records.dropped();
    String matrix = keyword.matrixTooLarge();
    if (matrix != null) {
      warning =
          attempt
              .findings
              .at(RecordCodes.SURPLUS_VALUES, keyword.token, matrix)
              .withHint(keyword.usage());
      records.suspect(
          attempt
              .findings
              .at(RecordCodes.WRONG_COUNT, keyword.token, matrix)
              .withHint(keyword.usage()));
    } else if (row.get(0).name().equals("CELL") && refusesCell(keyword, row)) {
      return;
    } else if (run != null && run.count() != null && !run.repeat().wholeRecords()) {
      warning = listSurplus(run.count(), run.repeat().width(), row, warning);
    } else if (row.get(0).span().line() != row.get(row.size() - 1).span().line()) {
      records.suspect(warning.withSeverity(Severity.ERROR));
    }
    if (!keyword.warnedOfSurplus) {
      keyword.warnedOfSurplus = true;
      attempt.findings.add(warning);
    }
  }

  /** A list that runs into a further line and leaves numbers there may also be too short. */
  private Diagnostic listSurplus(Count count, int width, List<Value> row, Diagnostic general) {
    int lastLine = row.get(row.size() - 1).span().line();
    long onLastLine = row.stream().filter(value -> value.span().line() == lastLine).count();
    if (onLastLine < row.size() && onLastLine % width == 0) {
      records.suspect(records.miscount(count, count.declared() - onLastLine / width));
    }
    if (records.surplus() % width != 0) {
      return general;
    }
    Diagnostic miscount = records.miscount(count, count.declared() + records.surplus() / width);
    return attempt
        .findings
        .at(
            RecordCodes.SURPLUS_VALUES,
            miscount.span(),
            miscount.message() + "; CRYSTAL ignores the surplus")
        .withHint(miscount.hint());
  }

  private boolean refusesCell(OpenKeyword keyword, List<Value> row) {
    List<Double> typed = new ArrayList<>();
    Token token = records.record().get(0).token();
    for (int i = attempt.lines.numbersFrom(token); i > 0; i--, token = attempt.lines.after(token)) {
      typed.add(Fortran.real(token.getText()));
    }
    if (typed.size() != 6 || keyword.cell.size() != row.size()) {
      return false;
    }
    // Free parameters that are merely padded, with a zero or an angle in third place, do no harm.
    boolean wholeCell =
        typed.stream().allMatch(number -> number > 0)
            && (typed.get(2) < 60 || typed.get(2) > 180)
            && (keyword.cell.size() > 2 || typed.get(0).equals(typed.get(1)));
    boolean anglesMixedUp =
        keyword.cell.size() < 3
            || row.get(row.size() - 1).number() == 90
            || keyword.canonical.equals("SLAB");
    String misread = wholeCell && anglesMixedUp ? CellRule.misread(keyword.cell, row, typed) : null;
    if (misread != null) {
      attempt.findings.add(
          attempt
              .findings
              .at(
                  DeckCodes.CELL_MISREAD,
                  row.get(0).span(),
                  "all six cell parameters are given, so CRYSTAL reads " + misread)
              .withHint("For this group give only: " + String.join(" ", keyword.cell) + "."));
    }
    return misread != null;
  }
}
