package org.cryio.grammars;

import org.antlr.v4.runtime.Token;

/** How many items a deck has announced, and how many of them have been read. */
public final class Count {
  private final String name;
  private final String noun;
  private final Token token;
  private final long declared;
  private long seen;

  /** Starts a count such as NATR, of a noun such as "atom", that stands at the token. */
  public Count(String name, String noun, Token token, long declared) {
    this.name = name;
    this.noun = noun;
    this.token = token;
    this.declared = declared;
  }

  public String name() {
    return name;
  }

  public String noun() {
    return noun;
  }

  public Token token() {
    return token;
  }

  public long declared() {
    return declared;
  }

  public long seen() {
    return seen;
  }

  public boolean wantsMore() {
    return seen < declared;
  }

  /** Notes that one more item has been read. */
  public void add() {
    seen++;
  }
}
