package org.cryio.run.internal;

import java.util.List;
import org.cryio.output.LogLine;
import org.cryio.run.Evidence;
import org.cryio.run.internal.Signs.Sign;

/** A line that fits a row of {@link Signs}. */
record Finding(Sign sign, Evidence evidence) {
  private static final int LONGEST_QUOTE = 300;

  /** Adds the line to the findings, unless it is harmless or one like it is there. */
  static void add(List<Finding> findings, String file, int line, String text) {
    Sign sign = Signs.in(text);
    if (sign != null && findings.stream().noneMatch(known -> known.sign.order() == sign.order())) {
      findings.add(new Finding(sign, quote(file, new LogLine(line, text))));
    }
  }

  static Evidence quote(String file, LogLine line) {
    String text = line.text().strip();
    return new Evidence(
        file,
        line.line(),
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }
}
