package org.cryio.cli.archive;

import org.cryio.cli.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a run's timeline.
 *
 * @param time ISO 8601; the archive's times end in Z, and a log's have no zone
 * @param event the kind of an archive's {@link Event}; null for what the log tells
 * @param line in the log
 */
public record Moment(
    @Nullable String time, @Nullable String event, @Nullable Integer line, String text) {
  void addTo(TextTable table) {
    String when = time == null ? "" : time.replace('T', ' ').replace("Z", " UTC");
    table.add(when, event != null ? event : line != null ? "line " + line : "", text);
  }
}
