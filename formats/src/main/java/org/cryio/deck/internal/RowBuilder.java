package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.quoted;
import static org.cryio.basis.internal.Findings.span;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.basis.internal.RecordReader.Reading;
import org.cryio.deck.Part;
import org.cryio.deck.Value;
import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.Due;
import org.cryio.grammars.Lines;
import org.cryio.text.Span;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.jspecify.annotations.Nullable;

/** Adds records to the open keyword, and works out what it reads next. */
final class RowBuilder {
  private final Attempt attempt;
  private final Lines lines;
  private final RowChecks checks;

  RowBuilder(Attempt attempt) {
    this.attempt = attempt;
    lines = attempt.lines;
    checks = new RowChecks(attempt);
  }

  void advance() {
    OpenKeyword keyword = attempt.keyword();
    if (keyword.walk != null) {
      keyword.walk.advance();
      makeDue(keyword, keyword.walk.due());
    } else if (keyword.due != Due.BLOCK && isUnknownRow(lines.nextFilled())) {
      keyword.due = Due.ANY_VALUES;
    } else {
      keyword.due =
          keyword.opensUnlistedBlock && keyword.due != Due.BLOCK ? Due.BLOCK : Due.NOTHING;
      keyword.dueName = OpenBlock.UNLISTED;
    }
  }

  private boolean isUnknownRow(int line) {
    return lines.numbers(line) > 0 && !attempt.look.startsSet(line);
  }

  void skipRecords() {
    OpenKeyword keyword = attempt.keyword();
    if (keyword.walk != null) {
      keyword.walk.skipRecords();
      makeDue(keyword, keyword.walk.due());
    }
  }

  private static void makeDue(OpenKeyword keyword, @Nullable Step step) {
    if (step instanceof Step.Field field) {
      keyword.dueName = field.name();
      keyword.due =
          switch (field.type()) {
            case INTEGER -> Due.INTEGER;
            case REAL -> Due.REAL;
            case WORD -> Due.WORD;
            case LINE, NAME -> Due.TEXT;
          };
    } else if (step instanceof Step.Choice choice) {
      keyword.dueName = choice.block();
      keyword.due = Due.KEYWORD;
    } else if (step instanceof Step.Nested nested) {
      keyword.dueName = nested.block();
      keyword.due = Due.BLOCK;
    } else {
      keyword.due =
          step == null ? Due.NOTHING : step instanceof Step.Basis ? Due.BASIS : Due.END_OF_RECORD;
    }
  }

  void addRow() {
    OpenKeyword keyword = attempt.keyword();
    List<Value> row = new ArrayList<>();
    for (Reading read : attempt.records.record()) {
      row.add(new Value(read.name(), read.token().getText(), read.number(), span(read.token())));
    }
    checks.check(keyword, row);
    keyword.parts.add(new Part.Row(row));
    if (keyword.walk == null && keyword.atoms == null) {
      for (Value value : row) {
        keyword.scope.put(value.name(), value.number());
      }
    }
  }

  void addText(String name) {
    OpenKeyword keyword = attempt.keyword();
    if (keyword.valuesShareLine) {
      Token start = lines.LT(1);
      String word = firstWord(lines.text(start.getLine()).substring(start.getCharPositionInLine()));
      addText(
          name, word, new Span(start.getLine(), start.getCharPositionInLine() + 1, word.length()));
      return;
    }
    boolean title = name.equals("TITLE");
    int line = title ? lines.current() : lines.nextFilled();
    String whole = lines.text(line);
    if (line > lines.count() || (!title && isNoName(line, name))) {
      String found =
          line > lines.count()
              ? "the file ends"
              : "line " + line + " holds " + quoted(whole.strip());
      throw attempt.records.fail(
          attempt
              .findings
              .at(
                  RecordCodes.MISSING_VALUE,
                  keyword.token,
                  keyword.canonical + " lacks its " + name + ": " + found + " where that is due")
              .withHint(
                  name.equals("SYMBOL")
                      ? "With IFLAG 1 give a symbol such as P 21/C; with IFLAG 0, the group's number."
                      : keyword.usage()));
    } else if (line > lines.current()
        && lines.first(lines.current()).getType() == CrystalLexer.EOL) {
      attempt.findings.add(
          attempt.findings.at(
              DeckCodes.BLANK_LINE,
              Span.ofLine(lines.current()),
              "a blank line stands where " + keyword.canonical + "'s " + name + " is due"));
    }
    String text =
        title ? whole.strip() : name.equals("SYMBOL") ? CellRule.symbol(whole) : firstWord(whole);
    lines.seekLine(line);
    attempt.textLines.add(line);
    addText(name, text, new Span(line, whole.indexOf(text) + 1, text.length()));
  }

  private void addText(String name, String text, Span span) {
    attempt.keyword().scope.put(name, text);
    attempt.keyword().parts.add(new Part.Row(List.of(new Value(name, text, Double.NaN, span))));
  }

  private static String firstWord(String line) {
    List<String> words = Head.words(line);
    return words.isEmpty() ? "" : words.get(0);
  }

  private boolean isNoName(int line, String name) {
    String word = lines.word(line);
    if (name.equals("SYMBOL")) {
      return word.isEmpty() || CellRule.symbol(lines.text(line)).isEmpty() || word.equals("END");
    }
    return word.equals("END")
        || (attempt.keyword().canonical.equals("BASISSET")
            && (Definitions.has("scf", word) || attempt.look.startsSet(line)));
  }

  /** Nothing says where such a record ends, so all of its line is kept but a comment. */
  void addUnknownRow() {
    lines.seekLine(lines.nextFilled());
    List<Value> row = new ArrayList<>();
    for (Token token = lines.LT(1); !Lines.isGap(token); token = lines.after(token)) {
      row.add(
          new Value(
              "",
              token.getText(),
              Lines.isNumber(token) ? Fortran.real(token.getText()) : Double.NaN,
              span(token)));
    }
    attempt.keyword().parts.add(new Part.Row(row));
  }
}
