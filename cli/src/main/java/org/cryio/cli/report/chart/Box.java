package org.cryio.cli.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.report.scene.Point;

/** A rectangle of a picture. Lines are cut to it here, so that nothing hidden is written. */
public record Box(double left, double top, double right, double bottom) {
  /** A point that moves a line by less than this many pixels is left out. */
  private static final double TOLERANCE = 0.02;

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  boolean contains(Point point) {
    return Math.abs(point.x() - centre().x()) <= width() / 2 + TOLERANCE
        && Math.abs(point.y() - centre().y()) <= height() / 2 + TOLERANCE;
  }

  Point clamp(Point point) {
    return new Point(
        Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
  }

  /** Returns the stretches of a line that lie inside. */
  List<List<Point>> clip(List<Point> line) {
    List<List<Point>> pieces = new ArrayList<>();
    boolean joined = false;
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      Range inside = inside(from, to);
      if (inside.width() >= 0) {
        if (!joined) {
          pieces.add(new ArrayList<>(List.of(from.towards(to, inside.low()))));
        }
        pieces.get(pieces.size() - 1).add(from.towards(to, inside.high()));
      }
      joined = inside.width() >= 0 && inside.high() == 1;
    }
    pieces.replaceAll(Box::thinned);
    return pieces;
  }

  /** Returns the outline of a shading, pressed onto the border where it runs outside. */
  List<Point> press(List<Point> outline) {
    List<Point> pressed = new ArrayList<>();
    for (int i = 0; i < outline.size(); i++) {
      Point from = outline.get(Math.max(0, i - 1));
      Point to = outline.get(i);
      Range inside = inside(from, to);
      if (inside.width() > 0 && inside.width() < 1) {
        pressed.add(from.towards(to, inside.low()));
        pressed.add(from.towards(to, inside.high()));
      }
      pressed.add(clamp(to));
    }
    return thinned(pressed);
  }

  /** Returns the shares of a segment between which it is inside; of negative width if nowhere. */
  private Range inside(Point from, Point to) {
    if (!from.isFinite() || !to.isFinite()) {
      return new Range(1, 0);
    }
    Range x = between(from.x(), to.x(), left, right);
    Range y = between(from.y(), to.y(), top, bottom);
    return new Range(Math.max(x.low(), y.low()), Math.min(x.high(), y.high()));
  }

  private static Range between(double from, double to, double low, double high) {
    if (from == to) {
      return from >= low - TOLERANCE && from <= high + TOLERANCE
          ? new Range(0, 1)
          : new Range(1, 0);
    }
    double one = (low - TOLERANCE - from) / (to - from);
    double other = (high + TOLERANCE - from) / (to - from);
    return new Range(Math.max(0, Math.min(one, other)), Math.min(1, Math.max(one, other)));
  }

  private static List<Point> thinned(List<Point> line) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      if (i == 0
          || i == line.size() - 1
          || !liesBetween(kept.get(kept.size() - 1), line.get(i), line.get(i + 1))) {
        kept.add(line.get(i));
      }
    }
    return kept;
  }

  /** The triangle's area, rather than its height, keeps the error from growing along a bend. */
  private static boolean liesBetween(Point from, Point point, Point to) {
    double ax = point.x() - from.x();
    double ay = point.y() - from.y();
    double bx = to.x() - point.x();
    double by = to.y() - point.y();
    return ax * bx + ay * by >= 0 && Math.abs(ax * by - ay * bx) < 5 * TOLERANCE;
  }
}
