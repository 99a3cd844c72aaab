package org.cryio.cli.archive;

import org.cryio.text.internal.Letters;

/** Where a run is in its life. How it ended is its exit code. */
public enum RunState {
  CREATED,
  QUEUED,
  RUNNING,
  FINISHED,
  KILLED;

  /** Returns whether the run has yet to end. */
  public boolean isActive() {
    return this != FINISHED && this != KILLED;
  }

  /** Returns the name in lower case. */
  public String id() {
    return Letters.lower(name());
  }
}
