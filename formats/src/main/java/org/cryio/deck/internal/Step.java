package org.cryio.deck.internal;

import java.util.List;

/** One element of a keyword's records, as the catalogue gives them. */
public sealed interface Step {
  /** What a value may be. */
  enum Type {
    INTEGER,
    REAL,
    WORD,
    /** A whole line. */
    LINE,
    /** A line's first run of characters that are not blank. */
    NAME;

    public boolean isNumeric() {
      return this == INTEGER || this == REAL;
    }
  }

  /** One value; a word may be limited to some choices. */
  record Field(String name, Type type, List<String> choices) implements Step {}

  /** Ends the record, if it has any values. */
  record RecordEnd() implements Step {}

  /** Whole records, or values within one record, so many times. */
  record Repeat(String label, Expression count, List<Step> body, boolean wholeRecords)
      implements Step {
    /** Returns how many values one turn of the body names. */
    public int width() {
      return (int) body.stream().filter(Field.class::isInstance).count();
    }
  }

  /** What is read only if the test holds. */
  record When(Expression test, List<Step> body) implements Step {}

  /** One keyword of a block. */
  record Choice(String block) implements Step {}

  /** The keywords of a block, up to its END. */
  record Nested(String label, String block) implements Step {}

  /** Basis sets, up to {@code 99 0}. */
  record Basis() implements Step {}
}
