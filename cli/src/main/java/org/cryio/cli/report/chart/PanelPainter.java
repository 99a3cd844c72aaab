package org.cryio.cli.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.report.chart.Axis.Tick;
import org.cryio.cli.report.chart.Mark.Look;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.scene.Shape;
import org.cryio.cli.report.scene.Shape.Anchor;
import org.cryio.cli.report.scene.Shape.Area;
import org.cryio.cli.report.scene.Shape.Dot;
import org.cryio.cli.report.scene.Shape.Line;
import org.cryio.cli.report.scene.Shape.Text;

/** Draws one panel in its box. */
final class PanelPainter {
  static final double TICK_SIZE = 13;
  static final double LABEL_SIZE = 14;
  static final double SHADING = 0.16;

  private static final Pen FRAME = Pen.of(Colour.INK, 1);
  private static final double ROW = 14;
  private static final double PIXELS_PER_X_LABEL = 56;
  private static final double PIXELS_PER_Y_LABEL = 30;

  /** More dots than this would run into each other. */
  private static final int MOST_DOTS = 120;

  private final Panel panel;
  private final Box box;
  private final List<Shape> out;

  PanelPainter(Panel panel, Box box, List<Shape> out) {
    this.panel = panel;
    this.box = box;
    this.out = out;
  }

  /** Returns the width that the numbers of a y axis need. */
  static double numbersWidth(Axis axis, double height) {
    return axis.ticks(height / PIXELS_PER_Y_LABEL).stream()
        .mapToDouble(tick -> RichText.width(tick.label(), TICK_SIZE))
        .max()
        .orElse(0);
  }

  void marks() {
    for (Mark mark : panel.marks()) {
      if (mark instanceof Mark.Series series) {
        series(series);
      } else if (mark instanceof Mark.Rule rule) {
        double at = rule.upright() ? x(rule.value()) : y(rule.value());
        line(
            rule.upright()
                ? List.of(new Point(at, box.top()), new Point(at, box.bottom()))
                : List.of(new Point(box.left(), at), new Point(box.right(), at)),
            rule.pen());
      } else if (mark instanceof Mark.Stripe stripe) {
        double low = y(panel.y().range().clamp(stripe.range().low()));
        double high = y(panel.y().range().clamp(stripe.range().high()));
        out.add(Area.rectangle(box.left(), low, box.right(), high, stripe.colour()));
      } else if (mark instanceof Mark.Note note && box.contains(pixel(note.place()))) {
        Point at = pixel(note.place());
        out.add(new Text(at.x(), at.y() - note.lift(), note.text(), 12, note.anchor(), Colour.INK));
      }
    }
  }

  private void series(Mark.Series series) {
    List<Point> pixels = series.points().stream().map(this::pixel).toList();
    Pen pen = series.pen();
    Look look = series.look();
    switch (look) {
      case LINE, LINE_AND_DOTS -> line(pixels, pen);
      case AREA, AREA_SIDEWAYS -> {
        shade(pixels.stream().filter(Point::isFinite).toList(), pen, look == Look.AREA);
        line(pixels, pen);
      }
      case STICKS -> pixels.forEach(tip -> line(List.of(new Point(tip.x(), y(0)), tip), pen));
      case DOTS, RINGS -> {}
    }
    if (look == Look.DOTS
        || look == Look.RINGS
        || (look == Look.LINE_AND_DOTS && pixels.size() <= MOST_DOTS)) {
      pixels.stream().filter(box::contains).forEach(centre -> out.add(dot(centre, series)));
    }
  }

  static Dot dot(Point centre, Mark.Series series) {
    Colour colour = series.pen().colour();
    double radius = series.look() == Look.LINE_AND_DOTS ? 2.2 : 3.6;
    return new Dot(centre, radius, series.look() == Look.RINGS ? Colour.WHITE : colour, colour);
  }

  private void shade(List<Point> curve, Pen pen, boolean downwards) {
    if (curve.size() > 1) {
      List<Point> outline = new ArrayList<>(curve);
      for (Point end : List.of(curve.get(curve.size() - 1), curve.get(0))) {
        outline.add(downwards ? new Point(end.x(), y(0)) : new Point(x(0), end.y()));
      }
      out.add(new Area(box.press(outline), pen.colour().faded(SHADING)));
    }
  }

