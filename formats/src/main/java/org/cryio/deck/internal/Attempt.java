package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.internal.BasisBuilder;
import org.cryio.basis.internal.BasisLines;
import org.cryio.basis.internal.Findings;
import org.cryio.basis.internal.RecordReader;
import org.cryio.deck.Part;
import org.cryio.grammars.Lines;
import org.jspecify.annotations.Nullable;

/** The state of one reading of a deck, under some guesses. */
final class Attempt {
  /** What an error costs a reading. Doubts that are only warnings cost less. */
  static final int ERROR_COST = 100;

  private static final int MOST_LEADS = 12;

  final String file;
  final Lines lines;
  final BasisLines look;
  final Findings findings;
  final RecordReader records;
  final BasisBuilder basis;
  final List<Guess> guesses;

  /** Further guesses that this reading's troubles suggest. */
  final List<Guess> leads = new ArrayList<>();

  /** The deck's own parts, in order. */
  final List<Part> parts = new ArrayList<>();

  final List<OpenBlock> blocks = new ArrayList<>();
  final List<OpenKeyword> keywords = new ArrayList<>();

  /** The lines that were read as text, and so are no comments whatever they start with. */
  final List<Integer> textLines = new ArrayList<>();

  /** The keyword last finished, which stray numbers may be meant for. */
  @Nullable OpenKeyword previous;

  /** The END last read, and the block that it closed. */
  int lastEnd;

  String lastClosed = "";
  int periodicity;
  boolean periodicityIsGuessed = true;
  boolean stopped;

  /** Whether a mistake has left nothing after it to read. */
  boolean ranOut;

  int doubts;
  int keywordsRead;

  /** The line after the last that CRYSTAL reads. */
  int firstUnread;

  Attempt(String file, Lines lines, List<Guess> guesses) {
    this.file = file;
    this.lines = lines;
    this.guesses = guesses;
    look = new BasisLines(lines);
    findings = new Findings(file);
    records = new RecordReader(lines, findings);
    basis = new BasisBuilder(lines, records, findings);
    periodicity = 3;
    for (Guess guess : guesses) {
      periodicity = guess.kind() == Guess.Kind.PERIODICITY ? guess.at() : periodicity;
    }
  }

  /** Returns how badly this reading fits the deck; 0 if nothing speaks against it. */
  int cost() {
    return ERROR_COST * findings.errors() + doubts;
  }

  boolean supposes(Guess.Kind kind, int at) {
    return contains(guesses, kind, at);
  }

  void suggest(Guess.Kind kind, int at) {
    if (leads.size() < MOST_LEADS && !supposes(kind, at) && !contains(leads, kind, at)) {
      leads.add(new Guess(kind, at));
    }
  }

  boolean hasLead(Guess.Kind kind) {
    return leads.stream().anyMatch(lead -> lead.kind() == kind);
  }

  private static boolean contains(List<Guess> list, Guess.Kind kind, int at) {
    for (Guess guess : list) {
      if (guess.kind() == kind && guess.at() == at) {
        return true;
      }
    }
    return false;
  }

  OpenBlock block() {
    return blocks.get(blocks.size() - 1);
  }

  OpenKeyword keyword() {
    return keywords.get(keywords.size() - 1);
  }

  /** Returns the parts of the open keyword, or of the deck itself. */
  List<Part> openParts() {
    return keywords.isEmpty() ? parts : keyword().parts;
  }

  /** Returns whether only blank and comment lines are left. */
  boolean isAtEnd() {
    return lines.nextFilled() > lines.count();
  }
}
