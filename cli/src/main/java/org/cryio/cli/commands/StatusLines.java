package org.cryio.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cryio.cli.Console;
import org.cryio.cli.Console.Style;
import org.cryio.cli.TextTable;
import org.cryio.run.Cause;
import org.cryio.run.Evidence;
import org.cryio.run.ExitCode;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.text.FileKind;

/** What {@code status} prints for people: a line for each run, then the count by outcome. */
final class StatusLines {
  private final Console console;
  private final boolean failedOnly;
  private final Map<Cause, Integer> counts = new EnumMap<>(Cause.class);
  private int unread;

  StatusLines(Console console, boolean failedOnly) {
    this.console = console;
    this.failedOnly = failedOnly;
  }

  /** Counts the runs of one input, and returns their lines. */
  String describe(String path, Run run) {
    if (run.otherRuns().isEmpty()) {
      return line(path, run.outcome(), remarks(path, run));
    }
    List<Run.Other> all = new ArrayList<>(run.otherRuns());
    Run.Other main = new Run.Other(Objects.requireNonNull(run.logFile()), run.outcome());
    all.add(main);
    all.sort(Comparator.comparing(Run.Other::logFile));
    StringBuilder lines = new StringBuilder();
    for (Run.Other each : all) {
      lines.append(
          line(
              each.logFile(),
              each.outcome(),
              each.equals(main) ? remarks(each.logFile(), run) : List.of()));
    }
    return lines.toString();
  }

  private static List<String> remarks(String path, Run run) {
    List<String> remarks = new ArrayList<>();
    if (run.log() != null && run.log().results().synthetic()) {
      remarks.add("a synthetic log: its numbers are made up");
    }
    for (Run later : run.laterRuns()) {
      Outcome outcome = later.outcome();
      Evidence evidence = outcome.finished() ? null : outcome.evidence();
      remarks.add(
          "then a run of "
              + (later.kind() == FileKind.PROPERTIES ? "properties: " : "crystal: ")
              + headline(outcome)
              + (evidence == null ? "" : ", " + brief(evidence, path)));
    }
    return remarks;
  }

  private String line(String path, Outcome outcome, List<String> remarks) {
    count(outcome.cause());
    if (failedOnly && outcome.finished()) {
      return "";
    }
    Style style =
        outcome.finished()
            ? Style.GREEN
            : outcome.cause() == Cause.TESTGEOM ? Style.YELLOW : Style.RED;
    List<String> parts = new ArrayList<>();
    Evidence evidence = outcome.evidence();
    if (evidence != null) {
      parts.add(brief(evidence, path));
    }
    if (!outcome.finished()) {
      parts.add(outcome.remedy());
    }
    parts.addAll(outcome.notes());
    parts.addAll(remarks);
    return TextTable.printable(path)
        + ": "
        + console.paint(style, headline(outcome))
        + TextTable.printable(" | " + String.join(" | ", parts))
        + "\n";
  }

  /** The line begins with the path, so the evidence names only another file, without folder. */
  private static String brief(Evidence evidence, String path) {
    String text = evidence.text().replaceAll(" {2,}", " ");
    if (evidence.file().equals(path)) {
      return evidence.line() == 0 ? text : "line " + evidence.line() + ": " + text;
    }
    Path name = Path.of(evidence.file()).getFileName();
    return new Evidence(String.valueOf(name), evidence.line(), text).toString();
  }

  private static String headline(Outcome outcome) {
    return outcome.exitCode() + " " + message(outcome.cause());
  }

  private static String message(Cause cause) {
    ExitCode code = cause.exitCode();
    return code.message() + (code.causes().size() > 1 ? " (" + cause.word() + ")" : "");
  }

  private synchronized void count(Cause cause) {
    counts.merge(cause, 1, Integer::sum);
  }

  synchronized void countUnread() {
    unread++;
  }

  /** Returns the count by outcome; nothing for a single run. */
  synchronized String summary() {
    int runs = counts.values().stream().mapToInt(Integer::intValue).sum();
    if (runs + unread < 2) {
      return "";
    }
    TextTable table = new TextTable().add("runs", "code", "outcome");
    counts.forEach(
        (cause, count) ->
            table.add(
                count.toString(), Integer.toString(cause.exitCode().number()), message(cause)));
    if (unread > 0) {
      table.add(Integer.toString(unread), "-", "unreadable, or not a log");
    }
    return "\n" + table.add(Integer.toString(runs + unread), "", "in all").render("");
  }
}
