package org.cryio.cli.graph;

import java.util.List;
import java.util.stream.Collectors;
import org.cryio.cli.TextTable;
import org.cryio.cli.graph.Graph.Edge;
import org.cryio.cli.graph.Graph.Look;
import org.cryio.cli.graph.Graph.Vertex;

/** Writes DOT. */
final class DotWriter {
  private DotWriter() {}

  static String write(Graph graph) {
    StringBuilder dot = new StringBuilder("digraph provenance {\n");
    dot.append("  graph [rankdir=LR, labelloc=t, fontname=Helvetica, label=")
        .append(quoted(List.of(graph.title())))
        .append("];\n  node [shape=box, fontname=Helvetica, fontsize=11];\n")
        .append("  edge [fontname=Helvetica, fontsize=10];\n");
    for (Vertex vertex : graph.vertices()) {
      Look look = vertex.look();
      dot.append("  " + vertex.key() + " [label=" + quoted(vertex.lines()))
          .append(look == Look.DATA ? ", style=\"filled,rounded\"" : ", style=filled")
          .append(", fillcolor=\"" + look.fill + "\", color=\"" + look.stroke + "\"")
          .append(vertex.focus() ? ", penwidth=3];\n" : "];\n");
    }
    for (Edge edge : graph.edges()) {
      dot.append("  " + edge.from() + " -> " + edge.to())
          .append(" [label=" + quoted(List.of(edge.label())))
          .append(edge.bothWays() ? ", dir=both];\n" : "];\n");
    }
    return dot.append("}\n").toString();
  }

  /** Graphviz reads entities and backslash escapes even in a quoted label. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .map(TextTable::printable)
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
