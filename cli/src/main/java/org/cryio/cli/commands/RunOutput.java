package org.cryio.cli.commands;

import java.util.List;
import java.util.Objects;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.cli.archive.RunTable;
import org.cryio.cli.archive.RunView;
import org.cryio.cli.runner.Shell;
import org.cryio.cli.runner.Waiter;

/** How the commands that start, stop and wait for runs print them. */
final class RunOutput {
  private RunOutput() {}

  /** Prints what {@code show} would as JSON; or one ended run in full, and others as a table. */
  static void print(Console console, Archive archive, Lineup<RunRow> lineup, boolean jsonl) {
    List<RunRow> runs = lineup.values();
    if (jsonl) {
      lineup.printJson(run -> RunView.json(archive, run));
    } else if (runs.size() == 1 && !runs.get(0).state().isActive()) {
      console.out().print(RunView.text(archive, runs.get(0)));
    } else if (!runs.isEmpty()) {
      console.out().print(RunTable.text(runs));
    }
  }

  /** Returns the process status of having waited: 0 only if every run finished well. */
  static int status(List<RunRow> runs) {
    return runs.stream().allMatch(run -> Integer.valueOf(0).equals(run.facts().exitCode()))
        ? CryioCommand.OK
        : CryioCommand.BAD_INPUT;
  }

  /** Returns the process status of having started runs: 0 unless the scheduler refused one. */
  static int startStatus(List<RunRow> runs) {
    return runs.stream().anyMatch(run -> run.state() == RunState.KILLED)
        ? CryioCommand.BAD_INPUT
        : CryioCommand.OK;
  }

  /** Says what is being waited for, and waits. */
  static List<RunRow> await(Console console, Archive archive, List<RunRow> runs) {
    List<RunRow> active = runs.stream().filter(run -> run.state().isActive()).toList();
    if (active.size() > 1) {
      console.err().println("Waiting for " + active.size() + " runs.");
    } else if (active.size() == 1 && active.get(0).job() != null) {
      RunRow run = active.get(0);
      console
          .err()
          .println(
              TextTable.printable(
                  "Run "
                      + run.id()
                      + " ("
                      + run.label()
                      + ") is "
                      + run.state().id()
                      + " in "
                      + Objects.requireNonNull(run.job()).folder()));
    }
    return new Waiter(archive, new Shell(console.environment())).await(runs, null, console.err());
  }
}
