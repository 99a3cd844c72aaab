package org.cryio.grammars;

import org.antlr.v4.runtime.Token;

/** What RecordRules.g4 calls. Any of these may throw {@link Misread}. */
public interface RecordActions {
  /** Names the value that is about to be read. */
  void expect(String name);

  int integer(Token digits);

  void real(Token digits);

  void word(Token word);

  /** Starts a count from the integer just read. */
  Count count(String noun);

  /** Closes the record, with the rest of its line still ahead. */
  void endRecord();
}
