package org.cryio.cli.graph;

import java.util.List;
import java.util.Objects;
import org.cryio.cli.TextTable;
import org.cryio.cli.graph.Graph.Look;
import org.cryio.cli.graph.Graph.Vertex;
import org.cryio.cli.graph.Layers.Route;
import org.cryio.cli.graph.Layers.Slot;
import org.cryio.text.internal.Decimals;

/** Draws a graph from left to right. A monospaced font lets text be measured without AWT. */
final class SvgWriter {
  private static final double LETTER = 7.3;
  private static final double LINE = 15;
  private static final double PADDING = 8;
  private static final double ROW_GAP = 12;
  private static final double MARGIN = 16;
  private static final double TOP = 44;

  /** Between columns, an arrow runs level under its label, and then bends. */
  private static final double BEND = 56;

  private static final String INK = "#1f2937";
  private static final String ARROW = "#6b7280";

  private final Graph graph;
  private final Layers layers;
  private final double[] lefts;
  private final double[] widths;
  private final double[] labelWidths;
  private final StringBuilder svg = new StringBuilder();

  SvgWriter(Graph graph) {
    this.graph = graph;
    layers = new Layers(graph);
    lefts = new double[layers.columns.size()];
    widths = new double[lefts.length];
    labelWidths = new double[lefts.length];
  }

