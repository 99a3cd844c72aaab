package org.cryio.deck.internal;

import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.Lines;

/** Goes by the lines where a count or test depends on something that only CRYSTAL knows. */
final class Lookahead {
  private final Lines lines;
  private final String block;

  /** Makes one for a keyword of this block. */
  Lookahead(Lines lines, String block) {
    this.lines = lines;
    this.block = block;
  }

  /** Returns whether what follows looks like the conditional part. */
  boolean fits(Step.When when) {
    if (when.body().get(0) instanceof Step.Nested nested) {
      String word = lines.word(lines.nextFilled());
      return Definitions.has(nested.block(), word) && !Definitions.has(block, word);
    }
    return lines.numbersAhead() > 0;
  }

  /** Returns the length of a list of numbers; at least 1, so that a missing list is reported. */
  int count(Step.Repeat repeat) {
    String quantity = repeat.count().operator();
    int count = lines.numbersAhead();
    int last = count;
    for (int line = lines.filledFrom(lines.current() + 1);
        lines.numbers(line) > 0;
        line = lines.filledFrom(line + 1)) {
      // In CHEMOD an integer starts the next atom, unless this atom's label stood alone.
      if (quantity.equals("NSHELL")
          && count > 0
          && lines.first(line).getType() == CrystalLexer.INTEGER) {
        break;
      }
      last = lines.numbers(line);
      count += last;
    }
    // CLAS has one more record after its charges.
    return Math.max(1, quantity.equals("NATOMS") ? count - last : count);
  }
}
