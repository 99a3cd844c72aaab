package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.deck.Keyword;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** A block whose keywords are being read. */
final class OpenBlock {
  /** The name of a block that an unknown keyword opens. */
  static final String UNLISTED = "unlisted";

  /** The blocks whose keywords are described in the manuals of other programs. */
  private static final List<String> FOREIGN = List.of(UNLISTED, "topo", "mp2", "dfitting");

  final String name;
  final @Nullable OpenKeyword opener;
  final List<Keyword> keywords = new ArrayList<>();
  Span end = Span.NONE;

  OpenBlock(String name, @Nullable OpenKeyword opener) {
    this.name = name;
    this.opener = opener;
  }

  boolean isForeign() {
    return FOREIGN.contains(name);
  }

  /** Returns whether this is the deck's own block of that name, and not one within a keyword. */
  boolean isMain(String block) {
    return opener == null && name.equals(block);
  }

  /** Returns "the SCF block" or "the OPTGEOM block of line 9". */
  String title() {
    return opener == null
        ? "the " + Definitions.title(name)
        : "the " + opener.canonical + " block of line " + opener.token.getLine();
  }
}
