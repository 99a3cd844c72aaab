package org.cryio.deck.internal;

import static java.util.Objects.requireNonNull;
import static org.cryio.basis.internal.Findings.span;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.grammars.Count;
import org.cryio.grammars.DeckActions;
import org.cryio.grammars.Due;
import org.cryio.grammars.Lines;
import org.cryio.text.Limits;
import org.cryio.text.Severity;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Builds the typed deck from what the deck grammar reads. */
final class DeckBuilder implements DeckActions {
  private final Attempt attempt;
  private final Lines lines;
  private final BlockEnds ends;
  private final StrayLines strays;
  private final KeywordLookup lookup;
  private final RowBuilder rows;

  /** The block that the next keyword is chosen from, if it is not one of the open block. */
  private @Nullable String choice;

  private boolean warnedOfIndent;

  DeckBuilder(Attempt attempt) {
    this.attempt = attempt;
    lines = attempt.lines;
    ends = new BlockEnds(attempt);
    strays = new StrayLines(attempt);
    lookup = new KeywordLookup(attempt);
    rows = new RowBuilder(attempt);
  }

  @Override
  public void findStructure() {
    DeckStart.find(attempt, strays);
  }

  @Override
  public void beginStructure() {
    Token token = lines.LT(1);
    String name = requireNonNull(DeckStart.keyword(lines, lines.current()));
    if (KeywordLookup.listedName("structure", lines.word(lines.current())) == null) {
      attempt.findings.addFatal(KeywordLookup.misspelt(attempt.findings, token, name));
    }
    push(new OpenKeyword(token, name, name, Definitions.get("structure", name), true), true);
  }

  private void push(OpenKeyword keyword, boolean chosen) {
    keyword.chosen = chosen;
    choice = null;
    attempt.keywords.add(keyword);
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

  @Override
  public boolean keywordIs(String canonical) {
    return attempt.keyword().canonical.equals(canonical);
  }

  @Override
  public int freeCellParameters() {
    OpenKeyword structure = attempt.keyword();
    structure.cell = CellRule.free(structure.canonical, structure.scope);
    return structure.cell.isEmpty()
        ? Math.max(1, lines.numbers(lines.nextFilled()))
        : structure.cell.size();
  }

  @Override
  public void beginAtoms(Count atoms) {
    attempt.keyword().atoms = atoms;
  }

  @Override
  public boolean basisNameIsNext() {
    return !attempt.stopped
        && ends.namesBasis(lines.nextFilled())
        && !attempt.supposes(Guess.Kind.STOPS_EARLY, 0);
  }

  @Override
  public void beginBasisName() {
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

  @Override
  public boolean basisIsCustom() {
    return "CUSTOM".equalsIgnoreCase(attempt.keyword().scope.word("NAME"));
  }

  @Override
  public boolean reaches(String block) {
    return ends.reaches(block);
  }

  @Override
  public void beforeBasis() {
    ends.beforeBasis();
  }

  @Override
  public void addBasis() {
    attempt.openParts().add(new Part.Basis(attempt.basis.sets(), attempt.basis.end()));
    attempt.ranOut |= attempt.isAtEnd() && !attempt.findings.isComplete();
    attempt.previous = null;
  }

  @Override
  public boolean secondInputIsNext() {
    return (ends.has("scf", "FIXINDEX") || ends.has("geometry", "RUNCONFS"))
        && Definitions.has("afterscf", lines.word(lines.nextFilled()));
  }

  @Override
  public void beginBlock(String name) {
    attempt.blocks.add(new OpenBlock(name, attempt.keywords.isEmpty() ? null : attempt.keyword()));
    if (!name.equals("geometry")) {
      attempt.previous = null;
    }
    if (attempt.blocks.size() > Limits.NESTING) {
      throw TextCodes.TOO_LARGE.refuse(
          attempt.file,
          lines.current() - 1,
          "blocks are nested more than " + Limits.NESTING + " deep");
    }
  }

  @Override
  public boolean blockGoesOn() {
    return ends.blockGoesOn();
  }

  @Override
  public boolean keywordIsNext() {
    return !lines.isEnd(lines.current()) && strays.isKeyword(lines.current());
  }

  @Override
  public void passOver() {
    int line = lines.current();
    if (Lines.isGap(lines.first(line))) {
      strays.skipGap();
      lines.seekLine(lines.current() - 1);
    } else if (lines.isEnd(line)) {
      ends.reportSurplus();
    } else {
      strays.reportValues();
    }
  }

  @Override
  public void terminator() {
    ends.terminator();
  }

  @Override
  public void notClosed() {
    ends.notClosed();
  }

  @Override
  public void endBlock() {
    OpenBlock block = attempt.blocks.remove(attempt.blocks.size() - 1);
    attempt.openParts().add(new Block(block.name, block.keywords, block.end));
  }

  @Override
  public void beforeChoice(String block) {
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

  @Override
  public void beginKeyword() {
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

  @Override
  public boolean valuesShareLine() {
    return attempt.keyword().valuesShareLine;
  }

  @Override
  public void advance() {
    rows.advance();
  }

  @Override
  public Due due() {
    return attempt.keyword().due;
  }

  @Override
  public String dueName() {
    return attempt.keyword().dueName;
  }

  @Override
  public void addRow() {
    rows.addRow();
  }

  @Override
  public void addText(String name) {
    rows.addText(name);
  }

  @Override
  public void addUnknownRow() {
    rows.addUnknownRow();
  }

  @Override
  public void endKeyword() {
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

  @Override
  public void recover() {
    OpenKeyword keyword = attempt.keyword();
    Count count =
        keyword.walk != null
            ? keyword.walk.countAtItem()
            : attempt.records.latest() == null ? keyword.atoms : null;
    attempt.records.report(count, span(keyword.token));
    strays.resume();
    rows.skipRecords();
  }

  @Override
  public void giveUp() {
    lines.seekLine(lines.count() + 1);
  }
}
