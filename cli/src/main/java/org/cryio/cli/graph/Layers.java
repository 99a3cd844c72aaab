package org.cryio.cli.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cryio.cli.graph.Graph.Edge;
import org.cryio.cli.graph.Graph.Vertex;
import org.jspecify.annotations.Nullable;

/** Sorts a graph into columns so that arrows point right, and orders each to spare crossings. */
final class Layers {
  /** A vertex, or the place where a long arrow passes through a column. */
  static final class Slot {
    final @Nullable Vertex vertex;
    final List<Slot> left = new ArrayList<>();
    final List<Slot> right = new ArrayList<>();
    int column;

    /** The place in the column, counted from its middle. */
    double place;

    /** The height of the slot's middle in the drawing. */
    double y;

    Slot(@Nullable Vertex vertex) {
      this.vertex = vertex;
    }
  }

  /** An edge's slots from left to right; {@code reversed} if it points left, to close a cycle. */
  record Route(Edge edge, List<Slot> slots, boolean reversed) {}

  private static final int SWEEPS = 4;

  final List<List<Slot>> columns = new ArrayList<>();
  final List<Route> routes = new ArrayList<>();

  private final Graph graph;
  private final Map<String, Slot> slots = new LinkedHashMap<>();

  /** The keys in an order in which all but the edges that close cycles lead forward. */
  private final List<String> order = new ArrayList<>();

  Layers(Graph graph) {
    this.graph = graph;
    graph.vertices().forEach(vertex -> slots.put(vertex.key(), new Slot(vertex)));
    Set<String> seen = new HashSet<>();
    slots.keySet().forEach(key -> visit(key, seen));
    rank();
    slots.values().forEach(this::enter);
    graph.edges().forEach(this::route);
    columns.forEach(Layers::number);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < columns.size(); i++) {
        boolean forward = sweep % 2 == 1;
        arrange(columns.get(forward ? i : columns.size() - 1 - i), forward);
      }
    }
  }

  private void visit(String key, Set<String> seen) {
    if (seen.add(key)) {
      for (Edge edge : graph.edges()) {
        if (edge.to().equals(key)) {
          visit(edge.from(), seen);
        }
      }
      order.add(key);
    }
  }

  private boolean isReversed(Edge edge) {
    return order.indexOf(edge.from()) > order.indexOf(edge.to());
  }

  private Slot start(Edge edge) {
    return slot(isReversed(edge) ? edge.to() : edge.from());
  }

  private Slot end(Edge edge) {
    return slot(isReversed(edge) ? edge.from() : edge.to());
  }

  private Slot slot(String key) {
    return Objects.requireNonNull(slots.get(key), key);
  }

  /** Puts each vertex after all that lead to it, then draws inputs up to where they are used. */
  private void rank() {
    List<Edge> edges = new ArrayList<>(graph.edges());
    edges.sort(
        Comparator.comparingInt(e -> Math.min(order.indexOf(e.from()), order.indexOf(e.to()))));
    for (Edge edge : edges) {
      end(edge).column = Math.max(end(edge).column, start(edge).column + 1);
    }
    Map<Slot, Integer> latest = new LinkedHashMap<>();
    for (Edge edge : edges) {
      if (start(edge).column == 0) {
        latest.merge(start(edge), end(edge).column - 1, Math::min);
      }
    }
    latest.forEach((slot, column) -> slot.column = column);
  }

  private void enter(Slot slot) {
    while (columns.size() <= slot.column) {
      columns.add(new ArrayList<>());
    }
    columns.get(slot.column).add(slot);
  }

  private void route(Edge edge) {
    Slot end = end(edge);
    List<Slot> path = new ArrayList<>(List.of(start(edge)));
    for (int column = path.get(0).column + 1; column <= end.column; column++) {
      Slot next = column == end.column ? end : new Slot(null);
      if (column < end.column) {
        next.column = column;
        enter(next);
      }
      Slot last = path.get(path.size() - 1);
      last.right.add(next);
      next.left.add(last);
      path.add(next);
    }
    routes.add(new Route(edge, path, isReversed(edge)));
  }

  private static void arrange(List<Slot> column, boolean byLeft) {
    for (Slot slot : column) {
      List<Slot> near =
          (byLeft && !slot.left.isEmpty()) || slot.right.isEmpty() ? slot.left : slot.right;
      slot.place = near.stream().mapToDouble(other -> other.place).average().orElse(slot.place);
    }
    column.sort(Comparator.comparingDouble(slot -> slot.place));
    number(column);
  }

  private static void number(List<Slot> column) {
    for (int i = 0; i < column.size(); i++) {
      column.get(i).place = i - (column.size() - 1) / 2.0;
    }
  }
}
