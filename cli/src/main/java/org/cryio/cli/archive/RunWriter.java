package org.cryio.cli.archive;

import java.io.File;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.cli.archive.Link.Direction;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;

/** Writes runs' rows, links and files. Every method is for use inside a transaction. */
final class RunWriter {
  private record Manifest(List<Entry> files) {}

  private record Entry(String name, long size, String sha256) {}

  private record Folder(String path, String run) {}

  private final Archive archive;
  private final Database database;

  RunWriter(Archive archive) {
    this.archive = archive;
    database = archive.database;
  }

  /** Stores a new run and returns its id. The row's own id, source and facts are not used. */
  long insert(RunRow run, RunContent content, List<Event> events) {
    Facts facts = content.facts();
    long id =
        database.insert(
            "INSERT INTO runs (uuid, label, description, ctime, mtime, state, restart_of,"
                + " synthetic) VALUES (?,?,?,?,?,?,?,?)",
            run.uuid(),
            run.label(),
            run.description(),
            run.ctime(),
            run.mtime(),
            run.state().id(),
            run.restartOf(),
            facts.synthetic());
    if (run.job() != null) {
      setJob(id, run.job());
    }
    fill(id, run, content);
    events.forEach(event -> note(id, event));
    return id;
  }

  /** Gives a stored run other content, and returns the hashes of the files that it had. */
  List<String> replace(RunRow run, RunContent content) {
    List<Long> nodes = database.numbers("SELECT node FROM links WHERE run = ?", run.id());
    List<String> hashes = database.texts("SELECT sha256 FROM files WHERE run = ?", run.id());
    database.update("DELETE FROM links WHERE run = ?", run.id());
    database.update("DELETE FROM files WHERE run = ?", run.id());
    fill(run.id(), run, content);
    archive.nodes.dropUnused(nodes);
    touch(run.id());
    return hashes;
  }

  void setState(long id, RunState state) {
    database.update("UPDATE runs SET state = ? WHERE id = ?", state.id(), id);
  }

  void setJob(long id, Job job) {
    database.update(
        "UPDATE runs SET job_code = ?, job_scheduler = ?, job_id = ?, job_folder = ?,"
            + " job_options = ? WHERE id = ?",
        job.code(),
        job.scheduler(),
        job.id(),
        job.folder(),
        Json.compact(job.options()),
        id);
  }

  void touch(long id) {
    database.update("UPDATE runs SET mtime = ? WHERE id = ?", Times.text(Instant.now()), id);
  }

  void note(long id, Event event) {
    database.update(
        "INSERT INTO events (run, time, kind, text) VALUES (?,?,?,?)",
        id,
        Times.text(event.time()),
        event.kind(),
        event.text());
  }

  private void fill(long id, RunRow run, RunContent content) {
    setFacts(id, content.source(), content.facts());
    for (ArchivedFile file : content.files()) {
      add(id, file);
    }
    List<Link> links = new ArrayList<>(content.links());
    links.removeIf(Link::isDerived);
    links.addAll(derivedLinks(run, content));
    for (Link link : links) {
      database.update(
          "INSERT OR REPLACE INTO links VALUES (?,?,?,?,?)",
          id,
          link.direction().id(),
          link.label(),
          link.name(),
          archive.nodes.put(link.node()));
    }
    for (ArchivedFile file : content.files()) {
      boolean wavefunction =
          file.role().equals(ArchivedFile.GUESS) || file.role().equals(ArchivedFile.WAVEFUNCTION);
      if (wavefunction && file.size() > 0) {
        linkWavefunction(file.sha256(), file.isInput() ? id : null);
      }
    }
  }

  private void setFacts(long id, @Nullable String source, Facts facts) {
    database.update(
        "UPDATE runs SET source = ?, exit_code = ?, exit_message = ?, cause = ?, energy = ?,"
            + " formula = ?, title = ?, functional = ?, run_type = ?, date = ?, synthetic = ?,"
            + " composition = ? WHERE id = ?",
        source,
        facts.exitCode(),
        facts.exitMessage(),
        facts.cause(),
        facts.energy(),
        facts.formula(),
        facts.title(),
        facts.functional(),
        facts.runType(),
        facts.date(),
        facts.synthetic(),
        Composition.of(facts.formula()),
        id);
  }

  private void add(long id, ArchivedFile file) {
    // A `delete` in another process may have taken the copy before this process got the lock.
    if (file.stored() && !archive.blobs.has(file.sha256()) && !archive.blobs.restore(file)) {
      throw ArchiveCodes.DAMAGED.refuse(
          file.source(), 0, "the archive's copy of this file is gone");
    }
    database.update(
        "INSERT INTO files VALUES (?,?,?,?,?,?,?,?,?)",
        id,
        file.name(),
        file.role(),
        file.evidence(),
        file.source(),
        file.size(),
        file.modified().toEpochMilli(),
        file.sha256(),
        file.stored());
  }

  private static List<Link> derivedLinks(RunRow run, RunContent content) {
    List<Link> links = new ArrayList<>();
    if (content.files().stream().anyMatch(file -> !file.isInput())) {
      List<Entry> entries =
          content.files().stream()
              .sorted(Comparator.comparing(ArchivedFile::name))
              .map(file -> new Entry(file.name(), file.size(), file.sha256()))
              .toList();
      String summary = Words.count(entries.size(), "file");
      links.add(Link.output(Link.RETRIEVED, Node.of("files", summary, new Manifest(entries))));
    }
    ArchivedFile log = content.file(ArchivedFile.LOG);
    String folder =
        run.job() != null
            ? run.job().folder()
            : log != null ? new File(log.source()).getParent() : null;
    if (folder != null) {
      Node node = Node.of("folder", folder, new Folder(folder, run.uuid()));
      links.add(Link.output(Link.REMOTE_FOLDER, node));
    }
    return links;
  }

  /**
   * Links the runs that started from this wavefunction to the folder of the run that wrote it,
   * whichever came first. A run whose fort.9 is still its own guess wrote nothing.
   */
  private void linkWavefunction(String sha256, @Nullable Long onlyReader) {
    database.update(
        "INSERT OR IGNORE INTO links SELECT reader.run, ?2, ?3, '', writer.node"
            + " FROM (SELECT node FROM files f JOIN links l ON l.run = f.run"
            + " WHERE sha256 = ?1 AND role = ?4 AND direction = ?6 AND label = ?7 AND NOT EXISTS"
            + " (SELECT 1 FROM files WHERE sha256 = ?1 AND role = ?5 AND run = f.run) LIMIT 1)"
            + " writer, files reader WHERE reader.sha256 = ?1 AND reader.role = ?5"
            + " AND reader.run BETWEEN coalesce(?8, 0) AND coalesce(?8, 1 << 62)",
        sha256,
        Direction.INPUT.id(),
        Link.WF_FOLDER,
        ArchivedFile.WAVEFUNCTION,
        ArchivedFile.GUESS,
        Direction.OUTPUT.id(),
        Link.REMOTE_FOLDER,
        onlyReader);
  }
}
