package org.cryio.cli.report;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.Unpacked;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.scene.Svg;
import org.cryio.cli.report.structure.StructurePlot;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.RunFile;
import org.cryio.run.RunFile.Role;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.LineScanner;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/**
 * One run as a self-contained page: the verdict, numbers, plots, structure, deck and provenance.
 */
public final class RunPage {
  private static final int MOST_DECK_LINES = 20_000;
  private static final int MOST_MESSAGE_LINES = 200;
  private static final int LONGEST_LINE = 400;

  /** The most sets of bands, densities of states or maps that get a picture each. */
  private static final int MOST_SETS = 4;

  private final Html html = new Html();
  private final @Nullable FoundRun found;
  private final @Nullable RunRow row;

  /** The folder whose path is left out of messages, with its last separator. */
  private final String home;

  private RunPage(@Nullable FoundRun found, @Nullable RunRow row, @Nullable Path home) {
    this.found = found;
    this.row = row;
    this.home = home == null ? "" : home + File.separator;
  }

  /** Returns the page of a log or run folder, with a provenance graph if one is given as SVG. */
  public static String of(FoundRun found, @Nullable String provenance) {
    return new RunPage(found, null, found.log().getParent()).write(provenance);
  }

  /** Returns the page of an archived run. */
  public static String of(Archive archive, RunRow row, String provenance) {
    if (!Subjects.hasLog(archive, row)) {
      return new RunPage(null, row, null).write(provenance);
    }
    try (Unpacked files = Unpacked.of(archive, row)) {
      return new RunPage(Immigration.readOne(files.log()), row, files.folder()).write(provenance);
    }
  }

  private String write(@Nullable String provenance) {
    Subject subject = found == null ? null : Subjects.of(found);
    String title =
        subject != null
            ? subject.name()
            : row != null && row.facts().title() != null ? row.facts().title() : "Run";
    html.markup("<header>")
        .element("h1", title)
        .element("p class=\"origin\"", origin())
        .markup("</header>");
    if ((subject != null && subject.synthetic()) || (row != null && row.facts().synthetic())) {
      html.element(
          "p class=\"synthetic\"",
          "SYNTHETIC: cryio's mock made up these results. They are not a calculation.");
    }
    Verdict.of(found == null ? null : found.run().outcome(), row).addTo(html, this::brief);
    if (found != null && subject != null) {
      Map<String, String> numbers = KeyNumbers.of(found.run());
      if (!numbers.isEmpty()) {
        section("Key numbers").facts("numbers", numbers).markup("</section>");
      }
      plots(subject);
      structure(subject);
      messages(found, subject);
      decks(found);
    }
    provenance(provenance);
    return html.page(title, "viewer.js");
  }

  private String origin() {
    if (row == null) {
      return found == null ? "" : found.log().toAbsolutePath().normalize().toString();
    }
    return String.join(
        " · ",
        List.of(
                "Run " + row.id(),
                row.label(),
                row.description(),
                row.source() == null ? "" : row.source())
            .stream()
            .filter(part -> !part.isBlank())
            .toList());
  }

  private String brief(String text) {
    return home.isEmpty()
        ? text
        : text.startsWith(home) || row != null ? text.replace(home, "") : text;
  }

  private Html section(String heading) {
    return html.markup("<section>").element("h2", heading);
  }

  private void plots(Subject subject) {
    List<Plot> plots = new ArrayList<>(Plot.available(subject));
    plots.remove(Plot.STRUCTURE);
    if (plots.contains(Plot.BANDS_DOS)) {
      plots.remove(subject.bands(false).size() == 1 ? Plot.BANDS : Plot.BANDS_DOS);
    }
    if (plots.isEmpty()) {
      return;
    }
    section("Plots").markup("<div class=\"plots\">");
    for (Plot plot : plots) {
      int sets = Math.min(MOST_SETS, plot.sets(subject));
      for (int set = 1; set <= sets; set++) {
        Picture picture =
            plot.of(
                subject, sets == 1 ? PlotOptions.DEFAULTS : PlotOptions.DEFAULTS.withIndex(set));
        html.markup(
            "<figure>"
                + Svg.of(picture.scene(plot.heading(), subject.synthetic(), Picture.WIDTH, 0))
                + "</figure>");
      }
    }
    html.markup("</div></section>");
  }

