package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cryio.cli.archive.Link.Direction;

/** Removes runs, with the nodes and stored files that only they used. Originals are not touched. */
public final class Deletion {
  /** What was removed. */
  public record Removed(int runs, int nodes, int files) {}

  private final Archive archive;
  private final Database database;

  public Deletion(Archive archive) {
    this.archive = archive;
    database = archive.database;
  }

  /** Refuses runs that are active, or that a run outside the list was started from. */
  public void requireFree(List<RunRow> runs) {
    Set<Long> leaving = runs.stream().map(RunRow::id).collect(Collectors.toSet());
    for (RunRow run : runs) {
      if (run.state().isActive()) {
        throw ArchiveCodes.RUN_IN_USE.refuse("run " + run.id() + " is " + run.state().id());
      }
      List<Long> later =
          new ArrayList<>(
              database.numbers(
                  "SELECT id FROM runs WHERE restart_of = ?1 UNION SELECT reader.run FROM links own"
                      + " JOIN links reader ON reader.node = own.node AND reader.direction = ?3"
                      + " WHERE own.run = ?2 AND own.direction = ?4 AND own.label = ?5",
                  run.uuid(),
                  run.id(),
                  Direction.INPUT.id(),
                  Direction.OUTPUT.id(),
                  Link.REMOTE_FOLDER));
      later.removeAll(leaving);
      if (!later.isEmpty()) {
        String ids = later.stream().map(String::valueOf).collect(Collectors.joining(", "));
        throw ArchiveCodes.RUN_IN_USE.refuse(
            "run "
                + run.id()
                + " was continued by "
                + (later.size() == 1 ? "run " : "runs ")
                + Words.clipped(ids, 200)
                + "; nothing was deleted");
      }
    }
  }

  /** Removes all of these runs, or none. */
  public Removed delete(List<RunRow> runs) {
    Set<String> hashes = new HashSet<>();
    int nodes =
        database.write(
            () -> {
              Set<Long> linked = new HashSet<>();
              for (RunRow run : runs) {
                linked.addAll(database.numbers("SELECT node FROM links WHERE run = ?", run.id()));
                hashes.addAll(database.texts("SELECT sha256 FROM files WHERE run = ?", run.id()));
                database.update("DELETE FROM runs WHERE id = ?", run.id());
                new FolderStamps(archive).forget(run.source());
              }
              return archive.nodes.dropUnused(linked);
            });
    return new Removed(runs.size(), nodes, archive.files().dropUnused(hashes));
  }
}
