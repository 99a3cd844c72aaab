package org.cryio.deck;

import java.util.List;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Keywords up to an END.
 *
 * @param name the catalogue's name for the block, such as {@code scf} or {@code optgeom}
 * @param keywords in the deck's order, without the END
 * @param end the END, or the BASISSET that stands for it; {@link Span#NONE} if there is neither
 */
public record Block(String name, List<Keyword> keywords, Span end) implements Part {
  /** Copies the list. */
  public Block {
    keywords = List.copyOf(keywords);
  }

  /** Returns a block that the deck does not have. */
  public static Block absent(String name) {
    return new Block(name, List.of(), Span.NONE);
  }

  /** Returns the last keyword with this {@link Keyword#canonical()} name, or null. */
  public @Nullable Keyword find(String canonical) {
    for (int i = keywords.size() - 1; i >= 0; i--) {
      if (keywords.get(i).canonical().equals(canonical)) {
        return keywords.get(i);
      }
    }
    return null;
  }

  /** Returns whether a keyword has this {@link Keyword#canonical()} name. */
  public boolean has(String canonical) {
    return find(canonical) != null;
  }
}
