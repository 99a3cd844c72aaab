package org.cryio.parameters;

import java.util.Map;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.Document;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;

/** Small decks, and the ways between their forms, for tests. */
public final class Decks {
  /** Line 10 is the first basis set, line 21 SHRINK. */
  public static final String MGO =
      """
      MgO bulk
      CRYSTAL
      0 0 0
      225
      4.21
      2
      12 0. 0. 0.
      8 0.5 0.5 0.5
      END
      12 2
      1 0 3 2. 0.
      1 1 3 10. 0.
      8 2
      0 0 2 2. 1.
      130.7 0.15
      23.8 0.53
      0 1 1 6. 1.
      0.4 1. 1.
      99 0
      END
      SHRINK
      8 8
      END
      """;

  private Decks() {}

  /** Returns MgO with more lines, separated by semicolons, at the end of its geometry block. */
  public static String withGeometry(String lines) {
    return MGO.replace("END\n12 2", lines.replace(';', '\n') + "\nEND\n12 2");
  }

  /** Returns MgO with more lines, separated by semicolons, at the end of its SCF block. */
  public static String withScf(String lines) {
    return MGO.replace("8 8\n", "8 8\n" + lines.replace(';', '\n') + "\n");
  }

  static Document read(String text) {
    try (Input input = Input.of("input", text)) {
      return Recogniser.read(input, ReadOptions.DEFAULTS);
    }
  }

  /** Returns the JSON of a deck without its structure, which would be slow to build. */
  static Map<String, Object> meaning(DeckFile deck) {
    if (deck instanceof DeckDocument d12) {
      return Map.of(
          "kind",
          "d12",
          "parameters",
          deck.parameters().asMap(),
          "basis_sets",
          d12.basisSets(),
          "atom_props",
          d12.atomProps(),
          "trailing_text",
          d12.deck().trailingText());
    }
    return Map.of("kind", "d3", "parameters", deck.parameters().asMap());
  }

  static DeckFile throughJson(DeckFile deck) {
    return (DeckFile) read(Json.compact(meaning(deck)));
  }

  static String json(DeckFile deck, String key) {
    return Json.compact(deck.parameters().get(key));
  }
}
