package org.cryio.deck;

import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.text.Span;

/** One of the things that follow a keyword: a record, another keyword, a block or basis sets. */
public sealed interface Part permits Part.Row, Part.Basis, Keyword, Block {
  /**
   * One record, which may run over several lines.
   *
   * @param values at least one
   */
  record Row(List<Value> values) implements Part {
    /** Copies the list. */
    public Row {
      values = List.copyOf(values);
    }
  }

  /**
   * Basis sets and the {@code 99 0} that closes them.
   *
   * @param sets in the deck's order
   * @param end the place of {@code 99 0}
   */
  record Basis(List<BasisSet> sets, Span end) implements Part {
    /** Copies the list. */
    public Basis {
      sets = List.copyOf(sets);
    }
  }
}
