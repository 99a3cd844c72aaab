package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.chart.Chart;
import org.cryio.cli.report.chart.Mark;
import org.cryio.cli.report.chart.Mark.Look;
import org.cryio.cli.report.chart.Mark.Series;
import org.cryio.cli.report.chart.Panel;
import org.cryio.cli.report.chart.Range;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.RichText;
import org.cryio.properties.FieldMap;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/** A map of fort.25 as contour lines at 1, 2 and 5 times the powers of ten, in its own plane. */
public final class MapPlot {
  private static final int LEVELS = 9;
  private static final double[] MANTISSAS = {1, 2, 5};

  /** The highest level lies below this share of the values, since nuclei tower over the rest. */
  private static final double TOP_SHARE = 0.99;

  private MapPlot() {}

  public static Optional<Picture> of(Subject subject, PlotOptions options) {
    List<FieldMap> maps = drawable(subject);
    if (maps.isEmpty()) {
      return Optional.empty();
    }
    FieldMap map = options.choose(maps, 0, "maps");
    int rows = map.values().size();
    int length = map.values().get(0).size();
    Vec3 across = Lattices.unit(map.c().minus(map.b()));
    Vec3 up = Lattices.unit(across.cross(map.a().minus(map.b())).cross(across));
    Vec3 side = map.a().minus(map.b());
    Point a = new Point(side.dot(across), side.dot(up));
    double base = map.c().minus(map.b()).length();

    List<Mark> marks = new ArrayList<>();
    List<Double> levels = levels(map);
    for (int sign : List.of(1, -1)) {
      for (int i = 0; i < levels.size(); i++) {
        double level = sign * levels.get(i);
        Colour hue = sign > 0 ? Colour.BLUE : Colour.VERMILION;
        double rank = 2.0 * i / (LEVELS - 1) - 1;
        Pen pen =
            Pen.of(hue.towards(rank < 0 ? Colour.WHITE : Colour.INK, 0.62 * Math.abs(rank)), 1.1);
        for (List<Point> line : Contours.of(map.values(), level)) {
          List<Point> placed = new ArrayList<>();
          for (Point node : line) {
            double fromB = 1 - node.x() / (length - 1);
            placed.add(new Point(a.x() * fromB + base * node.y() / (rows - 1), a.y() * fromB));
          }
          marks.add(new Series(name(level), placed, sign > 0 ? pen : pen.dashed(), Look.LINE));
        }
      }
    }
    List<Point> border =
        List.of(new Point(0, 0), a, new Point(a.x() + base, a.y()), new Point(base, 0));
    marks.add(new Series("", border, Pen.of(Colour.MUTED, 0.8), Look.LINE));
    Panel panel =
        new Panel(
            Axis.linear("Along BC (Å)", Range.of(border.stream().map(Point::x))),
            Axis.linear("Towards A (Å)", new Range(0, a.y())),
            marks);
    String finding =
        "Map " + (maps.indexOf(map) + 1) + " of " + maps.size() + "; contours in atomic units";
    return Optional.of(
        new Picture(
            new Chart(Chart.Layout.TO_SCALE, List.of(panel)),
            finding,
            List.of("x_A", "y_A", "z_A", "value_au"),
            rows * length,
            i -> {
              Vec3 at = map.position(i / length, i % length);
              return List.of(at.x(), at.y(), at.z(), map.values().get(i / length).get(i % length));
            }));
  }

  /** Returns the maps that are more than a line. */
  public static List<FieldMap> drawable(Subject subject) {
    return subject.maps().stream().filter(MapPlot::spansPlane).toList();
  }

  private static boolean spansPlane(FieldMap map) {
    return map.values().size() > 1
        && map.values().get(0).size() > 1
        && map.a().minus(map.b()).cross(map.c().minus(map.b())).length() > 1e-6;
  }

  private static List<Double> levels(FieldMap map) {
    double[] sizes =
        map.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Math::abs)
            .filter(size -> size > 0)
            .toArray();
    if (sizes.length == 0) {
      return List.of();
    }
    Arrays.sort(sizes);
    int top = (int) Math.floor(3 * Math.log10(sizes[(int) (TOP_SHARE * (sizes.length - 1))]));
    List<Double> levels = new ArrayList<>();
    for (int step = top - LEVELS + 1; step <= top; step++) {
      levels.add(MANTISSAS[Math.floorMod(step, 3)] * Math.pow(10, Math.floorDiv(step, 3)));
    }
    return levels;
  }

  private static String name(double level) {
    int power = (int) Math.floor(Math.log10(Math.abs(level)) + 1e-9);
    return Math.abs(power) <= 4
        ? Axis.number(level, Math.max(0, -power))
        : Axis.number(level / Math.pow(10, power), 0) + "×10" + RichText.sup(Axis.number(power, 0));
  }
}
