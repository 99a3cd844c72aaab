package org.cryio.cli.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.cli.runner.Shell;
import org.cryio.cli.runner.Waiter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "wait",
    header = "Wait for runs to end, and show them.",
    description = "The process status is 0 only if every one finished well.",
    footer = {"  cryio wait 17", "  cryio wait --timeout 3600"})
final class WaitCommand extends CryioCommand {
  @Parameters(
      paramLabel = "ID",
      arity = "0..*",
      description = "Runs (default: all that have not ended).")
  List<String> ids = new ArrayList<>();

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop waiting after so long.")
  @Nullable Double seconds;

  @Option(names = "--jsonl", description = "Print what `show --jsonl` would.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    try (Archive archive = Archive.open(where.folder(console))) {
      // Not brought up to date first, so that a run that has only just ended still counts.
      List<String> named =
          ids.isEmpty()
              ? archive.runs().active().stream().map(run -> Long.toString(run.id())).toList()
              : ids;
      Duration patience = seconds == null ? null : Duration.ofMillis(Math.round(1000 * seconds));
      Waiter waiter = new Waiter(archive, new Shell(console.environment()));
      Lineup<RunRow> lineup =
          Lineup.of(console, jsonl, named)
              .each(archive.runs()::get)
              .all(found -> waiter.await(found, patience, console.err()));
      RunOutput.print(console, archive, lineup, jsonl);
      List<RunRow> runs = lineup.values();
      for (RunRow run : runs) {
        if (run.state().isActive()) {
          String state =
              run.state() == RunState.CREATED
                  ? "was never seen to start; `cryio kill` ends it"
                  : "is still " + run.state().id();
          console.err().println("Run " + run.id() + " " + state + ".");
        }
      }
      if (runs.isEmpty() && ids.isEmpty()) {
        console.err().println("No run is waiting or running.");
      }
      return lineup.status(RunOutput.status(runs));
    }
  }
}