  String write() {
    double width = Math.max(placeColumns(), measure(graph.title()) * 1.2 + 2 * MARGIN);
    double height = placeRows();
    String size = n(width) + " " + n(height);
    svg.append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 " + size + "\"")
        .append(" width=\"" + n(width) + "\" height=\"" + n(height) + "\"")
        .append(" font-family=\"monospace\" font-size=\"12\" fill=\"" + INK + "\">\n")
        .append("<title>" + escaped(graph.title()) + "</title>\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    text(MARGIN, MARGIN + 10, " font-size=\"14\" font-weight=\"bold\"", graph.title());
    layers.routes.forEach(this::arrow);
    layers.columns.forEach(column -> column.forEach(this::box));
    return svg.append("</svg>\n").toString();
  }

  private double placeColumns() {
    for (Route route : layers.routes) {
      int gap = labelledGap(route);
      labelWidths[gap] = Math.max(labelWidths[gap], measure(route.edge().label()) + 3 * PADDING);
    }
    double x = MARGIN;
    for (int i = 0; i < lefts.length; i++) {
      for (Slot slot : layers.columns.get(i)) {
        for (String line : slot.vertex == null ? List.<String>of() : slot.vertex.lines()) {
          widths[i] = Math.max(widths[i], measure(line) + 2 * PADDING);
        }
      }
      lefts[i] = x;
      x += widths[i] + (i + 1 < lefts.length ? labelWidths[i] + BEND : MARGIN);
    }
    return x;
  }

  private double placeRows() {
    double tallest = layers.columns.stream().mapToDouble(SvgWriter::height).max().orElse(0);
    for (List<Slot> column : layers.columns) {
      double y = TOP + (tallest - height(column)) / 2;
      for (Slot slot : column) {
        slot.y = y + height(slot) / 2;
        y += height(slot) + ROW_GAP;
      }
    }
    return TOP + tallest + MARGIN - ROW_GAP;
  }

  /** A label stands at the data's end of its arrow, where arrows lie apart. */
  private static boolean isLabelledAtEnd(Route route) {
    Slot last = route.slots().get(route.slots().size() - 1);
    return Objects.requireNonNull(last.vertex).look() == Look.DATA;
  }

  private static int labelledGap(Route route) {
    List<Slot> slots = route.slots();
    boolean fromData = Objects.requireNonNull(slots.get(0).vertex).look() == Look.DATA;
    return slots.get(fromData ? 0 : slots.size() - 2).column;
  }

  private void arrow(Route route) {
    List<Slot> slots = route.slots();
    Slot first = slots.get(0);
    Slot last = slots.get(slots.size() - 1);
    int gap = labelledGap(route);
    boolean betweenRuns =
        !isLabelledAtEnd(route) && Objects.requireNonNull(first.vertex).look() != Look.DATA;
    boolean levelLast = isLabelledAtEnd(route) || (betweenRuns && slots.size() == 2);
    StringBuilder path = new StringBuilder("M" + n(right(first.column)) + " " + n(first.y));
    for (int i = 1; i < slots.size(); i++) {
      Slot from = slots.get(i - 1);
      Slot to = slots.get(i);
      boolean bendFirst = from.column == gap ? levelLast : holdsRuns(from.column);
      double start = bendFirst ? right(from.column) : lefts[to.column] - BEND;
      double end = start + BEND - PADDING;
      String middle = n((start + end) / 2);
      path.append("H" + n(start) + "C" + middle + " " + n(from.y) + " " + middle + " " + n(to.y))
          .append(" " + n(end) + " " + n(to.y) + "H" + n(lefts[to.column]));
      if (from.column == gap) {
        double x = bendFirst ? end + PADDING : right(from.column) + 1.5 * PADDING;
        text(x, (bendFirst ? to.y : from.y) - 5, "", route.edge().label());
      }
    }
    svg.append("<path d=\"" + path + "\" fill=\"none\" stroke=\"" + ARROW + "\"/>\n");
    if (route.edge().bothWays() || !route.reversed()) {
      head(lefts[last.column], last.y, -PADDING);
    }
    if (route.edge().bothWays() || route.reversed()) {
      head(right(first.column), first.y, PADDING);
    }
  }

  private boolean holdsRuns(int column) {
    return layers.columns.get(column).stream()
        .anyMatch(slot -> slot.vertex != null && slot.vertex.look() != Look.DATA);
  }

  private void head(double x, double y, double back) {
    svg.append(
        "<path d=\"M"
            + n(x)
            + " "
            + n(y)
            + "l"
            + n(back)
            + " -3.5v7z\" fill=\""
            + ARROW
            + "\"/>\n");
  }

  private void box(Slot slot) {
    Vertex vertex = slot.vertex;
    if (vertex == null) {
      return;
    }
    Look look = vertex.look();
    double top = slot.y - height(slot) / 2;
    double left = lefts[slot.column];
    svg.append("<rect x=\"" + n(left) + "\" y=\"" + n(top) + "\" width=\"" + n(widths[slot.column]))
        .append("\" height=\"" + n(height(slot)) + "\" rx=\"" + (look == Look.DATA ? 9 : 0))
        .append("\" fill=\"" + look.fill + "\" stroke=\"" + look.stroke)
        .append("\" stroke-width=\"" + (vertex.focus() ? 3 : 1) + "\"/>\n");
    for (int i = 0; i < vertex.lines().size(); i++) {
      String style = i == 0 ? " font-weight=\"bold\"" : "";
      text(left + PADDING, top + PADDING / 2 + LINE * (i + 1) - 3, style, vertex.lines().get(i));
    }
  }

  private void text(double x, double y, String style, String text) {
    svg.append(
        "<text x=\"" + n(x) + "\" y=\"" + n(y) + "\"" + style + ">" + escaped(text) + "</text>\n");
  }

  private double right(int column) {
    return lefts[column] + widths[column];
  }

  private static double height(List<Slot> column) {
    return column.stream().mapToDouble(slot -> height(slot) + ROW_GAP).sum();
  }

  private static double height(Slot slot) {
    return slot.vertex == null ? LINE : slot.vertex.lines().size() * LINE + PADDING;
  }

  /** East Asian letters take two cells. */
  private static double measure(String text) {
    return LETTER * text.codePoints().map(letter -> letter >= 0x2e80 ? 2 : 1).sum();
  }

  private static String n(double value) {
    return Decimals.trimmed(value, 1);
  }

  private static String escaped(String text) {
    return TextTable.printable(text)
        .replaceAll("[\\x{fffe}\\x{ffff}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
