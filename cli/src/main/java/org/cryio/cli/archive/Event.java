package org.cryio.cli.archive;

import java.time.Instant;

/**
 * Something that happened to a run.
 *
 * @param kind one word: a {@link RunState}, {@code imported}, {@code updated} or any other
 */
public record Event(Instant time, String kind, String text) {
  /** Returns an event at this moment. */
  public static Event now(String kind, String text) {
    return new Event(Instant.now(), kind, text);
  }
}
