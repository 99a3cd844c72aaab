package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.quoted;
import static org.cryio.basis.internal.Findings.span;

import org.cryio.basis.internal.Findings;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.grammars.Lines;
import org.cryio.grammars.Misread;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Decides where blocks and the deck end, and explains missing and surplus ENDs. */
final class BlockEnds {
  private final Attempt attempt;
  private final Lines lines;
  private final Findings findings;

  BlockEnds(Attempt attempt) {
    this.attempt = attempt;
    this.lines = attempt.lines;
    this.findings = attempt.findings;
  }

  boolean blockGoesOn() {
    int line = lines.current();
    if (attempt.stopped || attempt.supposes(Guess.Kind.END_MISSPELT, line)) {
      return false;
    } else if (Lines.isGap(lines.first(line))) {
      return !attempt.isAtEnd();
    } else if (lines.isEnd(line)) {
      return isSurplus(line);
    } else if (attempt.supposes(Guess.Kind.END_MISSING, line)
        && KeywordLookup.listedName(attempt.block().name, lines.word(line)) == null) {
      return false;
    }
    return !closesGeometry(line)
        && !(attempt.blocks.get(0).isMain("geometry") && attempt.look.startsSet(line));
  }

  private boolean closesGeometry(int line) {
    return attempt.block().isMain("geometry") && namesBasis(line);
  }

  /** Returns whether the line is BASISSET, or a slip for it. */
  boolean namesBasis(int line) {
    String word = lines.word(line);
    return word.startsWith("BASISSET")
        || (word.length() > 6 && KeywordLookup.isSlip(word, "BASISSET"));
  }

  private boolean isSurplus(int line) {
    return attempt.supposes(Guess.Kind.END_SURPLUS, line) || emptiesScf(line);
  }

  /** An SCF block that is closed at once, with its keywords after that, is never what was meant. */
  private boolean emptiesScf(int line) {
    if (!attempt.block().isMain("scf") || !attempt.block().keywords.isEmpty()) {
      return false;
    }
    int next = lines.filledFrom(line + 1);
    return Definitions.has(
        "scf", lines.word(lines.isEnd(next) ? lines.filledFrom(next + 1) : next));
  }

  void reportSurplus() {
    int line = lines.current();
    Keyword named = basisName();
    if (emptiesScf(line) && named != null) {
      // The manual does not say whether END follows the shells of CUSTOM.
      if (named.parts().size() == 1) {
        findings.addFatal(
            findings.at(
                DeckCodes.END_AFTER_BASIS_NAME,
                lines.first(line),
                "this END closes the SCF block, so CRYSTAL ignores all that follows it"));
      }
      return;
    }
    // Of several ENDs in a row, the last is the one that looks out of place.
    int last = line;
    while (lines.isEnd(last + 1) && !emptiesScf(line)) {
      last++;
    }
    String message =
        last == line
            ? "this END closes " + attempt.block().title() + " too early"
            : "there is one END too many here";
    findings.addFatal(findings.at(DeckCodes.SURPLUS_END, lines.first(last), message));
  }

  @Nullable Keyword basisName() {
    for (Part part : attempt.parts) {
      if (part instanceof Keyword keyword && keyword.canonical().equals("BASISSET")) {
        return keyword;
      }
    }
    return null;
  }

  /** Takes note of the END on the current line, or leaves the block if there is none. */
  void terminator() {
    int line = lines.current();
    if (attempt.supposes(Guess.Kind.END_MISSPELT, line)) {
      findings.addFatal(KeywordLookup.misspelt(findings, lines.first(line), "END"));
    } else if (attempt.stopped || !lines.isEnd(line)) {
      throw new Misread();
    }
    attempt.records.acquit();
    attempt.block().end = span(lines.first(line));
    attempt.lastEnd = line;
    attempt.lastClosed = attempt.block().title();
    attempt.previous = null;
  }

  void notClosed() {
    OpenBlock block = attempt.block();
    int line = lines.nextFilled();
    if (attempt.stopped || attempt.ranOut) {
      return;
    } else if (closesGeometry(line)) {
      block.end = span(lines.first(line));
    } else if (line <= lines.count()) {
      String next =
          attempt.look.startsSet(line) ? "the basis sets" : quoted(lines.first(line).getText());
      findings.addFatal(
          explained(
              findings.at(
                  DeckCodes.MISSING_END,
                  lines.first(line),
                  block.title() + " needs an END before " + next),
              "Add END above this line."));
    } else {
      Diagnostic mistake =
          explained(
              findings.at(
                  DeckCodes.MISSING_END,
                  lastLine(),
                  "the deck ends, but " + block.title() + " has no END"),
              "Add END after this line.");
      if (block.isMain("properties")) {
        findings.add(mistake.withSeverity(Severity.WARNING));
      } else {
        findings.addFatal(mistake);
        attempt.ranOut = true;
      }
    }
  }

  private Diagnostic explained(Diagnostic mistake, String cure) {
    boolean closedInner =
        attempt.block().keywords.stream()
            .map(Keyword::block)
            .anyMatch(inner -> inner != null && inner.end().line() == attempt.lastEnd);
    return mistake.withHint(
        closedInner && attempt.lastEnd > 0
            ? cure
                + " The END on line "
                + attempt.lastEnd
                + " only closes "
                + attempt.lastClosed
                + "."
            : cure);
  }

  private Span lastLine() {
    int line = lines.count();
    while (line > 1 && Lines.isGap(lines.first(line))) {
      line--;
    }
    return span(lines.first(line));
  }

  /** Returns whether the deck ends after a keyword that stops CRYSTAL. */
  boolean endsHere() {
    attempt.suggest(Guess.Kind.STOPS_EARLY, 0);
    return attempt.isAtEnd() || attempt.supposes(Guess.Kind.STOPS_EARLY, 0);
  }

  boolean reaches(String block) {
    if (attempt.stopped || attempt.ranOut) {
      return false;
    } else if (has("geometry", "TESTGEOM") || has("basis", "TESTBS")) {
      return !endsHere()
          || (block.equals("scf")
              && has("geometry", "TESTGEOM")
              && attempt.parts.size() > 2
              && !attempt.isAtEnd());
    }
    return true;
  }

  /** Returns whether one of the deck's own blocks, already read, has this keyword. */
  boolean has(String block, String canonical) {
    for (Part part : attempt.parts) {
      if (part instanceof Block read && read.name().equals(block) && read.has(canonical)) {
        return true;
      }
    }
    return false;
  }

  void beforeBasis() {
    int line = lines.nextFilled();
    if (attempt.basis.setIsNext()) {
      return;
    }
    attempt.suggest(Guess.Kind.END_SURPLUS, attempt.lastEnd);
    boolean over = line > lines.count();
    String message =
        over
            ? "the deck ends after the geometry block"
            : "basis sets are due after the geometry block, found "
                + quoted(lines.text(line).strip());
    findings.addFatal(
        findings.at(DeckCodes.MISSING_BASIS, over ? lastLine() : span(lines.first(line)), message));
    // One END too many explains the deck as well as a missing basis does, and better if sets
    // follow.
    for (int next = line; next <= lines.count() && attempt.doubts == 0; next++) {
      attempt.doubts += attempt.look.startsSet(next) || lines.word(next).equals("BASISSET") ? 1 : 0;
    }
    throw new Misread();
  }
}
