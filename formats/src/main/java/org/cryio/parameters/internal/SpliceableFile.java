package org.cryio.parameters.internal;

import org.cryio.parameters.DeckFile;
import org.cryio.text.internal.TextFile;

/** What the command line needs of a deck beyond the API. */
public interface SpliceableFile extends DeckFile {
  /** Returns the text with its encoding and compression. */
  TextFile file();

  /** Returns where its lines came from. */
  SourceMap sourceMap();

  @Override
  default String text() {
    return file().text();
  }

  @Override
  default byte[] bytes() {
    return file().bytes();
  }
}
