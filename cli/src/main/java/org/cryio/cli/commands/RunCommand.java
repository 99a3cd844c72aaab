package org.cryio.cli.commands;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.cli.Console;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.runner.Allocation;
import org.cryio.cli.runner.Restarter;
import org.cryio.cli.runner.Shell;
import org.cryio.text.CryioException;
import org.cryio.text.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    header = "Start calculations, show their progress and wait for the results.",
    description =
        "Each run has a fresh working folder, and ends in the archive. Ctrl-C stops only the waiting; `kill` stops a run.",
    footer = {
      "  cryio run nio --code mock",
      "  cryio run job.d12 --code pcry --tasks-per-node 8 --max-restarts 3"
    })
final class RunCommand extends StartCommand {
  @Option(
      names = "--max-restarts",
      paramLabel = "N",
      description = "Restart a failed run up to N times, where that can help.")
  int maxRestarts;

  @Override
  List<RunRow> follow(Console console, Archive archive, List<RunRow> started) {
    List<RunRow> runs = RunOutput.await(console, archive, started);
    Restarter restarter =
        new Restarter(archive, new Shell(console.environment()), null, Allocation.NONE);
    Set<Long> declined = new HashSet<>();
    for (int round = 0; round < maxRestarts; round++) {
      List<RunRow> next =
          runs.stream().map(run -> retry(console, restarter, run, declined)).toList();
      if (next.equals(runs)) {
        break;
      }
      runs = RunOutput.await(console, archive, restarter.start(next, console::report));
    }
    return runs;
  }

  /** Returns a failed run's restart, or else the run. */
  private static RunRow retry(
      Console console, Restarter restarter, RunRow run, Set<Long> declined) {
    if (!Restarter.isWorthRetrying(run) || declined.contains(run.id())) {
      return run;
    }
    try {
      console.err().println("Run " + run.id() + " ended with " + run.outcome() + ".");
      return RestartCommand.create(console, restarter, run);
    } catch (CryioException refusal) {
      console.report(refusal.diagnostic().withSeverity(Severity.WARNING));
      declined.add(run.id());
      return run;
    }
  }

  @Override
  int status(List<RunRow> runs) {
    return RunOutput.status(runs);
  }
}
