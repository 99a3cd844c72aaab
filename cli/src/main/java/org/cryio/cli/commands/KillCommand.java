package org.cryio.cli.commands;

import java.time.Duration;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunTable;
import org.cryio.cli.runner.Shell;
import org.cryio.cli.runner.Tracker;
import org.cryio.cli.runner.Waiter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "kill",
    header = "Stop runs, and keep what they have written so far.",
    footer = "  cryio kill 17 18")
final class KillCommand extends CryioCommand {
  /** A job that takes longer to stop is collected by a later command. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  @Parameters(paramLabel = "ID", arity = "1..*", description = "Runs.")
  List<String> ids;

  @Option(names = "--jsonl", description = "Print what `show --jsonl` would.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    try (Archive archive = where.open(console)) {
      Shell shell = new Shell(console.environment());
      Tracker tracker = new Tracker(archive, shell);
      Lineup<RunRow> runs =
          Lineup.of(console, jsonl, ids)
              .each(archive.runs()::get)
              .each(tracker::kill)
              .all(stopping -> new Waiter(archive, shell).await(stopping, PATIENCE, null));
      if (jsonl) {
        RunOutput.print(console, archive, runs, true);
      } else if (!runs.values().isEmpty()) {
        console.out().print(RunTable.text(runs.values()));
      }
      return runs.status(OK);
    }
  }
}
