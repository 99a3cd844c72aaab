package org.cryio.deck.internal;

import static org.cryio.basis.internal.Findings.quoted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.Findings;
import org.cryio.deck.Keyword;
import org.cryio.grammars.Lines;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds what a keyword line means in its block, and reports one that does not belong there. */
final class KeywordLookup {
  /** CRYSTAL compares only so many letters of most keywords. */
  private static final int SIGNIFICANT = 8;

  /** The blocks whose keywords the manual lists in full. */
  private static final List<String> WELL_KNOWN =
      List.of("geometry", "basis", "scf", "dft", "optgeom", "freqcalc", "properties");

  /** Lists of names, not blocks that a keyword could be moved to. */
  private static final List<String> NAMES_ONLY = List.of("structure", "basisname", "ecp");

  private static final List<String> USUAL_ENDS =
      List.of("END", "ENDG", "ENDGEOM", "ENDOPT", "ENDFREQ", "ENDBS", "ENDDFT", "ENDSCF");

  private static final int MISPLACED_COST = 5;

  private final Attempt attempt;

  KeywordLookup(Attempt attempt) {
    this.attempt = attempt;
  }

  /** Returns the catalogue's name for a word of this block, or null. */
  static @Nullable String listedName(String block, String word) {
    if (Definitions.has(block, word)) {
      return word;
    } else if (word.length() >= SIGNIFICANT) {
      for (String name : Definitions.names(block)) {
        if (name.regionMatches(0, word, 0, SIGNIFICANT)
            && !Definitions.get(block, name).isFunctional()) {
          return name;
        }
      }
    }
    return null;
  }

  /** Opens the keyword on the current line. Only a block's own keyword can be a misplaced one. */
  OpenKeyword open(String block, boolean chosen) {
    int line = attempt.lines.current();
    Token token = attempt.lines.first(line);
    String word = attempt.lines.word(line);
    String name = listedName(block, word);
    if (name != null) {
      return listed(token, name, Definitions.get(block, name));
    }
    boolean foreign = !chosen && attempt.block().isForeign();
    Definition home = chosen || foreign ? null : home(word);
    String meant =
        home != null || foreign ? null : Spelling.closest(word, Definitions.names(block));
    if (home != null && attempt.supposes(Guess.Kind.OPENER_MISSING, line)) {
      String opener = opener(home);
      attempt.findings.addFatal(
          attempt
              .findings
              .at(
                  DeckCodes.WRONG_BLOCK,
                  token,
                  word + " belongs " + place(home) + ", which has not been opened")
              .withHint("Add the line " + opener + " above it."));
      return new OpenKeyword(token, word, home.keyword(), home.withRestOfBlock(), false);
    } else if (home != null) {
      reportMisplaced(token, word, home);
      return new OpenKeyword(token, word, home.keyword(), home, false);
    } else if (meant != null && isSlip(word, meant) && !differsInLastLetter(word, meant)) {
      attempt.findings.add(misspelt(attempt.findings, token, meant));
      Definition definition = Definitions.get(block, meant);
      return new OpenKeyword(token, word, definition.keyword(), definition, false);
    } else if (!foreign) {
      String question = meant == null ? "" : "; did you mean " + meant + "?";
      attempt.findings.add(
          attempt.findings.at(
              DeckCodes.UNKNOWN_KEYWORD,
              token,
              quoted(token.getText()) + " is not a keyword that cryio knows" + question));
    }
    if (foreign && Definitions.has(attempt.blocks.get(0).name, word)) {
      // An unknown keyword should not swallow known ones just to use up a spare END.
      attempt.doubts += attempt.block().name.equals(OpenBlock.UNLISTED) ? 1 : 0;
    }
    OpenKeyword unknown = new OpenKeyword(token, typedLine(line), word, null, false);
    if (!chosen) {
      unknown.opensUnlistedBlock = attempt.supposes(Guess.Kind.OPENS_BLOCK, line);
      attempt.suggest(Guess.Kind.OPENS_BLOCK, line);
      if (Spelling.closest(word, USUAL_ENDS) != null) {
        attempt.suggest(Guess.Kind.END_MISSPELT, line);
        attempt.doubts++;
      }
    }
    return unknown;
  }

  static Diagnostic misspelt(Findings findings, Token token, String meant) {
    return findings
        .at(
            DeckCodes.MISSPELT_KEYWORD,
            token,
            quoted(token.getText()) + " is not a keyword; did you mean " + meant + "?")
        .withHint("Write " + meant + ".");
  }

  private OpenKeyword listed(Token token, String name, Definition definition) {
    if (attempt.supposes(Guess.Kind.OTHER_RECORDS, token.getLine())) {
      attempt.findings.add(
          attempt
              .findings
              .at(
                  DeckCodes.UNSURE_RECORDS,
                  token,
                  "what follows " + name + " is not what cryio expects")
              .withHint(definition.usage()));
      attempt.doubts += MISPLACED_COST;
      return new OpenKeyword(token, name, definition.keyword(), null, false);
    } else if (definition.isUnsure() && definition.opens().isEmpty()) {
      attempt.suggest(Guess.Kind.OTHER_RECORDS, token.getLine());
    }
    return new OpenKeyword(token, name, definition.keyword(), definition, true);
  }

