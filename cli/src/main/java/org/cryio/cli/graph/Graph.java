package org.cryio.cli.graph;

import java.util.List;

/** Runs and data, joined by labelled arrows. */
public record Graph(String title, List<Vertex> vertices, List<Edge> edges) {
  /** How a vertex is drawn. */
  public enum Look {
    DATA("#f3f4f6", "#6b7280"),
    RUN("#d9ecf8", "#0072b2"),
    FAILED_RUN("#fbe3d3", "#d55e00");

    final String fill;
    final String stroke;

    Look(String fill, String stroke) {
      this.fill = fill;
      this.stroke = stroke;
    }
  }

  /**
   * A box.
   *
   * @param key letters and digits
   * @param focus whether the graph is about this one
   */
  public record Vertex(String key, List<String> lines, Look look, boolean focus) {}

  /**
   * An arrow between two keys.
   *
   * @param bothWays whether the run gave the data back unchanged
   */
  public record Edge(String from, String to, String label, boolean bothWays) {}

  public Graph {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
  }

  /** Returns the graph in Graphviz's language. */
  public String dot() {
    return DotWriter.write(this);
  }

  /** Returns the graph as one {@code svg} element, which needs no font or file from elsewhere. */
  public String svg() {
    return new SvgWriter(this).write();
  }
}