  private void line(List<Point> pixels, Pen pen) {
    box.clip(pixels).forEach(piece -> out.add(new Line(piece, pen)));
  }

  void frame() {
    Point corner = new Point(box.left(), box.top());
    Point next = new Point(box.right(), box.top());
    Point third = new Point(box.right(), box.bottom());
    out.add(
        new Line(
            List.of(corner, next, third, new Point(box.left(), box.bottom()), corner, next),
            FRAME));
  }

  void xAxis(boolean labelled) {
    List<Tick> ticks = panel.x().ticks(box.width() / PIXELS_PER_X_LABEL);
    List<Integer> rows = rows(panel.x(), box.width());
    for (int i = 0; i < ticks.size(); i++) {
      Tick tick = ticks.get(i);
      double at = x(tick.value());
      out.add(new Line(at, box.bottom(), at, box.bottom() + (tick.major() ? 5 : 2.5), FRAME));
      if (labelled && !tick.label().isEmpty()) {
        double baseline = box.bottom() + 20 + ROW * rows.get(i);
        out.add(new Text(at, baseline, tick.label(), size(tick), Anchor.MIDDLE, Colour.INK));
      }
    }
    if (labelled) {
      double baseline = box.bottom() + depth(panel.x(), box.width()) - 5;
      out.add(
          new Text(
              box.centre().x(),
              baseline,
              panel.x().label(),
              labelSize(panel.x(), box.width()),
              Anchor.MIDDLE,
              Colour.INK));
    }
  }

  /** Returns the height that an x axis needs for its text. */
  static double depth(Axis axis, double width) {
    return 46 + (rows(axis, width).contains(1) ? ROW : 0);
  }

  /** Returns how far the last label of an x axis may reach past its end. */
  static double overhang(Axis axis) {
    return axis.named().isEmpty()
        ? 16
        : Math.max(16, halfWidth(axis.named().get(axis.named().size() - 1)) - 6);
  }

  /** Labels that would touch, as the corners of a short segment do, move down a row. */
  private static List<Integer> rows(Axis axis, double width) {
    double[] reached = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    List<Integer> rows = new ArrayList<>();
    for (Tick tick : axis.ticks(width / PIXELS_PER_X_LABEL)) {
      double at = axis.share(tick.value()) * width;
      boolean fits = tick.label().isEmpty() || at - halfWidth(tick) > reached[0];
      int row = fits || reached[1] > reached[0] ? 0 : 1;
      reached[row] = tick.label().isEmpty() ? reached[row] : at + halfWidth(tick) + 2;
      rows.add(row);
    }
    return rows;
  }

  private static double size(Tick tick) {
    return tick.label().contains("(") ? 11 : TICK_SIZE;
  }

  private static double halfWidth(Tick tick) {
    return RichText.width(tick.label(), size(tick)) / 2;
  }

  /** {@code numbersWidth} sets the label's distance; it is negative for an axis without text. */
  void yAxis(double numbersWidth) {
    for (Tick tick : panel.y().ticks(box.height() / PIXELS_PER_Y_LABEL)) {
      double at = y(tick.value());
      out.add(new Line(box.left(), at, box.left() - (tick.major() ? 5 : 2.5), at, FRAME));
      if (numbersWidth >= 0 && !tick.label().isEmpty()) {
        out.add(
            new Text(box.left() - 8, at + 4.5, tick.label(), TICK_SIZE, Anchor.END, Colour.INK));
      }
    }
    if (numbersWidth >= 0) {
      String label = panel.y().label();
      double size = labelSize(panel.y(), box.height());
      out.add(
          new Text(
                  box.left() - numbersWidth - 17,
                  box.centre().y(),
                  label,
                  size,
                  Anchor.MIDDLE,
                  Colour.INK)
              .in(Shape.Style.UPWARDS));
    }
  }

  private static double labelSize(Axis axis, double length) {
    return Math.min(LABEL_SIZE, (length + 10) / RichText.width(axis.label(), 1));
  }

  private Point pixel(Point values) {
    return new Point(x(values.x()), y(values.y()));
  }

  private double x(double value) {
    return box.left() + panel.x().share(value) * box.width();
  }

  private double y(double value) {
    return box.bottom() - panel.y().share(value) * box.height();
  }
}
