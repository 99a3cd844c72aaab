package org.cryio.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Deletion;
import org.cryio.cli.archive.Deletion.Removed;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunTable;
import org.cryio.cli.archive.Words;
import org.cryio.text.CryioException;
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
  /** A run, and whether it has gone, which in a dry run it has not. */
  public record Deleted(long id, String uuid, boolean deleted) {}

  @Parameters(paramLabel = "ID", arity = "1..*", description = "A run's id or uuid.")
  List<String> ids;

  @Option(names = "--dry-run", description = "Say what would go, and change nothing.")
  boolean dryRun;

  @Option(
      names = "--force",
      description = "Delete even an active run, or one that others continue.")
  boolean force;

  @Option(names = "--jsonl", description = "Print one JSON object per ID.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    Map<String, RunRow> named = new LinkedHashMap<>();
    String summary;
    try (Archive archive = where.open(console)) {
      ids.forEach(id -> named.put(id, archive.runs().get(id)));
      summary = delete(new Deletion(archive), named.values().stream().distinct().toList());
    } catch (CryioException refusal) {
      if (!jsonl) {
        throw refusal;
      }
      // Nothing was deleted, so one refusal is every ID's answer.
      return Batch.run(
          console,
          ids,
          true,
          id -> {
            throw refusal;
          });
    }
    if (jsonl) {
      return Batch.run(console, ids, true, id -> row(id, Objects.requireNonNull(named.get(id))));
    }
    console.out().print(summary);
    return OK;
  }

  private Answer row(String id, RunRow run) {
    return Answer.json(id, new Deleted(run.id(), run.uuid(), !dryRun));
  }

  private String delete(Deletion deletion, List<RunRow> runs) {
    if (!force) {
      deletion.requireFree(runs);
    }
    if (dryRun) {
      return "Would delete " + Words.count(runs.size(), "run") + ":\n" + RunTable.text(runs);
    }
    Removed removed = deletion.delete(runs);
    return "Deleted "
        + Words.count(removed.runs(), "run")
        + ", "
        + Words.count(removed.nodes(), "node")
        + " and "
        + Words.count(removed.files(), "stored file")
        + ".\n";
  }
}
