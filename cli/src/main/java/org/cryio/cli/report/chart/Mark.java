package org.cryio.cli.report.chart;

import java.util.AbstractList;
import java.util.List;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.Shape.Anchor;

/** Something on a panel, placed by the values of its axes. */
public sealed interface Mark {
  /** How a series shows its points. */
  enum Look {
    LINE,
    DOTS,
    RINGS,
    LINE_AND_DOTS,
    /** A line, shaded down to y = 0. */
    AREA,
    /** A line, shaded across to x = 0. */
    AREA_SIDEWAYS,
    /** A line from y = 0 to each point. */
    STICKS
  }

  /** Points, of which one that is not finite breaks the line. An empty name has no legend entry. */
  record Series(String name, List<Point> points, Pen pen, Look look) implements Mark {}

  /** A line across the panel at one value of y, or of x if {@code upright}. */
  record Rule(String name, boolean upright, double value, Pen pen) implements Mark {}

  /** A shaded stripe between two values of y. */
  record Stripe(Range range, Colour colour) implements Mark {}

  /** Text whose baseline lies {@code lift} pixels above a point. */
  record Note(Point place, double lift, String text, Anchor anchor) implements Mark {}

  /** Returns the pairs as a view, so that a large band structure is not held twice. */
  static List<Point> points(List<Double> xs, List<Double> ys) {
    return new AbstractList<>() {
      @Override
      public Point get(int index) {
        return new Point(xs.get(index), ys.get(index));
      }

      @Override
      public int size() {
        return Math.min(xs.size(), ys.size());
      }
    };
  }
}
