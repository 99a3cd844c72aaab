package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cryio.output.Header.Program;
import org.cryio.output.Log;
import org.cryio.output.internal.LogEdits;
import org.cryio.output.internal.LogFormat;
import org.cryio.run.Cause;
import org.cryio.run.Evidence;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.RunFile;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** The runs in one log file, judged alone or with the files beside it. */
final class LogRuns {
  private final String file;
  private final ReadOptions options;
  private final List<Log> logs = new ArrayList<>();

  private final PropertiesRuns properties = new PropertiesRuns();
  private final List<RunFile> stepFiles = new ArrayList<>();

  LogRuns(Input input, ReadOptions options) {
    this.file = input.name();
    this.options = options;
    Log first = LogFormat.read(input, options, properties);
    logs.add(LogEdits.withLaterRuns(first, List.of()));
    logs.addAll(first.laterRuns());
  }

  static LogRuns read(Path path, ReadOptions options) {
    try (Input input = Input.open(path)) {
      // This reads far enough to find a deck that is echoed above a long preamble.
      LogFormat.recognise(input);
      return new LogRuns(input, options);
    }
  }

  /** Judges by the log alone. */
  Run alone() {
    List<Run> runs = new ArrayList<>();
    for (Log log : logs) {
      runs.add(run(log, Verdicts.judge(log, file, List.of())));
    }
    return joined(runs);
  }

  /** Judges with the log's folder, which is not even listed for a finished single point. */
  Run within(Path path, Supplier<Folder> folder) {
    List<Run> runs = new ArrayList<>();
    int runsAfter = (int) logs.stream().filter(LogRuns::isCrystal).count();
    for (Log log : logs) {
      runsAfter -= isCrystal(log) ? 1 : 0;
      boolean unfinished = log.ending().termination() == null;
      Outcome outcome =
          unfinished
              ? unfinished(log, path, runsAfter, folder.get())
              : Verdicts.judge(log, file, List.of());
      if (isCrystal(log) && (unfinished || !log.optimisation().isEmpty())) {
        Trajectory steps = Trajectory.of(log, path, runsAfter == 0, folder.get(), options);
        stepFiles.addAll(steps.files());
        runs.add(run(steps.log(), withDamage(outcome, steps.damage()).withNotes(steps.notes())));
      } else {
        runs.add(run(log, outcome));
      }
    }
    return joined(runs);
  }

  /** Returns the step files that {@link #within} found. */
  List<RunFile> stepFiles() {
    return stepFiles;
  }

  private Outcome unfinished(Log log, Path path, int runsAfter, Folder folder) {
    Item item = folder.contents().find(path);
    if (item == null) {
      return Verdicts.judge(log, file, List.of());
    }
    JobFiles jobs = folder.jobFiles();
    Outcome outcome = Verdicts.judge(log, file, jobs.findings(item, runsAfter));
    boolean unexplained =
        outcome.cause() == Cause.TRUNCATED
            || outcome.cause() == Cause.SIGNAL
            || outcome.cause() == Cause.MPI_ABORT;
    return unexplained
        ? outcome.withNotes(
            jobs.unattributed().stream()
                .map(found -> "perhaps of another run here: " + found.evidence())
                .toList())
        : outcome;
  }

  private static Outcome withDamage(Outcome outcome, @Nullable Evidence damage) {
    if (damage == null) {
      return outcome;
    }
    return outcome.finished()
        ? new Outcome(Cause.STEP_FILE_DAMAGED, damage, outcome.notes())
        : outcome.withNotes(List.of("a step file cannot be read: " + damage));
  }

  private static boolean isCrystal(Log log) {
    return log.results().header().program() == Program.CRYSTAL;
  }

  private Run run(Log log, Outcome outcome) {
    FileKind kind = isCrystal(log) ? FileKind.STDOUT : FileKind.PROPERTIES;
    return new Run(
        kind,
        outcome,
        file,
        log,
        isCrystal(log) ? null : properties.of(log.ending()),
        List.of(),
        List.of());
  }

  private static Run joined(List<Run> runs) {
    Run first = runs.get(0);
    return new Run(
        first.kind(),
        first.outcome(),
        first.logFile(),
        first.log(),
        first.properties(),
        runs.subList(1, runs.size()),
        List.of());
  }
}
