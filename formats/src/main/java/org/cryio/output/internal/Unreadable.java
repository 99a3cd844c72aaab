package org.cryio.output.internal;

/** Abandons a section that does not look as it should. It becomes a parser warning. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int line;

  Unreadable(int line, String problem) {
    super(problem, null, false, false);
    this.line = line;
  }
}
