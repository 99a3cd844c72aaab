package org.cryio.parameters.internal;

import java.util.List;
import java.util.Set;
import org.cryio.deck.internal.Definitions;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Letters;

/** Tells decks from other files by their start. */
final class DeckSigns {
  private static final Set<String> STRUCTURES =
      Set.of("CRYSTAL", "SLAB", "POLYMER", "HELIX", "MOLECULE", "EXTERNAL", "DLVINPUT");
  private static final Set<String> COMMON_PROPERTIES =
      Set.of("NEWK", "BAND", "DOSS", "ECHG", "ECH3", "POT3", "POTM", "COOP", "COHP");
  private static final int START_LINES = 40;
  private static final int LONGEST_KEYWORD = 12;

  private final Head head;
  private final List<String> start;

  DeckSigns(Head head) {
    this.head = head;
    start = head.lines(START_LINES);
  }

  private static boolean isGap(String line) {
    String text = line.strip();
    return text.isEmpty() || text.startsWith("#") || text.startsWith("!");
  }

  private int filledFrom(int index) {
    int filled = index;
    while (filled < start.size() && isGap(start.get(filled))) {
      filled++;
    }
    return filled;
  }

  private List<String> words(int index) {
    return index < start.size() ? Head.words(Letters.upper(start.get(index))) : List.of();
  }

  /** Returns the line's keyword if nothing but a comment follows it, else an empty string. */
  private static String loneWord(String line) {
    List<String> words = Head.words(line);
    boolean alone = words.size() == 1 || (words.size() > 1 && isGap(words.get(1)));
    return alone && words.get(0).length() <= LONGEST_KEYWORD ? Letters.upper(words.get(0)) : "";
  }

  private boolean startsWithNumber(int index) {
    return !words(index).isEmpty()
        && !Double.isNaN(Fortran.real(words(index).get(0).split(",", -1)[0]));
  }

  boolean isCrystalDeck() {
    int second = filledFrom(1);
    if (startsWithBands()) {
      return false;
    }

    if (words(second).isEmpty() || !STRUCTURES.contains(words(second).get(0))) {
      return !start.isEmpty() && STRUCTURES.contains(loneWord(start.get(0))) && hasEnd(loneWords());
    }
    // An XYZ file's comment, on its second line, may be any word.
    boolean countFirst = words(0).size() == 1 && startsWithNumber(0);
    int third = filledFrom(second + 1);
    if (!countFirst && (startsWithNumber(third) || !loneWord(start.get(second)).isEmpty())) {
      return true;
    }
    return hasEnd(loneWords());
  }

  /** BAND has a title too, which may be SLAB; its seven numbers start no geometry. */
  private boolean startsWithBands() {
    return words(0).equals(List.of("BAND"))
        && words(2).size() == 7
        && words(2).stream().allMatch(word -> !Double.isNaN(Fortran.real(word)));
  }

  boolean isPropertiesDeck() {
    int first = filledFrom(0);
    boolean annotated =
        words(first).size() > 1
            && COMMON_PROPERTIES.contains(words(first).get(0))
            && startsWithNumber(first + 1)
            && hasEnd(loneWords());
    String word =
        annotated ? words(first).get(0) : first < start.size() ? loneWord(start.get(first)) : "";
    if (startsWithBands()) {
      return true;
    }
    if (word.isEmpty()
        || !Character.isLetter(word.charAt(0))
        || word.startsWith("DATA_")
        || word.endsWith(":")) {
      return false;
    }
    List<String> keywords = loneWords();
    if (keywords.stream().anyMatch(other -> STRUCTURES.contains(other) || other.equals("SHRINK"))) {
      return false;
    } else if (Definitions.has("properties", word)) {
      // A POSCAR has a title, a scale and then vectors, and no END.
      return hasEnd(keywords)
          || start.stream()
              .allMatch(line -> isGap(line) || Definitions.has("properties", loneWord(line)))
          || (COMMON_PROPERTIES.contains(word) && !(words(1).size() == 1 && words(2).size() == 3));
    }
    return hasEnd(keywords) && keywords.stream().anyMatch(COMMON_PROPERTIES::contains);
  }

  /** Returns whether there are signs of a .d12 deck, though it does not start as one. */
  boolean isDamagedDeck() {
    List<String> keywords = loneWords();
    return hasEnd(keywords)
        && keywords.stream()
            .anyMatch(
                word ->
                    STRUCTURES.contains(word) || word.equals("SHRINK") || word.equals("BASISSET"));
  }

  private List<String> loneWords() {
    return head.text().lines().map(DeckSigns::loneWord).filter(word -> !word.isEmpty()).toList();
  }

  private static boolean hasEnd(List<String> keywords) {
    return keywords.stream().anyMatch(word -> word.startsWith("END") || word.equals("STOP"));
  }
}
