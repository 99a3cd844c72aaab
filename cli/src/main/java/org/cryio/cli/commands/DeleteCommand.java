package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Deletion;
import org.cryio.cli.archive.Deletion.Removed;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunTable;
import org.cryio.cli.archive.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "delete",
    header = "Remove runs from the archive.",
    description = {
      "Nodes and stored files go too, unless another run or a basis family uses them.",
      "The originals and working folders are never touched, so `import` would bring a run back."
    },
    footer = {"  cryio delete 17 18", "  cryio delete --dry-run 17"})
final class DeleteCommand extends CryioCommand {
  @Parameters(paramLabel = "ID", arity = "1..*", description = "A run's id or uuid.")
  List<String> ids;

  @Option(names = "--dry-run", description = "Say what would go, and change nothing.")
  boolean dryRun;

  @Option(
      names = "--force",
      description = "Delete even an active run, or one that others continue.")
  boolean force;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    try (Archive archive = where.open(console)) {
      List<RunRow> runs = ids.stream().map(archive.runs()::get).distinct().toList();
      Deletion deletion = new Deletion(archive);
      if (!force) {
        deletion.requireFree(runs);
      }
      if (dryRun) {
        console
            .out()
            .print("Would delete " + Words.count(runs.size(), "run") + ":\n" + RunTable.text(runs));
        return OK;
      }
      Removed removed = deletion.delete(runs);
      console
          .out()
          .println(
              "Deleted "
                  + Words.count(removed.runs(), "run")
                  + ", "
                  + Words.count(removed.nodes(), "node")
                  + " and "
                  + Words.count(removed.files(), "stored file")
                  + ".");
    }
    return OK;
  }
}
