package org.cryio.cli.archive;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.archive.Link.Direction;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Finds and reads runs. */
public final class Runs {
  private static final String NUMBER = "\\d{1,18}";
  private static final String UUID_START = "[0-9a-fA-F]{8}(-[0-9a-fA-F-]{0,27})?";

  private static final String SELECT =
      "SELECT id, uuid, label, description, ctime, mtime, state, source, restart_of, exit_code,"
          + " exit_message, cause, energy, formula, title, functional, run_type, date, synthetic,"
          + " job_code, job_scheduler, job_id, job_folder, job_options FROM runs ";

  private final Archive archive;
  private final Database database;

  Runs(Archive archive) {
    this.archive = archive;
    database = archive.database;
  }

  /** Returns whether the text has the form of a run's number or of the start of a uuid. */
  public static boolean isId(String text) {
    return text.matches(NUMBER + "|" + UUID_START);
  }

  /** Returns the run with this number, or whose uuid starts with these eight or more digits. */
  public RunRow get(String id) {
    RunRow run = find(id);
    if (run == null) {
      String why = archive.exists() ? "" : ", since there is no archive in " + archive.folder();
      throw ArchiveCodes.NO_SUCH_RUN.refuse("there is no run '" + id + "'" + why);
    }
    return run;
  }

  /** Returns the run with this number. */
  public RunRow get(long id) {
    return get(Long.toString(id));
  }

  /** Returns the run that {@link #get(String)} would, or null. */
  public @Nullable RunRow find(String id) {
    List<RunRow> found = id.matches(NUMBER) ? where("WHERE id = ?", Long.parseLong(id)) : List.of();
    if (found.isEmpty() && id.matches(UUID_START)) {
      found = where("WHERE uuid BETWEEN ?1 AND ?1 || 'g' LIMIT 2", Letters.lower(id));
    }
    if (found.size() > 1) {
      throw ArchiveCodes.NO_SUCH_RUN.refuse("several uuids start with '" + id + "'");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** Returns the runs that are created, queued or running, oldest first. Costs little. */
  public List<RunRow> active() {
    return where("WHERE state IN ('created', 'queued', 'running') ORDER BY id");
  }

  /** Returns the runs that restart this one. */
  public List<RunRow> restartsOf(RunRow run) {
    return where("WHERE restart_of = ? ORDER BY id", run.uuid());
  }

  /** Returns a run's links and files. */
  public RunContent content(RunRow run) {
    return database.read(
        () -> new RunContent(run.source(), run.facts(), links(run), archive.files().of(run)));
  }

  /** Returns a run's links, the inputs first. */
  public List<Link> links(RunRow run) {
    List<Link> links =
        new ArrayList<>(
            database.query(
                "SELECT "
                    + Nodes.COLUMNS
                    + ", direction, label, name FROM links JOIN nodes n ON n.id = node"
                    + " WHERE run = ? ORDER BY name",
                row ->
                    new Link(
                        Direction.valueOf(Letters.upper(row.getString(7))),
                        row.getString(8),
                        row.getString(9),
                        Nodes.read(row)),
                run.id()));
    links.sort(
        Comparator.comparing(Link::direction)
            .thenComparing(link -> Link.ORDER.indexOf(link.label())));
    return links;
  }

  /** Returns what happened to a run, in time order. */
  public List<Event> events(RunRow run) {
    return database.query(
        "SELECT time, kind, text FROM events WHERE run = ? ORDER BY time, id",
        row -> new Event(Instant.parse(row.getString(1)), row.getString(2), row.getString(3)),
        run.id());
  }

  /** Returns a run's last geometry, with the kinds of its input where the atoms are the same. */
  public Structure structure(RunRow run) {
    RunContent content = content(run);
    Node first = content.node(Direction.INPUT, Link.STRUCTURE);
    Node last = content.node(Direction.OUTPUT, Link.STRUCTURE);
    Node chosen = last != null ? last : first;
    if (chosen == null) {
      throw ArchiveCodes.NOT_IN_RUN.refuse("run " + run.id() + " has no structure");
    }
    Structure structure = chosen.structure();
    return first == null || content.file(ArchivedFile.LOG) == null
        ? structure
        : withKindsOf(first.structure(), structure);
  }

  private static Structure withKindsOf(Structure input, Structure output) {
    if (input.size() != output.size()) {
      return output;
    }
    List<Atom> atoms = new ArrayList<>(input.size());
    for (int i = 0; i < input.size(); i++) {
      Atom given = input.atoms().get(i);
      Atom moved = output.atoms().get(i);
      if (moved.atomicNumber() == 0) {
        // A log shows a ghost without its element.
        atoms.add(given.at(moved.position()));
      } else if (moved.atomicNumber() == given.atomicNumber()) {
        atoms.add(moved.withKind(given.kind()));
      } else {
        return output;
      }
    }
    return output.withAtoms(atoms);
  }

  List<RunRow> where(String clauses, @Nullable Object... arguments) {
    return database.query(SELECT + clauses, Runs::read, arguments);
  }

  private static RunRow read(ResultSet row) throws SQLException {
    Facts facts =
        new Facts(
            row.getObject(10) instanceof Number code ? code.intValue() : null,
            row.getString(11),
            row.getString(12),
            row.getObject(13) instanceof Number energy ? energy.doubleValue() : null,
            row.getString(14),
            row.getString(15),
            row.getString(16),
            row.getString(17),
            row.getString(18),
            row.getBoolean(19));
    return new RunRow(
        row.getLong(1),
        row.getString(2),
        row.getString(3),
        row.getString(4),
        row.getString(5),
        row.getString(6),
        RunState.valueOf(Letters.upper(row.getString(7))),
        row.getString(8),
        row.getString(9),
        facts,
        job(row));
  }

  private static @Nullable Job job(ResultSet row) throws SQLException {
    String code = row.getString(20);
    if (code == null) {
      return null;
    }
    Map<String, String> options = new LinkedHashMap<>();
    DataReader.json("job options", row.getString(24))
        .fields()
        .forEach((key, value) -> options.put(key, value.text()));
    return new Job(code, row.getString(21), row.getString(22), row.getString(23), options);
  }
}
