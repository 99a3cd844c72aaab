package org.cryio.text;

/** What was read from one file or run folder. Every document is immutable. */
public interface Document {
  /** Returns what the file held. */
  FileKind kind();
}
