package org.cryio.cli.report.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.cli.report.chart.Box;
import org.cryio.cli.report.chart.Drawing;
import org.cryio.cli.report.chart.Legend;
import org.cryio.cli.report.chart.Range;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.scene.Shape;
import org.cryio.cli.report.scene.Shape.Ball;
import org.cryio.cli.report.scene.Shape.Line;
import org.cryio.structure.Vec3;

/** Draws a model in parallel projection, from back to front. */
final class BallsAndSticks implements Drawing {
  private static final double MOST_PIXELS_PER_ANGSTROM = 110;
  private static final double TRIAD = 26;
  private static final double MARGIN = 0.75;

  /** A cell's edge is sorted in so many pieces, so that it can pass between atoms. */
  private static final int EDGE_PIECES = 48;

  /**
   * A point is inside a stick if the way between its ends is at most this much longer by it, in Å.
   */
  private static final double ON_STICK = 0.002;

  private record Layer(double depth, List<Shape> shapes) {}

  /** Maps turned positions to pixels. */
  private record Camera(Point centre, double scale) {
    Point pixel(Vec3 at) {
      return new Point(centre.x() + scale * at.x(), centre.y() - scale * at.y());
    }
  }

  private final Model model;
  private final List<Vec3> turned;
  private final Range across;
  private final Range up;

  BallsAndSticks(Model model) {
    this.model = model;
    turned = model.sites().stream().map(site -> model.view().times(site.position())).toList();
    List<Vec3> all = new ArrayList<>(turned);
    model
        .edges()
        .forEach(
            edge ->
                all.addAll(
                    List.of(model.view().times(edge.from()), model.view().times(edge.to()))));
    across = withMargin(Range.of(all.stream().map(Vec3::x)));
    up = withMargin(Range.of(all.stream().map(Vec3::y)));
  }

  private static Range withMargin(Range range) {
    return new Range(range.low() - MARGIN, range.high() + MARGIN);
  }

  @Override
  public int height(int width) {
    return 40 + (int) (width * Math.max(0.3, Math.min(0.85, 0.85 * up.width() / across.width())));
  }

  @Override
  public void draw(Box box, List<Shape> out) {
    List<Legend.Key> keys =
        model.kinds().stream()
            .map(
                kind ->
                    new Legend.Key(
                        RichText.literal(kind.name()),
                        at -> List.of(new Ball(at, 7, kind.colour()))))
            .toList();
    double top = box.top() + Legend.draw(keys, box, out);
    double left = box.left() + (model.axes().isEmpty() ? 0 : 2.6 * TRIAD);
    Box area = new Box(left, top, box.right(), Math.max(box.bottom(), top + TRIAD));
    double scale =
        Math.min(
            MOST_PIXELS_PER_ANGSTROM,
            Math.min(area.width() / across.width(), area.height() / up.width()));
    Camera camera =
        new Camera(
            new Point(
                area.centre().x() - scale * (across.low() + across.high()) / 2,
                area.centre().y() + scale * (up.low() + up.high()) / 2),
            scale);

    List<Layer> layers = new ArrayList<>();
    model.edges().forEach(edge -> addEdge(edge, camera, layers));
    for (Model.Stick stick : model.sticks()) {
      layers.add(halfStick(stick.first(), stick.second(), camera));
      layers.add(halfStick(stick.second(), stick.first(), camera));
    }
    for (int i = 0; i < turned.size(); i++) {
      Ball ball = new Ball(camera.pixel(turned.get(i)), scale * kind(i).radius(), kind(i).colour());
      layers.add(new Layer(turned.get(i).z(), List.of(ball)));
    }
    layers.sort(Comparator.comparingDouble(Layer::depth));
    layers.forEach(layer -> out.addAll(layer.shapes));
    triad(new Point(box.left() + 1.3 * TRIAD, box.bottom() - 1.6 * TRIAD), out);
  }

  private Model.Kind kind(int site) {
    return model.kinds().get(model.sites().get(site).kind());
  }

  /** From the ball's surface to the middle of what shows of the bond, in the ball's colour. */
  private Layer halfStick(int site, int other, Camera camera) {
    Vec3 bond = turned.get(other).minus(turned.get(site));
    double radius = kind(site).radius();
    double middle = (bond.length() + radius - kind(other).radius()) / 2;
    Vec3 from = turned.get(site).plus(bond.times(0.9 * radius / bond.length()));
    Vec3 to = turned.get(site).plus(bond.times((middle + 0.01) / bond.length()));
    List<Point> line = List.of(camera.pixel(from), camera.pixel(to));
    double width = 2 * Model.STICK_RADIUS * camera.scale;
    Colour colour = kind(site).colour();
    return new Layer(
        // A stick that lies in the picture's plane goes behind its ball.
        (from.z() + to.z()) / 2 - 0.05,
        List.of(
            new Line(line, Pen.of(colour.towards(Colour.INK, 0.55), width)),
            new Line(line, Pen.of(colour.towards(Colour.WHITE, 0.15), 0.68 * width))));
  }

  private void addEdge(Model.Edge edge, Camera camera, List<Layer> layers) {
    Vec3 start = model.view().times(edge.from());
    Vec3 piece = model.view().times(edge.to()).minus(start).times(1.0 / EDGE_PIECES);
    for (int i = 0; i < EDGE_PIECES; i++) {
      Vec3 from = start.plus(piece.times(i));
      Vec3 to = from.plus(piece);
      Vec3 middle = from.plus(piece.times(0.5));
      Line line = new Line(List.of(camera.pixel(from), camera.pixel(to)), Pen.of(Colour.INK, 1));
      layers.add(new Layer(edgeDepth(middle), List.of(line)));
    }
  }

  private boolean holds(Model.Stick stick, Vec3 point) {
    Vec3 from = turned.get(stick.first());
    Vec3 to = turned.get(stick.second());
    return from.minus(point).length() + to.minus(point).length()
        < to.minus(from).length() + ON_STICK;
  }

  /** An edge disappears into a ball, but is drawn along a stick that it runs in. */
  private double edgeDepth(Vec3 point) {
    for (int i = 0; i < turned.size(); i++) {
      if (turned.get(i).minus(point).length() < kind(i).radius()) {
        return turned.get(i).z() - 0.01;
      }
    }
    for (Model.Stick stick : model.sticks()) {
      if (holds(stick, point)) {
        return Math.max(turned.get(stick.first()).z(), turned.get(stick.second()).z()) - 0.01;
      }
    }
    return point.z() - 0.1;
  }

  private void triad(Point origin, List<Shape> out) {
    for (int axis = 0; axis < model.axes().size(); axis++) {
      Vec3 direction = model.view().times(model.axes().get(axis));
      Point tip = new Camera(origin, TRIAD).pixel(direction);
      double shown = Math.hypot(direction.x(), direction.y());
      Point label =
          shown < 0.05
              ? new Point(origin.x() - 8, origin.y() + 8)
              : origin.towards(tip, 1 + 9 / (TRIAD * shown));
      out.add(new Line(List.of(origin, tip), Pen.of(Colour.MUTED, 1.4)));
      String name = "abc".substring(axis, axis + 1);
      out.add(new Shape.Text(label.x(), label.y() + 4, name, 13, Shape.Anchor.MIDDLE, Colour.INK));
    }
  }
}
