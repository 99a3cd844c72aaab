package org.cryio.cli.report.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cryio.cli.report.scene.Shape.Area;
import org.cryio.cli.report.scene.Shape.Ball;
import org.cryio.cli.report.scene.Shape.Dot;
import org.cryio.cli.report.scene.Shape.Line;
import org.cryio.cli.report.scene.Shape.Text;
import org.cryio.text.internal.Letters;

/** Writes a scene as plain SVG: no style sheets or clip paths, and text that can be edited. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final Set<Colour> gradients = new HashSet<>();

  private Svg() {}

  public static String of(Scene scene) {
    Svg svg = new Svg();
    svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("role", "img");
    svg.set("width", scene.width()).set("height", scene.height());
    svg.set("viewBox", "0 0 " + scene.width() + " " + scene.height());
    svg.set("font-family", String.join(", ", Scene.FONTS) + ", sans-serif");
    svg.set("fill", "none").set("stroke-linejoin", "round");
    svg.out.append(">\n<title>").append(Markup.escape(RichText.plain(scene.description())));
    svg.out.append("</title>\n");
    svg.shape(Area.rectangle(0, 0, scene.width(), scene.height(), Colour.WHITE));
    scene.shapes().forEach(svg::shape);
    return svg.out.append("</svg>\n").toString();
  }

  private void shape(Shape shape) {
    if (shape instanceof Line line) {
      Pen pen = line.pen();
      open("path").set("d", path(line.points())).paint("stroke", pen.colour());
      set("stroke-width", pen.width());
      if (!pen.dashes().isEmpty()) {
        set(
            "stroke-dasharray",
            pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" ")));
      }
      close();
    } else if (shape instanceof Area area) {
      open("path").set("d", path(area.points()) + "Z").paint("fill", area.colour()).close();
    } else if (shape instanceof Dot dot) {
      circle(dot.centre(), dot.radius()).paint("fill", dot.fill());
      paint("stroke", dot.outline()).close();
    } else if (shape instanceof Ball ball) {
      ball(ball);
    } else if (shape instanceof Text text) {
      text(text);
    }
  }

  private void ball(Ball ball) {
    // Named after the colour, so that pictures on one page may share a name.
    String id = "ball-" + ball.colour().hex().substring(1);
    if (gradients.add(ball.colour())) {
      double focus = 0.5 - Ball.HIGHLIGHT / 2;
      open("radialGradient").set("id", id).set("fx", focus).set("fy", focus).out.append(">\n");
      open("stop").set("offset", 0).set("stop-color", ball.light().hex()).close();
      open("stop").set("offset", Ball.MIDDLE).set("stop-color", ball.colour().hex()).close();
      open("stop").set("offset", 1).set("stop-color", ball.dark().hex()).close();
      out.append("</radialGradient>\n");
    }
    circle(ball.centre(), ball.radius()).set("fill", "url(#" + id + ")");
    paint("stroke", ball.outline()).set("stroke-width", 0.6).close();
  }

  private void text(Text text) {
    Point place = text.place();
    open("text").set("x", place.x()).set("y", place.y()).set("font-size", text.size());
    set("text-anchor", Letters.lower(text.anchor().name())).paint("fill", text.colour());
    if (text.style() == Shape.Style.BOLD) {
      set("font-weight", "bold");
    } else if (text.style() == Shape.Style.UPWARDS) {
      set("transform", "rotate(-90 " + number(place.x()) + " " + number(place.y()) + ")");
    }
    out.append('>');
    double drop = 0;
    for (RichText.Run run : RichText.runs(text.text())) {
      if (run.drop() == 0 && drop == 0) {
        out.append(Markup.escape(run.text()));
      } else {
        open("tspan").set("dy", (run.drop() - drop) * text.size());
        set("font-size", run.scale() * text.size());
        out.append('>').append(Markup.escape(run.text())).append("</tspan>");
      }
      drop = run.drop();
    }
    out.append("</text>\n");
  }

  private Svg circle(Point centre, double radius) {
    return open("circle").set("cx", centre.x()).set("cy", centre.y()).set("r", radius);
  }

  private Svg open(String tag) {
    out.append('<').append(tag);
    return this;
  }

  private void close() {
    out.append("/>\n");
  }

  private Svg paint(String name, Colour colour) {
    set(name, colour.hex());
    return colour.opacity() < 1 ? set(name + "-opacity", colour.opacity()) : this;
  }

  private Svg set(String name, double value) {
    return set(name, number(value));
  }

  private Svg set(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private static String path(List<Point> points) {
    StringBuilder path = new StringBuilder();
    for (Point point : points) {
      path.append(path.isEmpty() ? 'M' : ' ').append(number(point.x()));
      path.append(',').append(number(point.y()));
    }
    return path.toString();
  }

  private static String number(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }
}
