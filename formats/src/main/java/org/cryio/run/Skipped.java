package org.cryio.run;

import java.nio.file.Path;

/**
 * A file or folder that is part of no run.
 *
 * @param path the file or folder
 * @param reason the kind of reason
 * @param detail the reason in words
 */
public record Skipped(Path path, Reason reason, String detail) {
  /** Why something was left out. */
  public enum Reason {
    /** It could not be opened or read. */
    UNREADABLE("could not be read"),
    /** It is a link back into the tree, or to something that is read under its own name. */
    LINK_LOOP("links back into the tree"),
    /** It holds nothing. */
    EMPTY("empty"),
    /** It is binary, and no run claims it. */
    BINARY("binary, of no run"),
    /** It is text of no kind that cryio knows, or no regular file. */
    NOT_CRYSTAL("not CRYSTAL's"),
    /** It is a deck, geometry or other such file, but no log claims it. */
    NO_RUN("with no log to belong to"),
    /** It might belong to a run, but the evidence is too weak or speaks against it. */
    DOUBTFUL("of doubtful run");

    private final String description;

    Reason(String description) {
      this.description = description;
    }

    /** Returns words to follow a count of files, such as "could not be read". */
    public String description() {
      return description;
    }
  }
}
