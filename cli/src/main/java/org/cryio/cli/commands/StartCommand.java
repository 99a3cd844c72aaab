package org.cryio.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.runner.Allocation;
import org.cryio.cli.runner.Calculation;
import org.cryio.cli.runner.Codes;
import org.cryio.cli.runner.RunnerCodes;
import org.cryio.cli.runner.Shell;
import org.cryio.cli.runner.Submitter;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code submit} share: check, stage and start. */
abstract class StartCommand extends CryioCommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Folders that hold INPUT or one .d12 file, or the decks themselves.")
  List<String> paths;

  @Option(
      names = "--code",
      required = true,
      paramLabel = "LABEL",
      description = "The executable; `cryio code list` shows them.")
  String code;

  @Mixin AllocationOptions resources;

  @Option(
      names = "--work-dir",
      paramLabel = "DIR",
      description = "Where to make the working folders (default: in the archive).")
  @Nullable Path workRoot;

  @Option(
      names = {"-D", "--description"},
      paramLabel = "TEXT",
      description = "Describe the runs so.")
  String description = "";

  @Option(
      names = "--no-validate",
      description = "Start a deck even if validate finds an error in it.")
  boolean unchecked;

  @Option(names = "--dry-run", description = "Print the job script, and start nothing.")
  boolean dryRun;

  @Option(names = "--jsonl", description = "Print for each DIR what `show --jsonl` would.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  /**
   * Takes the runs just started, and returns them, or their restarts, as they are to be printed.
   */
  abstract List<RunRow> follow(Console console, Archive archive, List<RunRow> started);

  /** Returns the process status for runs that were all started. */
  abstract int status(List<RunRow> runs);

  @Override
  protected final int run(Console console) {
    Allocation allocation = resources.allocation();
    Lineup<Calculation> calculations =
        Lineup.of(console, jsonl && !dryRun, paths).each(path -> read(console, path));
    boolean none = calculations.values().isEmpty();
    try (Archive archive = dryRun || none ? where.open(console) : where.create(console)) {
      Submitter submitter =
          new Submitter(
              archive,
              new Shell(console.environment()),
              new Codes(archive).get(code),
              allocation,
              workRoot);
      if (dryRun) {
        console.out().print(none ? "" : submitter.preview(calculations.values()));
        return calculations.status(OK);
      }
      Lineup<RunRow> runs =
          calculations
              .each(calculation -> submitter.create(calculation, description, null))
              .all(created -> follow(console, archive, submitter.start(created, console::report)));
      RunOutput.print(console, archive, runs, jsonl);
      return runs.status(status(runs.values()));
    }
  }

  private Calculation read(Console console, String path) {
    if (path.equals(Console.STDIN)) {
      throw RunnerCodes.NOTHING_TO_RUN.refuse("a deck is run from a file, not from standard input");
    }
    Calculation calculation = Calculation.read(Path.of(path));
    List<Diagnostic> problems = unchecked ? List.of() : calculation.problems();
    if (problems.stream().anyMatch(Diagnostic::isError)) {
      throw new CryioException(problems.stream().filter(Diagnostic::isError).toList());
    }
    problems.forEach(console::report);
    return calculation;
  }
}
