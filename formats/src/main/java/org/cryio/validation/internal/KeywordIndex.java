package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.jspecify.annotations.Nullable;

/** Every keyword of a deck at any depth, by its path: {@code optgeom/RESTART}, say. */
final class KeywordIndex {
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Keyword> byPath = new HashMap<>();

  KeywordIndex(List<Block> outermost) {
    for (Block block : outermost) {
      add(block);
    }
  }

  private void add(Block block) {
    blocks.add(block);
    for (Keyword keyword : block.keywords()) {
      byPath.put(path(block, keyword), keyword);
      for (Part part : keyword.parts()) {
        if (part instanceof Block inner) {
          add(inner);
        } else if (part instanceof Keyword chosen) {
          add(new Block(keyword.canonical(), List.of(chosen), block.end()));
        }
      }
    }
  }

  static String path(Block block, Keyword keyword) {
    return block.name().concat("/").concat(keyword.canonical());
  }

  /** Returns each block, with a keyword's choice as a block that bears the keyword's name. */
  List<Block> blocks() {
    return blocks;
  }

  /** Returns the keyword at the first of these paths that the deck has, or null. */
  @Nullable Keyword find(String... paths) {
    for (String path : paths) {
      Keyword keyword = byPath.get(path);
      if (keyword != null) {
        return keyword;
      }
    }
    return null;
  }

  boolean has(String... paths) {
    return find(paths) != null;
  }

  boolean isSpinPolarised() {
    return has(
        "scf/UHF", "scf/ROHF", "dft/SPIN", "dft/UHF", "scf/TWOCOMPON", "scf/SDFT", "scf/SCDFT");
  }

  /**
   * Returns whether the first density comes from an earlier run, and not from the shell charges.
   */
  boolean restartsDensity() {
    return has("scf/GUESSP", "scf/GUESSYMP", "scf/GUESDUAL", "scf/GUESSF");
  }
}
