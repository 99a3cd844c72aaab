package org.cryio.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.TextTable;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.RunFile;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.LineScanner;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/**
 * What {@code report} tells of a run, be it archived or still in its folder.
 *
 * @param facts names and values, the verdict first
 * @param run what its log says; null if it has none
 * @param scheduler the scheduler's output, each file under its name
 */
public record Story(
    String heading,
    List<Map.Entry<String, String>> facts,
    List<Event> events,
    @Nullable Run run,
    String scheduler) {
  /** What the runner calls the scheduler's output in a working folder. */
  private static final List<String> LIVE_OUTPUT =
      List.of("_scheduler-stdout.txt", "_scheduler-stderr.txt");

  private static final int FIRST_LINES = 40;
  private static final int LAST_LINES = 160;
  private static final int LINE_WIDTH = 400;

  public Story {
    facts = List.copyOf(facts);
    events = List.copyOf(events);
  }

  private static Story of(Archive archive, RunRow row, @Nullable FoundRun found) {
    RunContent content = archive.runs().content(row);
    StringBuilder scheduler = new StringBuilder();
    for (ArchivedFile file : content.files()) {
      if (file.role().equals(ArchivedFile.SCHEDULER)) {
        try (InputStream in = archive.files().open(file)) {
          scheduler.append(quoted(Input.of(file.name(), in)));
        } catch (IOException e) {
          throw TextCodes.cannotRead(file.name(), e);
        }
      }
    }
    if (row.state().isActive() && row.job() != null) {
      for (String name : LIVE_OUTPUT) {
        scheduler.append(quoted(Path.of(row.job().folder(), name)));
      }
    }
    return new Story(
        RunView.heading(row),
        RunView.facts(archive, row, content),
        archive.runs().events(row),
        found == null ? null : found.run(),
        scheduler.toString());
  }

  /** Tells of an archived run, reading its stored log again. */
  public static Story of(Archive archive, RunRow row) {
    if (archive.files().log(row) == null) {
      return of(archive, row, null);
    }
    try (Unpacked files = Unpacked.of(archive, row)) {
      return of(archive, row, Immigration.readOne(files.log()));
    }
  }

  /** Tells of a run on disk. */
  public static Story of(FoundRun found) {
    Run run = found.run();
    Outcome outcome = run.outcome();
    FactList facts = new FactList();
    facts.add("outcome", outcome.exitCode() + " " + outcome.exitMessage());
    facts.add("evidence", outcome.finished() ? null : outcome.evidence());
    facts.add("remedy", outcome.remedy());
    facts.add(Intake.facts(found, null));
    facts.add("source", found.log());
    outcome.notes().forEach(note -> facts.add("note", note));
    StringBuilder scheduler = new StringBuilder();
    for (RunFile file : found.files()) {
      scheduler.append(file.role() == RunFile.Role.SCHEDULER ? quoted(file.path()) : "");
    }
    String heading = Intake.label(found.log().toAbsolutePath());
    return new Story(heading, facts.entries(), List.of(), run, scheduler.toString());
  }

  /** Returns the report for people. */
  public String text() {
    TextTable table = new TextTable();
    facts.forEach(fact -> table.add(fact.getKey(), fact.getValue()));
    TextTable timeline = new TextTable();
    Timeline.of(events, run).forEach(moment -> moment.addTo(timeline));
    return TextTable.printable(heading)
        + "\n"
        + table.render("  ")
        + "\nWhat happened\n"
        + timeline.render("  ")
        + (scheduler.isEmpty() ? "" : "\nScheduler output\n" + scheduler);
  }

  /** Returns the report for programs, which have the facts from {@code show} and {@code parse}. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("timeline", Timeline.of(events, run));
    fields.put("scheduler_output", scheduler);
    if (run != null && run.log() != null && run.log().results().synthetic()) {
      fields.put("synthetic", true);
    }
    return fields;
  }

  private static String quoted(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (Input input = Input.open(file, String.valueOf(file.getFileName()))) {
      return quoted(input);
    }
  }

  private static String quoted(Input input) {
    List<String> first = new ArrayList<>();
    Deque<String> last = new ArrayDeque<>();
    long dropped = 0;
    for (LineScanner lines = input.lenientLines(); lines.next(); ) {
      String line = TextTable.printable(Words.clipped(lines.text(), LINE_WIDTH));
      (first.size() < FIRST_LINES ? first : last).add(("    " + line).stripTrailing() + "\n");
      if (last.size() > LAST_LINES) {
        last.remove();
        dropped++;
      }
    }
    String gap = dropped == 0 ? "" : "    [" + Words.count(dropped, "line") + " left out]\n";
    String name =
        "  " + TextTable.printable(input.name()) + (first.isEmpty() ? " is empty\n" : ":\n");
    return name + String.join("", first) + gap + String.join("", last);
  }
}
