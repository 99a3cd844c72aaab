package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.quoted;

import org.cryio.basis.internal.Findings;
import org.cryio.grammars.Lines;
import org.cryio.grammars.Misread;
import org.cryio.text.Span;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds the keyword that starts a deck's geometry, and explains one that is not on line 2. */
final class DeckStart {
  private static final String CHOICES = "CRYSTAL, SLAB, POLYMER, HELIX, MOLECULE or EXTERNAL";
  private static final int LONGEST_TITLE = 20;

  private DeckStart() {}

  /** Returns the structure keyword that the line names or misspells, or null. */
  static @Nullable String keyword(Lines lines, int line) {
    String word = lines.word(line);
    if (word.isEmpty()) {
      return null;
    }
    String name = KeywordLookup.listedName("structure", word);
    return name != null ? name : Spelling.closest(word, Definitions.names("structure"));
  }

  static void find(Attempt attempt, StrayLines strays) {
    Lines lines = attempt.lines;
    Findings findings = attempt.findings;
    int second = lines.nextFilled();
    if (Definitions.has("structure", lines.word(second))) {
      strays.skipGap();
      return;
    } else if (isAlone(lines, 1)) {
      findings.addFatal(
          findings
              .at(
                  DeckCodes.MISSING_GEOMETRY,
                  lines.first(1),
                  "the deck has no title line, so CRYSTAL takes "
                      + lines.word(1)
                      + " for the title")
              .withHint("Add a title line above it."));
      lines.seekLine(1);
      return;
    }
    for (int line = second + 1; line <= LONGEST_TITLE && lines.numbers(line - 1) < 3; line++) {
      if (isAlone(lines, line)) {
        findings.addFatal(
            findings
                .at(
                    DeckCodes.MISSING_GEOMETRY,
                    lines.first(second),
                    "the title has one line only, so "
                        + lines.word(line)
                        + " must follow it at once")
                .withHint("Remove the lines between the title and " + lines.word(line) + "."));
        lines.seekLine(line);
        return;
      }
    }
    if (keyword(lines, second) == null) {
      boolean over = second > lines.count();
      findings.addFatal(
          findings.at(
              DeckCodes.MISSING_GEOMETRY,
              over ? Span.ofLine(1) : Findings.span(lines.first(second)),
              CHOICES
                  + " is due after the title, "
                  + (over ? "but the deck ends" : "found " + quoted(lines.text(second).strip()))));
      throw new Misread();
    }
    strays.skipGap();
  }

  private static boolean isAlone(Lines lines, int line) {
    return Definitions.has("structure", lines.word(line))
        && Lines.isGap(lines.after(lines.first(line)));
  }
}
