package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.runner.Allocation;
import org.cryio.cli.runner.Restarter;
import org.cryio.cli.runner.Shell;
import org.cryio.cli.runner.Waiter;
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
    Shell shell = new Shell(console.environment());
    Waiter waiter = new Waiter(archive, shell);
    started.forEach(run -> RunOutput.announce(console, run));
    List<RunRow> runs = new ArrayList<>(waiter.await(started, null, console.err()));
    Restarter restarter = new Restarter(archive, shell, null, Allocation.NONE);
    boolean[] settled = new boolean[runs.size()];
    for (int round = 0; round < maxRestarts; round++) {
      for (int i = 0; i < runs.size(); i++) {
        RunRow run = runs.get(i);
        settled[i] |= !Restarter.isWorthRetrying(run);
        try {
          if (!settled[i]) {
            console.err().println("Run " + run.id() + " ended with " + run.outcome() + ".");
            runs.set(i, RestartCommand.restart(console, restarter, run));
          }
        } catch (CryioException declined) {
          console.report(declined.diagnostic().withSeverity(Severity.WARNING));
          settled[i] = true;
        }
      }
      runs = new ArrayList<>(waiter.await(runs, null, console.err()));
    }
    return runs;
  }

  @Override
  int status(List<RunRow> runs) {
    return RunOutput.status(runs);
  }
}
