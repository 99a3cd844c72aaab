package org.cryio.cli.report.scene;

import java.util.List;

/** One thing to draw. */
public sealed interface Shape {
  /** Straight lines from point to point. */
  record Line(List<Point> points, Pen pen) implements Shape {
    public Line(double x1, double y1, double x2, double y2, Pen pen) {
      this(List.of(new Point(x1, y1), new Point(x2, y2)), pen);
    }
  }

  /** A filled polygon. */
  record Area(List<Point> points, Colour colour) implements Shape {
    public static Area rectangle(double x1, double y1, double x2, double y2, Colour colour) {
      return new Area(
          List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2)),
          colour);
    }
  }

  /** A flat circle with an outline. */
  record Dot(Point centre, double radius, Colour fill, Colour outline) implements Shape {}

  /** A sphere, lit from the upper left. */
  record Ball(Point centre, double radius, Colour colour) implements Shape {
    /** The highlight's offset from the centre, in radii. */
    static final double HIGHLIGHT = 0.35;

    /** Where the pure colour lies between the highlight and the rim. */
    static final double MIDDLE = 0.55;

    Colour light() {
      return colour.towards(Colour.WHITE, 0.7);
    }

    Colour dark() {
      return colour.towards(Colour.INK, 0.35);
    }

    Colour outline() {
      return colour.towards(Colour.INK, 0.65);
    }
  }

  /** Which part of a text lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** The weight and direction of a text. */
  enum Style {
    PLAIN,
    BOLD,
    UPWARDS
  }

  /** One line of {@link RichText}, whose baseline passes through the place. */
  record Text(Point place, String text, double size, Anchor anchor, Colour colour, Style style)
      implements Shape {
    public Text(double x, double y, String text, double size, Anchor anchor, Colour colour) {
      this(new Point(x, y), text, size, anchor, colour, Style.PLAIN);
    }

    public Text in(Style other) {
      return new Text(place, text, size, anchor, colour, other);
    }
  }
}
