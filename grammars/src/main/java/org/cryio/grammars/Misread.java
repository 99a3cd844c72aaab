package org.cryio.grammars;

/** Unwinds the parser from a mistake to the nearest rule that recovers from it. */
public final class Misread extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes one without a stack trace, which nobody would see. */
  public Misread() {
    super(null, null, false, false);
  }
}
