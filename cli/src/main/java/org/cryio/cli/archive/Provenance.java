package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cryio.cli.archive.Link.Direction;
import org.cryio.cli.graph.Graph;
import org.cryio.cli.graph.Graph.Edge;
import org.cryio.cli.graph.Graph.Look;
import org.cryio.cli.graph.Graph.Vertex;
import org.cryio.run.FoundRun;

/** Draws up the graph of one run, the runs that led to it, and those that came of it. */
public final class Provenance {
  /** How many runs back and forward a graph reaches unless told otherwise. */
  public static final int DEPTH = 5;

  /** More would not be readable. */
  private static final int MOST_RUNS = 40;

  private static final int LINE_WIDTH = 34;

  /** The runs with a link of direction ?2 to the identity ?1. */
  private static final String LINKED =
      "SELECT run FROM links WHERE direction = ?2 AND node IN (" + Nodes.WITH_IDENTITY + ")";

  private final Archive archive;
  private final RunRow focus;
  private final Map<Long, RunRow> runs = new LinkedHashMap<>();

  /** The identities of the nodes through which one run led to another. */
  private final Set<String> bridges = new HashSet<>();

  private boolean cut;

  private Provenance(Archive archive, RunRow focus) {
    this.archive = archive;
    this.focus = focus;
    runs.put(focus.id(), focus);
  }

  /**
   * Returns a run's graph.
   *
   * @param full whether the other runs get all their links, and not only those that connect them
   */
  public static Graph of(Archive archive, RunRow run, int depth, boolean full) {
    return archive.database.read(
        () -> {
          Provenance provenance = new Provenance(archive, run);
          provenance.follow(Direction.INPUT, depth);
          provenance.follow(Direction.OUTPUT, depth);
          return provenance.graph(full);
        });
  }

  /** Returns the graph of a run that is in no archive. */
  public static Graph of(FoundRun found) {
    RunContent content =
        new RunContent(null, Intake.facts(found, null), Intake.links(found), List.of());
    RunRow row = RunRow.ended("", Intake.label(found.log().toAbsolutePath()), "", content);
    try (Archive scratch = Archive.empty(found.log())) {
      long id = new RunWriter(scratch).insert(row, content, List.of());
      return of(scratch, scratch.runs().get(id), 0, false);
    }
  }

  private void follow(Direction side, int depth) {
    List<RunRow> front = List.of(focus);
    for (int step = 0; step < depth && !front.isEmpty(); step++) {
      List<RunRow> next = new ArrayList<>();
      for (RunRow run : front) {
        for (RunRow neighbour : neighbours(run, side)) {
          if (runs.size() >= MOST_RUNS) {
            cut |= !runs.containsKey(neighbour.id());
          } else if (runs.putIfAbsent(neighbour.id(), neighbour) == null) {
            next.add(neighbour);
          }
        }
      }
      front = next;
    }
  }

  /**
   * A run that leaves its structure as it was does not count as its maker: else every single point
   * on one geometry would descend from every other. A symmetry search counts all the same.
   */
  private List<RunRow> neighbours(RunRow run, Direction side) {
    boolean back = side == Direction.INPUT;
    List<RunRow> found =
        new ArrayList<>(
            back
                ? archive.runs().where("WHERE uuid = ?", run.restartOf())
                : archive.runs().restartsOf(run));
    List<Link> links = archive.runs().links(run);
    for (Link link : links) {
      boolean bridge =
          Set.of(Link.STRUCTURE, Link.STRUCTURE_FROM, Link.WF_FOLDER, Link.REMOTE_FOLDER)
              .contains(link.label());
      if (link.direction() != side || !bridge) {
        continue;
      }
      String symmetry = "run_type = '" + SymmetrySteps.RUN_TYPE + "'";
      boolean made = !isUnchanged(link, links) || isSymmetryStep(run);
      String condition =
          back
              ? "(" + symmetry + " OR id NOT IN (" + LINKED.replace("?2", "'input'") + "))"
              : made ? "1" : symmetry;
      List<RunRow> linked =
          archive
              .runs()
              .where(
                  "WHERE id IN ("
                      + LINKED
                      + ") AND id <> ?3 AND "
                      + condition
                      + " LIMIT "
                      + MOST_RUNS,
                  link.node().identity,
                  (back ? Direction.OUTPUT : Direction.INPUT).id(),
                  run.id());
      if (!linked.isEmpty()) {
        bridges.add(link.node().identity);
        found.addAll(linked);
      }
    }
    return found;
  }

  private Graph graph(boolean full) {
    Map<String, Vertex> vertices = new LinkedHashMap<>();
    List<Edge> edges = new ArrayList<>();
    for (RunRow run : runs.values()) {
      String key = key(run);
      vertices.put(key, vertex(run));
      List<Link> links = archive.runs().links(run);
      for (Link link : links) {
        Node node = link.node();
        boolean shown = full || run.id() == focus.id() || bridges.contains(node.identity);
        boolean both = isUnchanged(link, links);
        if (!shown || link.direction() == Direction.DETAIL || (both && !link.isInput())) {
          continue;
        }
        String data = vertices.computeIfAbsent("n" + node.id(), id -> vertex(id, node)).key();
        edges.add(
            link.isInput()
                ? new Edge(data, key, link.fullLabel(), both)
                : new Edge(key, data, link.fullLabel(), false));
      }
      for (RunRow parent : runs.values()) {
        if (parent.uuid().equals(run.restartOf())) {
          edges.add(new Edge(key(parent), key, "restart", false));
        }
      }
    }
    String heading = archive.exists() ? RunView.heading(focus) : focus.label();
    String title = heading + (cut ? " (only " + MOST_RUNS + " runs are shown)" : "");
    return new Graph(title, List.copyOf(vertices.values()), edges);
  }

  private Vertex vertex(RunRow run) {
    List<String> lines = new ArrayList<>();
    if (archive.exists()) {
      lines.add((isSymmetryStep(run) ? "Symmetry search " : "Run ") + run.id());
    }
    lines.add(Words.clipped(run.label(), LINE_WIDTH));
    lines.add(Words.clipped(run.outcome(), LINE_WIDTH));
    if (run.facts().synthetic()) {
      lines.add("SYNTHETIC");
    }
    boolean failed = Objects.requireNonNullElse(run.facts().exitCode(), 0) != 0;
    return new Vertex(key(run), lines, failed ? Look.FAILED_RUN : Look.RUN, run.id() == focus.id());
  }

  private Vertex vertex(String key, Node node) {
    long users = new RunQuery().linkedTo(node).count(archive);
    String summary = node.summary();
    int excess = summary.codePointCount(0, summary.length()) - LINE_WIDTH;
    // A path's end says more than its start.
    summary =
        excess > 0 && node.type().equals("folder")
            ? "..." + summary.substring(summary.offsetByCodePoints(0, excess + 3))
            : Words.clipped(summary, LINE_WIDTH);
    String shared = users > 1 ? ", in " + users + " runs" : "";
    return new Vertex(key, List.of(summary, node.id() + shared), Look.DATA, false);
  }

  private static boolean isUnchanged(Link link, List<Link> links) {
    Direction opposite = link.isInput() ? Direction.OUTPUT : Direction.INPUT;
    return links.stream()
        .anyMatch(
            other ->
                other.is(opposite, link.label())
                    && other.node().identity.equals(link.node().identity));
  }

  private static boolean isSymmetryStep(RunRow run) {
    return SymmetrySteps.RUN_TYPE.equals(run.facts().runType());
  }

  private static String key(RunRow run) {
    return "run" + run.id();
  }
}
