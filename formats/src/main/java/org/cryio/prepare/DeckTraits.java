package org.cryio.prepare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.internal.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * What in a deck's own keywords ties it to the cell and the atom order that were given.
 *
 * @param labelled a keyword that names atoms by label, or edits the geometry
 * @param renumbering an edit after which the cell or the labels are others
 */
record DeckTraits(@Nullable String labelled, @Nullable String renumbering) {
  private static final Set<String> KEEP_LABELS =
      Set.of(
          "ANGSTROM",
          "ATOMDISP",
          "ATOMINSE",
          "ATOMROT",
          "ATOMSUBS",
          "BOHR",
          "BREAKSYM",
          "ELASTIC",
          "FRACTION",
          "KEEPSYMM",
          "MODISYMM",
          "MOLEXP",
          "NOSHIFT",
          "ORIGIN",
          "PURIFY",
          "ROTCRY",
          "SYMMREMO",
          "TRASREMO");

  static DeckTraits of(Deck deck) {
    List<String> edits =
        deck.geometry().keywords().stream()
            .filter(
                keyword -> keyword.listed() && Definitions.get("geometry", keyword.name()).isEdit())
            .map(Keyword::canonical)
            .toList();
    Optional<String> labelled =
        Stream.of(deck.geometry(), deck.basis(), deck.scf())
            .flatMap(DeckTraits::labelled)
            .findFirst();
    return new DeckTraits(
        labelled
            .or(() -> edits.stream().filter(edit -> !edit.equals("ROTCRY")).findFirst())
            .orElse(null),
        edits.stream().filter(edit -> !KEEP_LABELS.contains(edit)).findFirst().orElse(null));
  }

  private static Stream<String> labelled(Block block) {
    return block.keywords().stream()
        .flatMap(
            keyword -> {
              Block inner = keyword.block();
              if (keyword.find("LABEL") != null || keyword.find("LA") != null) {
                return Stream.of(keyword.canonical());
              }
              return inner == null ? Stream.empty() : labelled(inner);
            });
  }
}
