package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import picocli.CommandLine.Command;

@Command(
    name = "submit",
    header = "Start calculations and return at once.",
    description =
        "On Slurm, many folders go as one job array. `list` shows how the runs stand; `wait` waits for them.",
    footer = {
      "  cryio submit nio --code pcry --nodes 2 --tasks-per-node 64 --walltime 12:00:00",
      "  cryio submit scan/* --code pcry --dry-run"
    })
final class SubmitCommand extends StartCommand {
  @Override
  List<RunRow> follow(Console console, Archive archive, List<RunRow> started) {
    return started;
  }

  @Override
  int status(List<RunRow> runs) {
    return RunOutput.startStatus(runs);
  }
}