  /** The rest of an unknown keyword's line may matter to CRYSTAL, so it is kept. */
  private String typedLine(int line) {
    Token last = attempt.lines.first(line);
    while (!Lines.isGap(attempt.lines.after(last))) {
      last = attempt.lines.after(last);
    }
    return attempt
        .lines
        .text(line)
        .substring(0, last.getCharPositionInLine() + last.getStopIndex() - last.getStartIndex() + 1)
        .strip();
  }

  /** Returns the word's row in the nearest open block that has it, or else in any block. */
  private @Nullable Definition home(String word) {
    for (int i = attempt.blocks.size() - 1; i >= 0; i--) {
      Definition outer = Definitions.find(attempt.blocks.get(i).name, word);
      if (outer != null) {
        return outer;
      }
    }
    List<Definition> homes = homes(word);
    Comparator<Definition> likeliest =
        Comparator.comparingInt(
            row -> (WELL_KNOWN.contains(row.block()) ? 0 : 2) + (opener(row) != null ? 0 : 1));
    return homes.stream().min(likeliest).orElse(null);
  }

  private static List<Definition> homes(String word) {
    return Definitions.named(word).stream()
        .filter(row -> !NAMES_ONLY.contains(row.block()))
        .toList();
  }

  private void reportMisplaced(Token token, String word, Definition home) {
    OpenBlock here = attempt.block();
    // After BASISSET, the SCF block is known to take some keywords of the basis block.
    boolean shortForm =
        here.isMain("scf")
            && attempt.parts.size() > 2
            && attempt.parts.get(2) instanceof Keyword
            && Definitions.has("basis", word);
    boolean sure =
        WELL_KNOWN.contains(here.name) && WELL_KNOWN.contains(home.block()) && !shortForm;
    Diagnostic mistake =
        attempt.findings.at(
            DeckCodes.WRONG_BLOCK,
            token,
            word + " belongs " + place(home) + ", not in " + here.title());
    attempt.findings.add(
        mistake
            .withSeverity(sure ? Severity.ERROR : Severity.WARNING)
            .withHint(cure(word, home, here)));
    attempt.doubts += MISPLACED_COST;
    if (isOpen(home.block())
        || (attempt.blocks.get(0).isMain("basis") && Definitions.has("scf", word))) {
      attempt.suggest(Guess.Kind.END_MISSING, token.getLine());
    }
    attempt.suggest(Guess.Kind.END_SURPLUS, attempt.lastEnd);
    if (opener(home) != null) {
      attempt.suggest(Guess.Kind.OPENER_MISSING, token.getLine());
    }
  }

  /** Returns the keyword of the open block that opens this row's block, or null. */
  private @Nullable String opener(Definition row) {
    return Definitions.of(attempt.block().name).stream()
        .filter(other -> other.opens().equals(row.block()))
        .map(Definition::keyword)
        .findFirst()
        .orElse(null);
  }

  private boolean isOpen(String block) {
    return attempt.blocks.stream().anyMatch(open -> open.name.equals(block));
  }

  private static String place(Definition home) {
    return switch (home.block()) {
      case "properties" -> "in a properties deck (.d3)";
      case "exchange", "correlat" -> "on the line after " + Letters.upper(home.block());
      default -> "in the " + Definitions.title(home.block());
    };
  }

  private String cure(String word, Definition home, OpenBlock here) {
    if (isOpen(home.block())) {
      return "Move " + word + " below the END that closes " + here.title() + ".";
    }
    return "Move " + word + " there; `cryio explain " + word + "` lists the blocks that take it.";
  }

  /**
   * Returns whether a word is surely a typing error, and not a keyword that the catalogue lacks.
   * Real keywords do differ from each other in a digit, or in one letter of a short name.
   */
  static boolean isSlip(String word, String keyword) {
    char[] typed = word.toCharArray();
    char[] right = keyword.toCharArray();
    Arrays.sort(typed);
    Arrays.sort(right);
    if (Arrays.equals(typed, right)) {
      return true;
    } else if (keyword.length() < 6
        || !keyword.chars().allMatch(Character::isLetter)
        || !word.chars().allMatch(Character::isLetter)) {
      return word.replace('O', '0').equals(keyword.replace('O', '0'));
    }
    int head = 0;
    int shorter = Math.min(word.length(), keyword.length());
    while (head < shorter && word.charAt(head) == keyword.charAt(head)) {
      head++;
    }
    int tail = Math.max(word.length(), keyword.length()) - head - 1;
    return word.regionMatches(word.length() - tail, keyword, keyword.length() - tail, tail)
        && Math.abs(word.length() - keyword.length()) < 2;
  }

  /**
   * Keywords come in families such as FIXDELTE and FIXDELTX, and CRYSTAL may compare fewer letters.
   */
  private static boolean differsInLastLetter(String word, String keyword) {
    return word.length() >= 6
        && word.regionMatches(0, keyword, 0, Math.max(word.length(), keyword.length()) - 1);
  }
}
