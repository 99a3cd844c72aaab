package org.cryio.cli.report.plots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.report.scene.Point;

/** Finds where a grid of values crosses a level, by marching squares. */
final class Contours {
  /** The side of a square from a node to the next in its row, or to the next row. */
  private record Side(int row, int index, boolean inRow) {}

  private final List<List<Double>> values;
  private final double level;
  private final Map<Side, List<Side>> links = new LinkedHashMap<>();

  private Contours(List<List<Double>> values, double level) {
    this.values = values;
    this.level = level;
  }

  /** Returns whole lines, whose x is the index within a row and whose y is the row. */
  static List<List<Point>> of(List<List<Double>> values, double level) {
    Contours contours = new Contours(values, level);
    for (int row = 0; row + 1 < values.size(); row++) {
      for (int index = 0; index + 1 < values.get(row).size(); index++) {
        contours.square(row, index);
      }
    }
    return contours.lines();
  }

  private void square(int row, int index) {
    List<Side> crossed =
        new ArrayList<>(
            List.of(
                new Side(row, index, true),
                new Side(row, index + 1, false),
                new Side(row + 1, index, true),
                new Side(row, index, false)));
    crossed.removeIf(
        side ->
            !(start(side) < level && end(side) >= level)
                && !(start(side) >= level && end(side) < level));
    for (int i = 0; i + 1 < crossed.size(); i += 2) {
      links.computeIfAbsent(crossed.get(i), side -> new ArrayList<>()).add(crossed.get(i + 1));
      links.computeIfAbsent(crossed.get(i + 1), side -> new ArrayList<>()).add(crossed.get(i));
    }
  }

  private List<List<Point>> lines() {
    List<List<Point>> lines = new ArrayList<>();
    for (Side seed : links.keySet()) {
      Deque<Point> line = new ArrayDeque<>(List.of(crossing(seed)));
      follow(seed).forEach(line::addLast);
      follow(seed).forEach(line::addFirst);
      if (line.size() > 1) {
        lines.add(List.copyOf(line));
      }
    }
    return lines;
  }

  /** Walks away from a side, using up the links that it passes. */
  private List<Point> follow(Side from) {
    List<Point> points = new ArrayList<>();
    for (List<Side> onward = links.get(from); onward != null && !onward.isEmpty(); ) {
      Side next = onward.remove(0);
      onward = links.get(next);
      if (onward != null) {
        onward.remove(from);
      }
      points.add(crossing(next));
      from = next;
    }
    return points;
  }

  private Point crossing(Side side) {
    double share = (level - start(side)) / (end(side) - start(side));
    return side.inRow
        ? new Point(side.index + share, side.row)
        : new Point(side.index, side.row + share);
  }

  private double start(Side side) {
    return values.get(side.row).get(side.index);
  }

  private double end(Side side) {
    return side.inRow
        ? values.get(side.row).get(side.index + 1)
        : values.get(side.row + 1).get(side.index);
  }
}
