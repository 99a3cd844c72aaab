package org.cryio.run.internal;

import java.util.List;
import java.util.Set;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.internal.DeckReader;
import org.cryio.deck.internal.Definitions;
import org.cryio.parameters.DeckDocument;
import org.cryio.prediction.internal.External;
import org.cryio.text.CryioException;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The deck that a run read, which may have mistakes: they may be why the run failed.
 *
 * @param file null where it is known only from its echo in the log
 * @param document null if a mistake leaves its meaning in doubt
 */
record RunDeck(@Nullable Item file, Deck deck, @Nullable DeckDocument document) {
  /** Keywords that only say how to read the edits after them. */
  private static final Set<String> MODIFIERS =
      Set.of("ANGSTROM", "BOHR", "FRACTION", "BREAKSYM", "KEEPSYMM", "NOSHIFT");

  /** Edits that leave nothing behind but another structure with other operators. */
  private static final Set<String> PLAIN_EDITS =
      Set.of(
          "ATOMDISP",
          "ATOMINSE",
          "ATOMORDE",
          "ATOMREMO",
          "ATOMROT",
          "ATOMSUBS",
          "CLUSTER",
          "ELASTIC",
          "HYDROSUB",
          "MODISYMM",
          "MOLECULE",
          "MOLEXP",
          "ORIGIN",
          "PRIMITIV",
          "PURIFY",
          "ROTATE",
          "ROTCRY",
          "SLABCUT",
          "SUPERCEL",
          "SUPERCON",
          "SYMMREMO",
          "TRASREMO");

  /** Returns null for a text that is past the limits of a deck. */
  static @Nullable RunDeck read(@Nullable Item file, String name, String text) {
    try {
      DeckDocument document = DeckDocument.parse(name, text);
      return new RunDeck(file, document.deck(), document);
    } catch (CryioException mistake) {
      try {
        return new RunDeck(file, DeckReader.read(TextFile.of(name, text)), null);
      } catch (CryioException e) {
        return null;
      }
    }
  }

  boolean isExternal() {
    return External.isNeeded(deck);
  }

  boolean hasEdits() {
    return hasEdits(deck);
  }

  static boolean hasEdits(Deck deck) {
    return deck.geometry().keywords().stream()
        .anyMatch(keyword -> isEdit(keyword) && !MODIFIERS.contains(keyword.canonical()));
  }

  /** A keyword that the catalogue lacks may be an edit. */
  private static boolean isEdit(Keyword keyword) {
    return !keyword.listed() || Definitions.get("geometry", keyword.name()).isEdit();
  }

  /**
   * Returns a keyword, such as SCELPHONO, that an edited structure cannot stand in for, or null.
   */
  @Nullable String lastingEdit() {
    List<Keyword> keywords = deck.geometry().keywords();
    boolean editFollows = false;
    for (int i = keywords.size() - 1; i >= 0; i--) {
      Keyword keyword = keywords.get(i);
      String name = keyword.canonical();
      boolean plain =
          isEdit(keyword)
              ? PLAIN_EDITS.contains(name) || MODIFIERS.contains(name)
              : !editFollows || (keyword.parts().isEmpty() && !name.equals("TESTGEOM"));
      boolean widensGhosts =
          name.equals("KEEPSYMM") && (deck.basis().has("GHOSTS") || deck.scf().has("GHOSTS"));
      if (!plain || widensGhosts) {
        return name;
      }
      editFollows |= isEdit(keyword);
    }
    return null;
  }
}
