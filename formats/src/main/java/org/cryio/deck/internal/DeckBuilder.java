package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.span;

import org.cryio.deck.Block;
import org.cryio.deck.Part;
import org.cryio.grammars.Count;
import org.cryio.grammars.DeckActions;
import org.cryio.grammars.Due;
import org.cryio.grammars.Lines;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;

/** Builds the typed deck from what the deck grammar reads. */
final class DeckBuilder implements DeckActions {
  private final Attempt attempt;
  private final Lines lines;
  private final BlockEnds ends;
  private final StrayLines strays;
  private final KeywordBuilder keywords;
  private final RowBuilder rows;

  DeckBuilder(Attempt attempt) {
    this.attempt = attempt;
    lines = attempt.lines;
    ends = new BlockEnds(attempt);
    strays = new StrayLines(attempt);
    keywords = new KeywordBuilder(attempt, ends, strays);
    rows = new RowBuilder(attempt);
  }

  @Override
  public void findStructure() {
    DeckStart.find(attempt, strays);
  }

  @Override
  public void beginStructure() {
    keywords.beginStructure();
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
    keywords.beginBasisName();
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
    keywords.beforeChoice(block);
  }

  @Override
  public void beginKeyword() {
    keywords.beginKeyword();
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
    keywords.endKeyword();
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
