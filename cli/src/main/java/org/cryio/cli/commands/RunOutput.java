package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunTable;
import org.cryio.cli.archive.RunView;
import org.jspecify.annotations.Nullable;

/** How the commands that start, stop and wait for runs print them. */
final class RunOutput {
  private RunOutput() {}

  /** Prints what {@code show} would as JSON, after the input's name where there is one. */
  static void json(Console console, Archive archive, @Nullable String file, RunRow run) {
    Object shown = RunView.json(archive, run);
    console.printJson(file == null ? shown : Batch.row(file, shown));
  }

  /** Prints one ended run in full, and anything else as a table. */
  static void print(Console console, Archive archive, List<RunRow> runs, boolean jsonl) {
    if (jsonl) {
      runs.forEach(run -> json(console, archive, null, run));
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

  static void announce(Console console, RunRow run) {
    if (run.job() != null) {
      console
          .err()
          .println(
              "Run "
                  + run.id()
                  + " ("
                  + run.label()
                  + ") is "
                  + run.state().id()
                  + " in "
                  + run.job().folder());
    }
  }
}