  private void structure(Subject subject) {
    Structure structure = subject.structure();
    if (structure == null) {
      return;
    }
    section("Structure");
    try {
      PlotOptions options = StructurePlot.telling(structure);
      Picture picture = Plot.STRUCTURE.of(subject, options);
      // The still picture is for readers without scripts; the viewer takes its place.
      html.markup(
          "<figure id=\"still\">"
              + Svg.of(picture.scene("", subject.synthetic(), Picture.WIDTH, 0))
              + "</figure>");
      html.markup(Resources.text(RunPage.class, "viewer.html"));
      html.data("model", Viewer.of(StructurePlot.model(structure, options)));
      html.element(
          "p class=\"note\"",
          (subject.synthetic() ? "SYNTHETIC. " : "")
              + "The last geometry. "
              + RichText.plain(picture.finding())
              + ".");
    } catch (CryioException undrawable) {
      html.element("p", "It is not drawn: " + undrawable.diagnostic().message() + ".");
    }
    html.markup("</section>");
  }

  private void messages(FoundRun run, Subject subject) {
    List<String> lines = new ArrayList<>();
    Log log = subject.log();
    if (log != null) {
      var results = log.results();
      for (List<LogLine> list :
          List.of(
              results.errors(),
              results.warnings(),
              results.parserErrors(),
              results.parserWarnings())) {
        list.forEach(line -> lines.add("line " + line.line() + ": " + line.text()));
      }
    }
    subject.warnings().forEach(warning -> lines.add(brief(warning.toString())));
    List<RunFile> others = files(run, Role.SCHEDULER, Role.ERROR);
    if (!lines.isEmpty() || !others.isEmpty()) {
      section("Messages");
      text("Errors and warnings", String.join("\n", lines), !run.run().outcome().finished());
      others.forEach(
          file ->
              text(
                  Subjects.nameOf(file.path()), lastLines(file.path(), MOST_MESSAGE_LINES), false));
      html.markup("</section>");
    }
  }

  private void decks(FoundRun run) {
    section("Deck");
    List<RunFile> decks = files(run, Role.DECK, Role.PROPERTIES_DECK);
    String echoed = run.run().log() == null ? null : run.run().log().echoedDeck();
    if (echoed != null && files(run, Role.DECK).isEmpty()) {
      text("As echoed in the log", echoed, true);
    } else if (decks.isEmpty()) {
      html.element("p class=\"note\"", "No deck was found with this run.");
    }
    decks.forEach(
        file -> text(Subjects.nameOf(file.path()), lastLines(file.path(), MOST_DECK_LINES), true));
    html.markup("</section>");
  }

  private void provenance(@Nullable String graph) {
    section("Provenance");
    if (graph != null) {
      html.markup(
          "<figure class=\"graph\">"
              + graph.substring(Math.max(0, graph.indexOf("<svg")))
              + "</figure>");
    }
    Map<String, String> facts = new LinkedHashMap<>();
    if (row != null) {
      facts.put("UUID", row.uuid());
      facts.put("Archived", row.ctime());
    }
    for (RunFile file : found == null ? List.<RunFile>of() : found.files()) {
      String role = Letters.lower(file.role().name()).replace('_', ' ').replace("scf", "SCF");
      facts.merge(role, Subjects.nameOf(file.path()), (earlier, name) -> earlier + ", " + name);
    }
    html.facts("files", facts).markup("</section>");
  }

  private void text(String heading, String text, boolean open) {
    if (!text.isBlank()) {
      // A line end straight after <pre> is dropped, so give it one that is not the text's.
      html.markup(open ? "<details open>" : "<details>").element("summary", heading);
      html.element("pre tabindex=\"0\"", "\n" + text).markup("</details>");
    }
  }

  private static List<RunFile> files(FoundRun run, Role... roles) {
    return run.files().stream().filter(file -> List.of(roles).contains(file.role())).toList();
  }

  private static String lastLines(Path file, int most) {
    Deque<String> kept = new ArrayDeque<>();
    try (Input input = Input.open(file, Subjects.nameOf(file))) {
      LineScanner lines = input.lenientLines();
      while (lines.next()) {
        String line = lines.text();
        kept.add(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line);
        if (kept.size() > most) {
          kept.remove();
        }
      }
      String omission =
          lines.number() > most ? "[" + (lines.number() - most) + " earlier lines left out]\n" : "";
      return omission + String.join("\n", kept);
    } catch (CryioException unreadable) {
      return unreadable.getMessage();
    }
  }
}
