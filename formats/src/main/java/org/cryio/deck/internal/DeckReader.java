package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.basis.internal.Tokens;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.PropertiesDeck;
import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.DeckParser;
import org.cryio.grammars.Lines;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads decks. A deck's mistakes are in its diagnostics; only one past the limits is refused.
 *
 * <p>Some things cannot be told where they stand: whether a keyword is misplaced or an END is
 * missing, or how periodic an EXTERNAL geometry is. A deck that does not read cleanly is read again
 * under each {@link Guess} that its troubles suggest, and the reading with the fewest is kept.
 */
public final class DeckReader {
  /** Keywords in one deck. */
  public static final int MOST_KEYWORDS = 5_000;

  private static final int MOST_ATTEMPTS = 40;

  /** An unknown keyword is slow to look up, and so this many keywords count as one more attempt. */
  private static final int KEYWORDS_PER_ATTEMPT = 200;

  /** Tokens that all the attempts may read together, which keeps a huge deck's refusal quick. */
  private static final int TOKEN_BUDGET = 2_000_000;

  private static final int IGNORED_KEYWORD_COST = 10;

  private final String file;
  private final Lines lines;
  private final boolean properties;
  private int attemptsLeft;

  private record Reading(Attempt attempt, String trailingText) {}

  private DeckReader(TextFile file, boolean properties) {
    this.file = file.name();
    this.properties = properties;
    lines = Tokens.of(file);
    attemptsLeft = Math.min(MOST_ATTEMPTS, TOKEN_BUDGET / lines.size());
  }

  /** Reads a deck of the {@code crystal} program. */
  public static Deck read(TextFile file) {
    DeckReader reader = new DeckReader(file, false);
    Reading reading = reader.best();
    List<Part> parts = reading.attempt().parts;
    Keyword named = keyword(parts, "geometry");
    Keyword structure =
        parts.isEmpty()
            ? new Keyword("EXTERNAL", "EXTERNAL", true, Span.NONE, List.of())
            : (Keyword) parts.get(0);
    return new Deck(
        reader.lines.text(1).strip(),
        structure,
        block(parts, "geometry"),
        named == null ? null : named.find("NAME"),
        sets(named == null ? parts : named.parts()),
        block(parts, "basis"),
        block(parts, "scf"),
        keyword(parts, "afterscf"),
        reading.trailingText(),
        reading.attempt().findings.sorted(),
        reading.attempt().findings.isComplete());
  }

  /** Reads a deck of the {@code properties} program. */
  public static PropertiesDeck readProperties(TextFile file) {
    Reading reading = new DeckReader(file, true).best();
    Attempt attempt = reading.attempt();
    return new PropertiesDeck(
        block(attempt.parts, "properties"),
        reading.trailingText(),
        attempt.findings.sorted(),
        attempt.findings.isComplete());
  }

  private Reading best() {
    Reading best = readUnder(List.of());
    boolean improved = true;
    while (improved && best.attempt().cost() > 0) {
      Attempt base = best.attempt();
      improved = false;
      for (Guess lead : base.leads) {
        boolean needless = lead.kind() == Guess.Kind.STOPS_EARLY && base.findings.isComplete();
        if (!needless && attemptsLeft-- > 0 && best.attempt().cost() > 0) {
          List<Guess> guesses = new ArrayList<>(base.guesses);
          guesses.add(lead);
          Reading other = readUnder(guesses);
          if (other.attempt().cost() < best.attempt().cost()) {
            best = other;
            improved = true;
          }
        }
      }
      if (best.attempt().supposes(Guess.Kind.STOPS_EARLY, 0) && base.parts.size() > 2) {
        mentionMistakesPastStop(base, best.attempt());
      }
    }
    return best;
  }

  /** They do no harm in this run, but they will once the keyword that stops it is taken out. */
  private static void mentionMistakesPastStop(Attempt whole, Attempt stopped) {
    for (Diagnostic mistake : whole.findings.sorted()) {
      if (mistake.isError()
          && mistake.span().line() >= stopped.firstUnread
          && !whole.supposes(Guess.Kind.STOPS_EARLY, 0)) {
        stopped.findings.add(mistake.withSeverity(Severity.WARNING));
      }
    }
  }

  private Reading readUnder(List<Guess> guesses) {
    Attempt attempt = new Attempt(file, lines, guesses);
    DeckParser parser =
        DeckParser.over(lines, attempt.records, attempt.basis, new DeckBuilder(attempt));
    if (properties) {
      parser.propertiesDeck();
    } else if (lines.count() == 0) {
      attempt.findings.addFatal(
          attempt.findings.at(DeckCodes.MISSING_GEOMETRY, Span.ofLine(1), "the deck is empty"));
    } else {
      parser.crystalDeck();
    }
    attemptsLeft -= attempt.keywordsRead / KEYWORDS_PER_ATTEMPT;
    int unread = lines.current();
    attempt.firstUnread = unread;
    // A spare END is harmless, but it may close a block that an unknown keyword opens.
    attempt.doubts += lines.isEnd(unread) && attempt.hasLead(Guess.Kind.OPENS_BLOCK) ? 1 : 0;
    warnOfComments(attempt, unread);
    warnOfIgnoredKeywords(attempt, unread);
    String trailing = lines.textFrom(unread).stripTrailing();
    return new Reading(attempt, trailing.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private void warnOfComments(Attempt attempt, int unread) {
    for (int line = properties ? 1 : 2; line < unread; line++) {
      if (lines.first(line).getType() == CrystalLexer.COMMENT
          && !attempt.textLines.contains(line)) {
        attempt.findings.add(
            attempt.findings.at(
                DeckCodes.COMMENT_LINE, lines.first(line), "CRYSTAL does not take comment lines"));
        return;
      }
    }
  }

  private void warnOfIgnoredKeywords(Attempt attempt, int unread) {
    for (int line = unread; line <= Math.min(lines.count(), unread + MOST_KEYWORDS); line++) {
      String word = lines.word(line);
      if (!word.isEmpty()
          && Lines.isGap(lines.after(lines.first(line)))
          && !lines.isEnd(line)
          && !Definitions.named(word).isEmpty()) {
        boolean early = attempt.supposes(Guess.Kind.STOPS_EARLY, 0);
        String why =
            early
                ? "CRYSTAL is told to stop before it, and what follows that is no valid deck"
                : "the END on line " + attempt.lastEnd + " closes the deck";
        attempt.findings.add(
            attempt
                .findings
                .at(DeckCodes.AFTER_LAST_END, lines.first(line), word + " has no effect: " + why)
                .withHint(
                    early
                        ? "Remove TESTGEOM, TESTBS or STOP to have the rest checked."
                        : DeckCodes.AFTER_LAST_END.cure()));
        attempt.doubts += IGNORED_KEYWORD_COST;
        return;
      }
    }
  }

  private static Block block(List<Part> parts, String name) {
    for (Part part : parts) {
      if (part instanceof Block block && block.name().equals(name)) {
        return block;
      }
    }
    return Block.absent(name);
  }

  /** Returns the keyword of this block that stands between the deck's own blocks. */
  private static @Nullable Keyword keyword(List<Part> parts, String block) {
    for (int i = 1; i < parts.size(); i++) {
      if (parts.get(i) instanceof Keyword keyword && Definitions.has(block, keyword.canonical())) {
        return keyword;
      }
    }
    return null;
  }

  private static List<BasisSet> sets(List<Part> parts) {
    for (Part part : parts) {
      if (part instanceof Part.Basis basis) {
        return basis.sets();
      }
    }
    return List.of();
  }
}
