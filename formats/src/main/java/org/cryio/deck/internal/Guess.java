package org.cryio.deck.internal;

/**
 * A supposition under which a deck is read again, to see if its mistakes are better explained.
 *
 * @param at the line concerned, or the periodicity
 */
record Guess(Kind kind, int at) {
  enum Kind {
    /** The fort.34 or wavefunction that the deck relies on has this periodicity. */
    PERIODICITY,
    /** An END is missing before this line. */
    END_MISSING,
    /** The END on this line is one too many. */
    END_SURPLUS,
    /** The word on this line was meant to be END. */
    END_MISSPELT,
    /** The keyword that opens a block is missing before this line. */
    OPENER_MISSING,
    /** The unknown keyword on this line opens a block. */
    OPENS_BLOCK,
    /** The keyword on this line has other records than the catalogue supposes. */
    OTHER_RECORDS,
    /** What follows a keyword that stops CRYSTAL is not part of the deck. */
    STOPS_EARLY
  }
}
