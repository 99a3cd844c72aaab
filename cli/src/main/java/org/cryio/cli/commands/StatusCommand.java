package org.cryio.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.ManyPaths;
import org.cryio.run.Cause;
import org.cryio.run.Evidence;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.internal.StatusReader;
import org.cryio.text.CryioException;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "status",
    header = "Say how each run ended: the outcome, the line that shows it, and a remedy.",
    description = {
      "Reads the log, and for an unfinished one also fort.87 and the files of Slurm, PBS, LSF and",
      "SGE beside it. A folder with several logs gives a line for each. The process status is 1",
      "unless every run finished. `cryio explain CODE` describes an exit code."
    },
    footer = {
      "  cryio status job.out",
      "  cryio status --failed runs/*/",
      "  cryio status --jsonl runs/*/ > outcomes.jsonl"
    })
final class StatusCommand extends CryioCommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      parameterConsumer = ManyPaths.class,
      description = "Logs, run folders or -.")
  List<String> paths;

  @Option(names = "--jsonl", description = "Print one JSON object per input.")
  boolean jsonl;

  @Option(
      names = "--failed",
      description = "Leave out the runs that finished; they are still counted.")
  boolean failedOnly;

  private final StatusReader reader = new StatusReader();

  @Override
  protected int run(Console console) {
    StatusLines lines = new StatusLines(console, failedOnly);
    int status = Batch.run(console, paths, jsonl, path -> answer(path, console, lines));
    if (!jsonl) {
      console.out().print(lines.summary());
    }
    return status;
  }

  private Answer answer(String path, Console console, StatusLines lines) {
    Run run;
    try {
      run = read(path, console);
    } catch (CryioException e) {
      lines.countUnread();
      if (jsonl && !path.equals(Console.STDIN) && !Files.exists(Path.of(path))) {
        return missing(path, e);
      }
      throw e;
    }
    boolean finished =
        run.outcome().finished()
            && run.otherRuns().stream().allMatch(other -> other.outcome().finished());
    if (!jsonl) {
      return Answer.text(lines.describe(path, run)).ok(finished);
    }
    return (failedOnly && finished ? Answer.text("") : Answer.json(path, fields(run))).ok(finished);
  }

  private Run read(String path, Console console) {
    if (!path.equals(Console.STDIN) && Files.isDirectory(Path.of(path))) {
      return reader.read(Path.of(path), ReadOptions.DEFAULTS);
    }
    try (Input input = console.open(path)) {
      return reader.read(input, ReadOptions.DEFAULTS);
    }
  }

  /** A path that leads nowhere may have meant a folder, so it has that exit code and the error. */
  private static Answer missing(String path, CryioException error) {
    Evidence evidence = new Evidence(path, 0, error.diagnostic().message());
    Map<String, @Nullable Object> fields =
        Json.fields(Outcome.of(Cause.FOLDER_UNREADABLE, evidence));
    fields.put("error", error.diagnostic());
    return Answer.json(path, fields).ok(false);
  }

  private static Map<String, @Nullable Object> fields(Run run) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("kind", run.kind());
    fields.putAll(Json.fields(run.outcome()));
    if (run.logFile() != null) {
      fields.put("log_file", run.logFile());
    }
    if (run.log() != null && run.log().results().synthetic()) {
      fields.put("synthetic", true);
    }
    if (!run.laterRuns().isEmpty()) {
      fields.put("later_runs", run.laterRuns().stream().map(StatusCommand::fields).toList());
    }
    if (!run.otherRuns().isEmpty()) {
      fields.put("other_runs", run.otherRuns());
    }
    return fields;
  }
}
