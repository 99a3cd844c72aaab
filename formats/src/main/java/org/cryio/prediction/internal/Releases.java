package org.cryio.prediction.internal;

import java.util.List;
import java.util.Set;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.prediction.Release;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** What a deck's own keywords tell about the release that it is for. */
final class Releases {
  private static final Set<String> FROM_17 =
      Set.of(
          "OLDREF14",
          "DIIS",
          "NODIIS",
          "DIISALLK",
          "HISTDIIS",
          "SLOSHING",
          "DFTD3",
          "GCP",
          "GCPAUTO",
          "QHA",
          "TWOCOMPON");

  private Releases() {}

  /** Returns CRYSTAL17 if no older release can run the deck, and else null. */
  static @Nullable Release atLeast(Deck deck) {
    Value library = deck.basisName();
    boolean recent = library != null && Letters.upper(library.text()).endsWith("-REV2");
    return recent || List.of(deck.geometry(), deck.scf()).stream().anyMatch(Releases::isRecent)
        ? Release.CRYSTAL17
        : null;
  }

  private static boolean isRecent(Block block) {
    for (Keyword keyword : block.keywords()) {
      String name = keyword.canonical();
      Block inner = keyword.block();
      boolean dated = FROM_17.contains(name) || name.endsWith("-D3") || name.endsWith("3C");
      if ((dated && keyword.listed()) || (inner != null && isRecent(inner))) {
        return true;
      }
    }
    return false;
  }
}
