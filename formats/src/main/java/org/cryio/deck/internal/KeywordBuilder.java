package org.cryio.deck.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.grammars.Lines;
import org.cryio.text.Severity;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Opens and closes keywords. */
final class KeywordBuilder {
  private final Attempt attempt;
  private final Lines lines;
  private final BlockEnds ends;
  private final StrayLines strays;
  private final KeywordLookup lookup;

  /** The block that the next keyword is chosen from, if it is not one of the open block. */
  private @Nullable String choice;

  private boolean warnedOfIndent;

  KeywordBuilder(Attempt attempt, BlockEnds ends, StrayLines strays) {
    this.attempt = attempt;
    this.ends = ends;
    this.strays = strays;
    lines = attempt.lines;
    lookup = new KeywordLookup(attempt);
  }

  void beginStructure() {
    Token token = lines.LT(1);
    String name = requireNonNull(DeckStart.keyword(lines, lines.current()));
    if (KeywordLookup.listedName("structure", lines.word(lines.current())) == null) {
      attempt.findings.addFatal(KeywordLookup.misspelt(attempt.findings, token, name));
    }
    push(new OpenKeyword(token, name, name, Definitions.get("structure", name), true), true);
  }

  void beginBasisName() {
    strays.skipGap();
    if (!lines.word(lines.current()).startsWith("BASISSET")) {
      attempt.findings.addFatal(KeywordLookup.misspelt(attempt.findings, lines.LT(1), "BASISSET"));
    }
    Block geometry = (Block) attempt.parts.get(1);
    if (geometry.end().line() != lines.current() && geometry.end().line() > 0) {
      attempt.findings.add(
          attempt.findings.at(
              DeckCodes.END_BEFORE_BASISSET,
              geometry.end(),
              "BASISSET closes the geometry block, which this END has closed already"));
    }
    push(
        new OpenKeyword(
            lines.LT(1), "BASISSET", "BASISSET", Definitions.get("geometry", "BASISSET"), true),
        true);
  }

  void beforeChoice(String block) {
    strays.skipGap();
    int line = lines.current();
    String word = lines.word(line);
    boolean fits =
        block.equals("structure")
            ? DeckStart.keyword(lines, line) != null
            : Definitions.has(block, word)
                || (strays.isKeyword(line)
                    && !lines.isEnd(line)
                    && !Definitions.has(
                        attempt.blocks.isEmpty() ? "scf" : attempt.block().name, word));
    if (!fits) {
      OpenKeyword owner = attempt.keyword();
      throw attempt.records.fail(
          attempt
              .findings
              .at(
                  RecordCodes.MISSING_VALUE,
                  owner.token,
                  owner.canonical + " lacks the keyword that must follow it")
              .withHint(owner.usage()));
    }
    choice = block;
  }

  void beginKeyword() {
    boolean chosen = choice != null;
    String block = choice != null ? choice : attempt.block().name;
    OpenKeyword keyword = lookup.open(block, chosen);
    Definition definition = keyword.definition;
    if (definition != null) {
      keyword.scope = new Scope(attempt.keywords.isEmpty() ? null : attempt.keyword().scope);
      keyword.walk =
          new LayoutWalk(definition, keyword.scope, new Lookahead(lines, block), attempt.records);
      if (definition.usesPeriodicity()) {
        keyword.scope.put("DIM", attempt.periodicity);
        for (int lower = 2; attempt.periodicityIsGuessed && lower >= 0; lower--) {
          attempt.suggest(Guess.Kind.PERIODICITY, lower);
        }
      }
      noteValuesOnLine(keyword, definition);
    }
    push(keyword, chosen);
  }

  private void push(OpenKeyword keyword, boolean chosen) {
    keyword.chosen = chosen;
    choice = null;
    attempt.keywords.add(keyword);
    if (++attempt.keywordsRead > DeckReader.MOST_KEYWORDS) {
      throw TextCodes.TOO_LARGE.refuse(
          attempt.file,
          keyword.token.getLine(),
          "the deck has more than " + DeckReader.MOST_KEYWORDS + " keywords");
    }
    attempt.records.acquit();
    attempt.records.readFor(keyword);
    if (keyword.token.getCharPositionInLine() > 0 && !warnedOfIndent) {
      warnedOfIndent = true;
      attempt.findings.add(
          attempt.findings.at(
              DeckCodes.INDENTED_KEYWORD,
              keyword.token,
              keyword.canonical + " does not start in the first column"));
    }
  }

  /**
   * A few blocks have readers of their own, and DFTD3's has been seen to take {@code VERSION 3}.
   */
  private void noteValuesOnLine(OpenKeyword keyword, Definition definition) {
    Token next = lines.after(keyword.token);
    if (Lines.isGap(next)
        || definition.steps().isEmpty()
        || !(definition.steps().get(0) instanceof Step.Field first)) {
      return;
    }
    int below = lines.filledFrom(next.getLine() + 1);
    boolean beside =
        first.type().isNumeric()
            ? Lines.isNumber(next) && lines.numbers(below) == 0
            : first.type() == Step.Type.NAME
                && (lines.isEnd(below) || Definitions.has(definition.block(), lines.word(below)));
    if (beside) {
      keyword.valuesShareLine = true;
      attempt.findings.add(
          attempt
              .findings
              .at(
                  DeckCodes.VALUES_BESIDE_KEYWORD,
                  next,
                  "the values of " + keyword.canonical + " belong on the next line")
              .withSeverity(
                  List.of("dftd3", "gcp", "printout").contains(definition.block())
                      ? Severity.WARNING
                      : Severity.ERROR));
    }
  }

  void endKeyword() {
    OpenKeyword open = attempt.keywords.remove(attempt.keywords.size() - 1);
    Keyword keyword = open.finish();
    if (open.chosen) {
      attempt.openParts().add(keyword);
    } else {
      attempt.block().keywords.add(keyword);
    }
    if (!attempt.keywords.isEmpty()) {
      attempt.records.readFor(attempt.keyword());
      attempt.keyword().listed &= open.listed || !open.chosen;
    }
    if (open.definition != null && open.definition.number("dim") >= 0) {
      attempt.periodicity = open.definition.number("dim");
      attempt.periodicityIsGuessed = false;
    }
    attempt.previous = keyword.block() == null ? open : null;
    attempt.stopped |= open.canonical.equals("STOP") && ends.endsHere();
  }
}
