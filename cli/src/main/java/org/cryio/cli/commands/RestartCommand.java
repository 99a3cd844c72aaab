package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.runner.Allocation;
import org.cryio.cli.runner.Restarter;
import org.cryio.cli.runner.Shell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "restart",
    header = "Continue a failed run as a new, linked one, and say what was changed.",
    description =
        "After a walltime kill or an unconverged optimisation it starts from the last geometry, and the"
            + " wavefunction if that is whole; after an unconverged SCF, from the wavefunction, with more mixing"
            + " and cycles. Where a restart cannot help it says why. Like run, it waits for the result.",
    footer = {
      "  cryio restart 17",
      "  cryio restart 17 --walltime 24:00:00 --no-wait",
      "  cryio restart 17 --dry-run"
    })
final class RestartCommand extends CryioCommand {
  @Parameters(
      paramLabel = "ID",
      arity = "1..*",
      description = "Failed runs, started by cryio or imported.")
  List<String> ids;

  @Option(
      names = "--code",
      paramLabel = "LABEL",
      description = "The executable (default: that of the failed run).")
  @Nullable String code;

  @Mixin AllocationOptions resources;

  @Option(names = "--no-wait", description = "Return at once, as submit does.")
  boolean detached;

  @Option(names = "--dry-run", description = "Say what would change, and start nothing.")
  boolean dryRun;

  @Option(names = "--jsonl", description = "Print what `show --jsonl` would of each new run.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    Allocation allocation = resources.allocation();
    try (Archive archive = where.open(console)) {
      Restarter restarter =
          new Restarter(archive, new Shell(console.environment()), code, allocation);
      Lineup<RunRow> failed = Lineup.of(console, jsonl, ids).each(archive.runs()::get);
      if (dryRun) {
        return preview(console, failed.each(run -> new Preview(run.id(), restarter.preview(run))));
      }
      Lineup<RunRow> runs =
          failed
              .each(run -> create(console, restarter, run))
              .all(created -> restarter.start(created, console::report))
              .all(started -> detached ? started : RunOutput.await(console, archive, started));
      RunOutput.print(console, archive, runs, jsonl);
      return runs.status(
          detached ? RunOutput.startStatus(runs.values()) : RunOutput.status(runs.values()));
    }
  }

  /** Stages a restart, and says what it changes. */
  static RunRow create(Console console, Restarter restarter, RunRow failed) {
    Restarter.Restarted restarted = restarter.create(failed);
    console
        .err()
        .println("Restarting run " + failed.id() + " as run " + restarted.run().id() + ":");
    restarted.changes().forEach(change -> console.err().println("  - " + change));
    return restarted.run();
  }

  private int preview(Console console, Lineup<Preview> previews) {
    if (jsonl) {
      previews.printJson(preview -> preview);
    } else {
      for (Preview preview : previews.values()) {
        console.out().println("A restart of run " + preview.id() + " would:");
        preview.changes().forEach(change -> console.out().println("  - " + change));
      }
    }
    return previews.status(OK);
  }

  private record Preview(long id, List<String> changes) {}
}
