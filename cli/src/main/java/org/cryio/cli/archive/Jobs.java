package org.cryio.cli.archive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Records the life of the runs that cryio starts. Any process may move a run on; each step is taken
 * once, by whichever comes first.
 */
public final class Jobs {
  private static final Set<String> GEOMETRY_LINKS =
      Set.of(Link.STRUCTURE, Link.SYMMETRY, Link.KINDS);

  private final Archive archive;
  private final RunWriter writer;

  Jobs(Archive archive) {
    this.archive = archive;
    writer = new RunWriter(archive);
  }

  /**
   * Stores a run in the state {@code created}. A file with the role {@link ArchivedFile#GUESS}
   * gives it a {@code wf_folder} link to the run that wrote that wavefunction.
   *
   * @param inputs its input links and staged files
   */
  public RunRow create(
      UUID uuid,
      String label,
      String description,
      Job job,
      @Nullable RunRow restartOf,
      RunContent inputs) {
    String now = Times.text(Instant.now());
    String parent = restartOf == null ? null : restartOf.uuid();
    RunRow row =
        new RunRow(
            0,
            uuid.toString(),
            label,
            description,
            now,
            now,
            RunState.CREATED,
            null,
            parent,
            inputs.facts(),
            job);
    Event created = Event.now(RunState.CREATED.id(), "in " + job.folder());
    return archive.database.write(
        () -> archive.runs().get(writer.insert(row, inputs, List.of(created))));
  }

  /**
   * Moves an active run to a later state, with its job as it now is. Returns false, and changes
   * nothing, if the run is that far already or has ended.
   */
  public boolean advance(long id, RunState state, Job job, String message) {
    return archive.database.write(
        () -> {
          RunState now = archive.runs().get(id).state();
          if (!now.isActive() || now.compareTo(state) >= 0) {
            return false;
          }
          writer.setJob(id, job);
          moveTo(id, state, message);
          return true;
        });
  }

  /** Changes a run's job and nothing else. */
  public void update(long id, Job job) {
    archive.database.change(() -> writer.setJob(id, job));
  }

  /**
   * Ends an active run as finished or killed, with what it left. The inputs that it was created
   * with stand, except that a geometry that was only predicted from its deck yields to the log's.
   * Returns false, and changes nothing, if it has ended already.
   */
  public boolean finish(long id, RunState state, RunContent left, String message) {
    return archive.database.write(
        () -> {
          RunRow run = archive.runs().get(id);
          if (!run.state().isActive()) {
            return false;
          }
          writer.replace(run, joined(archive.runs().content(run), left));
          moveTo(id, state, message);
          return true;
        });
  }

  /** Adds an event to a run's report. */
  public void note(long id, Event event) {
    archive.database.change(() -> writer.note(id, event));
  }

  private void moveTo(long id, RunState state, String message) {
    writer.setState(id, state);
    writer.touch(id);
    writer.note(id, Event.now(state.id(), message));
  }

  private static RunContent joined(RunContent staged, RunContent left) {
    List<Link> links = new ArrayList<>(staged.links());
    boolean predicted =
        staged.file(ArchivedFile.DECK) != null && staged.file(ArchivedFile.GEOMETRY) == null;
    for (Link link : left.links()) {
      if (predicted && link.isInput() && GEOMETRY_LINKS.contains(link.label())) {
        links.removeIf(own -> own.is(link.direction(), link.label()));
        links.add(link);
      } else if (staged.node(link.direction(), link.label()) == null) {
        links.add(link);
      }
    }
    List<ArchivedFile> files = new ArrayList<>(staged.files());
    for (ArchivedFile file : left.files()) {
      ArchivedFile own =
          staged.files().stream()
              .filter(one -> one.name().equals(file.name()))
              .findFirst()
              .orElse(null);
      if (own == null) {
        files.add(file);
      } else if (!own.sha256().equals(file.sha256())) {
        // An optimisation writes its result over its fort.34.
        files.add(file.aside(file.isInput() ? "other" : file.role()));
      }
    }
    return new RunContent(left.source(), left.facts(), links, files);
  }
}
