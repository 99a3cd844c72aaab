package org.cryio.grammars;

/** What the open keyword reads next. */
public enum Due {
  INTEGER,
  REAL,
  WORD,
  END_OF_RECORD,
  /** A whole line. */
  TEXT,
  /** A line of values under a keyword that the catalogue lacks. */
  ANY_VALUES,
  /** One keyword of another block. */
  KEYWORD,
  BLOCK,
  BASIS,
  NOTHING
}
