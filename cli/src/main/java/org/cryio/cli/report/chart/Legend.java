package org.cryio.cli.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cryio.cli.report.chart.Mark.Look;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.scene.Shape;
import org.cryio.cli.report.scene.Shape.Anchor;
import org.cryio.cli.report.scene.Shape.Line;
import org.cryio.cli.report.scene.Shape.Text;

/** Rows of keys above a picture, where they can hide no data. */
public final class Legend {
  private static final double SIZE = 12;
  private static final double ROW = 18;
  private static final double SAMPLE = 20;
  private static final int MOST_ROWS = 6;

  /** A name, and how to draw its sample around a point. */
  public record Key(String name, Function<Point, List<Shape>> sample) {}

  private Legend() {}

  static List<Key> keys(List<Panel> panels) {
    List<Key> keys = new ArrayList<>();
    for (Panel panel : panels) {
      for (Mark mark : panel.marks()) {
        if (mark instanceof Mark.Series series && !series.name().isEmpty()) {
          keys.add(key(series));
        } else if (mark instanceof Mark.Rule rule && !rule.name().isEmpty()) {
          keys.add(key(new Mark.Series(rule.name(), List.of(), rule.pen(), Look.LINE)));
        }
      }
    }
    List<String> seen = new ArrayList<>();
    keys.removeIf(key -> seen.contains(key.name) || !seen.add(key.name));
    return keys;
  }

  private static Key key(Mark.Series series) {
    return new Key(series.name(), centre -> sample(series, centre));
  }

  private static List<Shape> sample(Mark.Series series, Point at) {
    double left = at.x() - SAMPLE / 2;
    double right = at.x() + SAMPLE / 2;
    Line line = new Line(left, at.y(), right, at.y(), series.pen());
    Colour shading = series.pen().colour().faded(PanelPainter.SHADING);
    return switch (series.look()) {
      case LINE -> List.of(line);
      case DOTS, RINGS -> List.of(PanelPainter.dot(at, series));
      case LINE_AND_DOTS -> List.of(line, PanelPainter.dot(at, series));
      case STICKS -> List.of(new Line(at.x(), at.y() - 6, at.x(), at.y() + 6, series.pen()));
      case AREA, AREA_SIDEWAYS ->
          List.of(
              Shape.Area.rectangle(left, at.y() - 4, right, at.y() + 5, shading),
              new Line(left, at.y() - 4, right, at.y() - 4, series.pen()));
    };
  }

  /** Draws the keys from the top of a box, and returns the height that they took. */
  public static double draw(List<Key> keys, Box box, List<Shape> out) {
    double x = box.left();
    int row = 0;
    for (int i = 0; i < keys.size(); i++) {
      String name = RichText.fitted(keys.get(i).name, SIZE, box.width() / 2);
      double width = SAMPLE + 5 + RichText.width(name, SIZE);
      if (x + width > box.right() && x > box.left()) {
        x = box.left();
        row++;
      }
      double y = box.top() + (row + 0.5) * ROW;
      if (row == MOST_ROWS) {
        String rest = "and " + (keys.size() - i) + " more";
        out.add(new Text(x, y + 4, rest, SIZE, Anchor.START, Colour.MUTED));
        break;
      }
      out.addAll(keys.get(i).sample.apply(new Point(x + SAMPLE / 2, y)));
      out.add(new Text(x + SAMPLE + 5, y + 4, name, SIZE, Anchor.START, Colour.INK));
      x += width + 14;
    }
    return keys.isEmpty() ? 0 : (row + 1) * ROW + 4;
  }
}
