package org.cryio.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an incoming run is new, known, or a later state of a known one, and stores it so.
 * A run is known by its log: the same path, and the same bytes as far as the shorter goes. A log
 * that was overwritten is another run, and the archive keeps both. For use inside a transaction.
 */
final class Filing {
  /** What became of an incoming run. */
  enum Action {
    ADDED,
    UPDATED,
    UNCHANGED
  }

  /** The id is 0 for a run that a dry run would add. */
  record Filed(Action action, long id) {}

  /** Of many copies of one log, only so many are checked for having moved. */
  private static final int MOVE_CANDIDATES = 16;

  private final Archive archive;
  private final RunWriter writer;
  private final boolean dryRun;
  private final List<String> freed = new ArrayList<>();

  Filing(Archive archive, boolean dryRun) {
    this.archive = archive;
    this.dryRun = dryRun;
    writer = new RunWriter(archive);
  }

  /** Files a run that was found on disk. */
  Filed imported(RunRow row, RunContent content) {
    List<RunRow> there = atSource(content);
    if (!there.isEmpty() && there.get(0).state().isActive()) {
      // Its log is still being written, and the runner will collect it.
      return unchanged(there.get(0), content);
    }
    RunRow known = continued(there, content);
    known = known != null ? known : moved(content);
    return known != null
        ? revise(known, row, content)
        : add(row, content, List.of(Event.now("imported", "from " + content.source())));
  }

  /** Files a run from another archive. */
  Filed merged(RunRow row, RunContent content, List<Event> events) {
    List<RunRow> candidates = new ArrayList<>(archive.runs().where("WHERE uuid = ?", row.uuid()));
    if (!candidates.isEmpty() && (row.job() != null || content.file(ArchivedFile.LOG) == null)) {
      return advance(candidates.get(0), row, content, events);
    }
    candidates.addAll(atSource(content));
    RunRow known = row.job() != null ? null : continued(candidates, content);
    return known != null ? revise(known, row, content) : add(row, content, events);
  }

  /** Removes the files that updates have made spare. Call this after the commit. */
  void tidy() {
    archive.files().dropUnused(freed);
    freed.clear();
  }

  private List<RunRow> atSource(RunContent content) {
    return archive.runs().where("WHERE source = ? ORDER BY id DESC", content.source());
  }

  private @Nullable RunRow continued(List<RunRow> candidates, RunContent content) {
    ArchivedFile log = content.file(ArchivedFile.LOG);
    for (RunRow candidate : candidates) {
      ArchivedFile kept = archive.files().log(candidate);
      if (log != null && kept != null && (startsWith(log, kept) || startsWith(kept, log))) {
        return candidate;
      }
    }
    return null;
  }

  /** Returns a run with this very log that is no longer where it was imported from. */
  private @Nullable RunRow moved(RunContent content) {
    ArchivedFile log = Objects.requireNonNull(content.file(ArchivedFile.LOG));
    List<String> sources =
        archive.database.texts(
            "SELECT source FROM files WHERE sha256 = ? AND role = ? LIMIT ?",
            log.sha256(),
            ArchivedFile.LOG,
            MOVE_CANDIDATES);
    for (String source : sources) {
      if (SourcePaths.isGone(source)) {
        List<RunRow> there = archive.runs().where("WHERE source = ? AND job_code IS NULL", source);
        RunRow run = continued(there, content);
        if (run != null) {
          return run;
        }
      }
    }
    return null;
  }

  private Filed add(RunRow row, RunContent content, List<Event> events) {
    if (dryRun) {
      return new Filed(Action.ADDED, 0);
    }
    RunRow free = row;
    while (!archive.database.numbers("SELECT id FROM runs WHERE uuid = ?", free.uuid()).isEmpty()) {
      free = free.withNextUuid();
    }
    return new Filed(Action.ADDED, writer.insert(free, content, events));
  }

  private Filed revise(RunRow known, RunRow row, RunContent incoming) {
    RunContent kept = archive.runs().content(known);
    long before = Objects.requireNonNull(kept.file(ArchivedFile.LOG)).size();
    long after = Objects.requireNonNull(incoming.file(ArchivedFile.LOG)).size();

    // The runner knows more of a run that it started than the run's files can tell.
    if (after < before || known.job() != null) {
      return unchanged(known, incoming);
    }
    Revision revision = new Revision(kept, incoming, after > before, this::startsWith);
    if (revision.changes().isEmpty()) {
      return unchanged(known, incoming);
    }
    if (!dryRun) {
      freed.addAll(writer.replace(known, revision.content()));
      release(incoming);
      writer.note(known.id(), Event.now("updated", String.join("; ", revision.changes())));
      if (!Objects.equals(known.source(), row.source())) {
        new FolderStamps(archive).forget(known.source());
      }
    }
    return new Filed(Action.UPDATED, known.id());
  }

  private Filed unchanged(RunRow known, RunContent incoming) {
    release(incoming);
    return new Filed(Action.UNCHANGED, known.id());
  }

  /** The files were stored before it was known whether the run would need them. */
  private void release(RunContent incoming) {
    if (!dryRun) {
      incoming.files().forEach(file -> freed.add(file.sha256()));
    }
  }

  /** Takes over another archive's record of a started run, if that has got further. */
  private Filed advance(RunRow known, RunRow row, RunContent content, List<Event> events) {
    if (!known.state().isActive() || known.state().compareTo(row.state()) >= 0) {
      return unchanged(known, content);
    }
    freed.addAll(writer.replace(known, content));
    writer.setState(known.id(), row.state());
    if (row.job() != null) {
      writer.setJob(known.id(), row.job());
    }
    List<Event> noted = archive.runs().events(known);
    events.stream()
        .filter(event -> !noted.contains(event))
        .forEach(e -> writer.note(known.id(), e));
    return new Filed(Action.UPDATED, known.id());
  }

  private boolean startsWith(ArchivedFile whole, ArchivedFile start) {
    if (whole.size() <= start.size()) {
      return whole.sha256().equals(start.sha256());
    }
    try (InputStream in = archive.files().open(whole)) {
      return Hashes.copy(in, OutputStream.nullOutputStream(), start.size())
          .sha256()
          .equals(start.sha256());
    } catch (IOException e) {
      return false;
    }
  }
}
