package org.cryio.cli.report;

import java.util.Arrays;
import java.util.List;
import org.cryio.cli.archive.Facts;
import org.cryio.cli.archive.RunRow;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The archive as one page with a table to sort and filter. The script draws a page of rows at a
 * time.
 */
public final class ArchivePage {
  private ArchivePage() {}

  /** Returns the page, with the runs in the order given. */
  public static String html(List<RunRow> runs) {
    Html html = new Html().markup("<header>").element("h1", "Archived runs").markup("</header>");
    long synthetic = runs.stream().filter(run -> run.facts().synthetic()).count();
    if (synthetic > 0) {
      html.element(
          "p class=\"synthetic\"",
          "Runs marked SYNTHETIC ("
              + synthetic
              + " of "
              + runs.size()
              + ") were made up, not computed: their numbers mean nothing.");
    }
    html.markup(Resources.text(ArchivePage.class, "table.html"));
    return html.data("runs", runs.stream().map(ArchivePage::cells).toList())
        .page("Archived runs", "table.js");
  }

  /** In the order of the columns of table.html, and then what table.js needs besides. */
  private static List<@Nullable Object> cells(RunRow run) {
    Facts facts = run.facts();
    return Arrays.<@Nullable Object>asList(
        run.id(),
        run.outcome(),
        facts.formula(),
        facts.title(),
        run.label(),
        facts.functional(),
        facts.runTypeInWords(),
        facts.energy(),
        facts.date() == null
            ? null
            : facts.date().replace('T', ' ').replaceFirst("(\\d\\d:\\d\\d):.*", "$1"),
        run.source(),
        facts.exitCode(),
        facts.synthetic());
  }
}
