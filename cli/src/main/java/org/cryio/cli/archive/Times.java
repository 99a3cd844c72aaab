package org.cryio.cli.archive;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** Times as the database holds them. */
final class Times {
  private Times() {}

  /** Returns ISO 8601 in UTC, always with milliseconds, so that text order is time order. */
  static String text(Instant time) {
    String text = time.truncatedTo(ChronoUnit.MILLIS).toString();
    return text.indexOf('.') < 0 ? text.replace("Z", ".000Z") : text;
  }

  /** Returns a local time as ISO 8601, always with whole seconds. */
  static String local(LocalDateTime time) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.truncatedTo(ChronoUnit.SECONDS));
  }
}
