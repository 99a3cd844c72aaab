package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.chart.Chart;
import org.cryio.cli.report.chart.Mark;
import org.cryio.cli.report.chart.Panel;
import org.cryio.cli.report.chart.Range;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.output.Frequencies.Density;
import org.cryio.output.Frequencies.KPoint;
import org.cryio.output.Log;
import org.cryio.properties.BandStructure;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.PropertiesResults.PathLine;
import org.cryio.properties.Quantity;
import org.cryio.properties.Spin;
import org.cryio.properties.internal.Doubles;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/** Puts the phonons that a log prints into the form that the phonon files are read into. */
public final class LogPhonons {
  private LogPhonons() {}

  private static List<KPoint> points(@Nullable Log log) {
    return log == null || log.frequencies() == null ? List.of() : log.frequencies().dispersion();
  }

  /** Returns the points of each segment, without a first point that ends the segment before. */
  private static List<List<KPoint>> segments(Log log) {
    Map<Integer, List<KPoint>> segments = new LinkedHashMap<>();
    for (KPoint point : points(log)) {
      if (point.path() != null && point.k() != null) {
        segments.computeIfAbsent(point.path(), path -> new ArrayList<>()).add(point);
      }
    }
    return segments.values().stream().filter(points -> points.size() > 1).toList();
  }

  private static Vec3 k(KPoint point) {
    return point.k() == null ? Vec3.ZERO : point.k();
  }

  static PathLabels.Stated path(Log log) {
    List<PathLine> lines = new ArrayList<>();
    for (List<KPoint> points : segments(log)) {
      Vec3 from = k(points.get(0));
      Vec3 step = k(points.get(1)).minus(from);
      Vec3 previous = lines.isEmpty() ? null : lines.get(lines.size() - 1).to();
      int count = points.size();
      if (previous != null && previous.minus(from).length() < 1e-6) {
        count--;
      } else if (previous != null && previous.plus(step).minus(from).length() < 1e-6) {
        from = previous;
      }
      lines.add(new PathLine(from, k(points.get(points.size() - 1)), count));
    }
    return new PathLabels.Stated(lines, smallCell(log));
  }

  /** Returns the branches along the log's path, if it has one. */
  public static Optional<BandStructure> bands(Log log) {
    List<List<KPoint>> segments = segments(log);
    PathLabels.Stated stated = path(log);
    Structure cell = stated.cell();
    List<KPoint> points = new ArrayList<>();
    List<Double> distances = new ArrayList<>();
    List<Segment> path = new ArrayList<>();
    double reached = 0;
    for (int i = 0; i < segments.size(); i++) {
      PathLine line = stated.lines().get(i);
      Vec3 span = line.to().minus(line.from());
      // Without the small cell, lengths are unknown, and the segments are drawn equally long.
      double length =
          cell == null
              ? 1
              : 2 * Math.PI * span.times(cell.lattice().inverse().transpose()).length();
      boolean jump = i > 0 && stated.lines().get(i - 1).to().minus(line.from()).length() > 1e-6;
      path.add(new Segment(null, null, points.size(), points.size() + line.points() - 1, jump));
      List<KPoint> all = segments.get(i);
      for (KPoint point : all.subList(all.size() - line.points(), all.size())) {
        points.add(point);
        distances.add(
            Doubles.tidy(reached + length * k(point).minus(line.from()).length() / span.length()));
      }
      reached += length;
    }
    List<List<Double>> branches = new ArrayList<>();
    for (int mode = 0; !points.isEmpty() && mode < points.get(0).wavenumbers().size(); mode++) {
      branches.add(branch(points, mode));
    }
    var channel = new BandStructure.Channel(Spin.BOTH, branches);
    return branches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new BandStructure(
                Quantity.PHONONS,
                EnergyZero.ABSOLUTE,
                null,
                null,
                path,
                distances,
                List.of(channel)));
  }

  private static List<Double> branch(List<KPoint> points, int mode) {
    return points.stream()
        .map(KPoint::wavenumbers)
        .map(all -> mode < all.size() ? all.get(mode) : Double.NaN)
        .toList();
  }

  /** Returns the log's density of states, if it has one. */
  public static Optional<DensityOfStates> density(Log log) {
    List<Density> table =
        log.frequencies() == null ? List.of() : log.frequencies().densityOfStates();
    var channel =
        new DensityOfStates.Channel(
            Spin.BOTH, List.of(), table.stream().map(Density::states).toList());
    List<Double> grid = table.stream().map(Density::wavenumber).toList();
    return table.size() < 2
        ? Optional.empty()
        : Optional.of(
            new DensityOfStates(
                Quantity.PHONONS, EnergyZero.ABSOLUTE, null, grid, List.of(channel)));
  }

  /** Shows a run without a path as the modes at each point of its net. */
  static Optional<Picture> net(Subject subject, PlotOptions options) {
    List<KPoint> points = points(subject.log());
    if (points.size() < 2) {
      return Optional.empty();
    }
    List<Double> numbers = Doubles.of(points.size(), i -> i + 1);
    Columns table = new Columns().add("point", numbers);
    for (int axis = 0; axis < 3; axis++) {
      int index = axis;
      table.add(
          "k" + (axis + 1),
          points.stream().map(p -> p.k() == null ? Double.NaN : p.k().get(index)).toList());
    }
    List<Point> dots = new ArrayList<>();
    for (int mode = 0; mode < points.get(0).wavenumbers().size(); mode++) {
      table.add("band_" + (mode + 1) + "_cm-1", branch(points, mode));
      dots.addAll(Mark.points(numbers, branch(points, mode)));
    }
    Range range = Range.of(dots.stream().map(Point::y)).including(0).padded(0.04, 0.04);
    Panel panel =
        new Panel(
            Axis.counting("k point of the net", Range.of(numbers.stream())),
            Axis.linear(Energies.WAVENUMBER, options.rangeOr(range)),
            List.of(
                new Mark.Series(
                    "",
                    dots.stream().distinct().toList(),
                    Pen.of(Colour.BLUE, 1),
                    Mark.Look.RINGS)));
    return Optional.of(table.behind(Chart.of(panel), "The run has no BANDS path"));
  }

  /** Returns the cell, without atoms, whose reciprocal vectors k refers to. */
  private static @Nullable Structure smallCell(Log log) {
    Mat3 lattice = log.frequencies() == null ? null : log.frequencies().smallCell();
    return lattice == null || log.structure() == null
        ? null
        : new Structure(lattice, log.structure().pbc(), List.of());
  }
}
