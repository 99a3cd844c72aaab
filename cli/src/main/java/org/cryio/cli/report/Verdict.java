package org.cryio.cli.report;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cryio.cli.archive.RunRow;
import org.cryio.run.Cause;
import org.cryio.run.Outcome;
import org.jspecify.annotations.Nullable;

/** How a run ended and what to do about it: the first thing on its page. */
record Verdict(String heading, @Nullable Outcome outcome) {
  /**
   * The archive's word stands, since it knows what the files do not: a kill, or the input's
   * symmetry.
   */
  static Verdict of(@Nullable Outcome read, @Nullable RunRow row) {
    Outcome outcome = read;
    if (row != null && (read == null || !read.cause().word().equals(row.facts().cause()))) {
      outcome =
          Arrays.stream(Cause.values())
              .filter(cause -> cause.word().equals(row.facts().cause()))
              .map(cause -> Outcome.of(cause, null))
              .findFirst()
              .orElse(null);
    }
    if (outcome == null) {
      return new Verdict(row == null ? "Unknown" : sentence(row.outcome()), null);
    }
    String code = outcome.finished() ? "" : " (exit code " + outcome.exitCode() + ")";
    return new Verdict(sentence(outcome.exitMessage()) + code, outcome);
  }

  private static String sentence(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** {@code brief} shortens the paths in a text. */
  void addTo(Html html, UnaryOperator<String> brief) {
    String style = outcome == null ? "open" : outcome.finished() ? "good" : "bad";
    html.markup("<section id=\"verdict\" class=\"" + style + "\">").element("h2", heading);
    if (outcome != null) {
      html.element("p", outcome.cause().meaning());
      if (!outcome.remedy().isEmpty()) {
        html.element("p class=\"remedy\"", "What to do: " + outcome.remedy());
      }
      if (outcome.evidence() != null && !outcome.finished()) {
        html.element("pre", brief.apply(outcome.evidence().toString()));
      }
      outcome.notes().forEach(note -> html.element("p class=\"note\"", brief.apply(note)));
    }
    html.markup("</section>");
  }
}
