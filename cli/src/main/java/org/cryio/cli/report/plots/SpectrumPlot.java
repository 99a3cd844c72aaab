package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.cryio.cli.report.scene.Shape.Anchor;
import org.cryio.output.Frequencies.Mode;
import org.cryio.properties.internal.Doubles;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Infrared and Raman spectra. A line is broadened so that, alone, it is as high as its stick. */
public final class SpectrumPlot {
  private static final int SAMPLES_PER_WIDTH = 10;
  private static final int MOST_SAMPLES = 40_000;
  private static final int MOST_LABELS = 8;

  /**
   * Peaks get a label if they have this share of the height, and are this share of the axis apart.
   */
  private static final double LABEL_SHARE = 0.07;

  private SpectrumPlot() {}

  public static Optional<Picture> infrared(Subject subject, PlotOptions options) {
    return of(subject, options, Mode::irIntensity, "Intensity (km/mol)", "km_per_mol");
  }

  public static Optional<Picture> raman(Subject subject, PlotOptions options) {
    Function<Mode, @Nullable Double> powder =
        mode -> mode.raman() == null ? null : mode.raman().total();
    return of(subject, options, powder, "Powder intensity (arb. units)", "arbitrary");
  }

  private static Optional<Picture> of(
      Subject subject,
      PlotOptions options,
      Function<Mode, @Nullable Double> intensity,
      String label,
      String unit) {
    List<Point> lines = new ArrayList<>();
    for (Mode mode : subject.modes()) {
      Double height = intensity.apply(mode);
      if (height != null && height > 0 && mode.wavenumber() > 0) {
        lines.add(new Point(mode.wavenumber(), height));
      }
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    double highest = Range.of(lines.stream().map(Point::x)).high();
    Range range = options.rangeOr(new Range(0, 1.06 * highest + 5 * options.broadening()));
    double step = Math.max(options.broadening() / SAMPLES_PER_WIDTH, range.width() / MOST_SAMPLES);
    List<Double> grid =
        Doubles.of(
            (int) Math.ceil(range.width() / step) + 1, i -> Doubles.tidy(range.low() + i * step));
    List<Double> curve =
        Doubles.of(grid.size(), i -> Doubles.tidy(height(lines, grid.get(i), options)));
    double top = Range.of(curve.stream()).high();

    String shape = options.gaussian() ? "Gaussian" : "Lorentzian";
    String width = Decimals.trimmed(options.broadening(), 3) + " " + Energies.PER_CM;
    List<Mark> marks = new ArrayList<>();
    marks.add(
        new Series(
            shape + ", FWHM " + width,
            Mark.points(grid, curve),
            Pen.of(Colour.BLUE, 1.4),
            Look.AREA));
    marks.add(new Series("modes at Γ", lines, Pen.of(Colour.VERMILION, 1), Look.STICKS));
    marks.addAll(labels(lines, range, top, options));
    Panel panel =
        new Panel(
            Axis.linear(Energies.WAVENUMBER, range),
            Axis.linear(label, new Range(0, 1.12 * top)),
            marks);
    // The three translations come out a little below zero in any run.
    long imaginary =
        subject.modes().stream()
            .filter(mode -> mode.wavenumber() < -10)
            .mapToInt(Mode::degeneracy)
            .sum();
    return Optional.of(
        new Columns()
            .add("wavenumber_cm-1", grid)
            .add("broadened_" + unit, curve)
            .add("mode_cm-1", lines.stream().map(Point::x).toList())
            .add("mode_" + unit, lines.stream().map(Point::y).toList())
            .behind(
                Chart.of(panel), imaginary == 0 ? "" : "Imaginary modes left out: " + imaginary));
  }

  private static double height(List<Point> lines, double wavenumber, PlotOptions options) {
    double sum = 0;
    for (Point line : lines) {
      double halfWidths = 2 * (wavenumber - line.x()) / options.broadening();
      double square = halfWidths * halfWidths;
      sum += line.y() * (options.gaussian() ? Math.exp(-Math.log(2) * square) : 1 / (1 + square));
    }
    return sum;
  }

  private static List<Mark.Note> labels(
      List<Point> lines, Range range, double top, PlotOptions options) {
    List<Point> peaks =
        lines.stream()
            .filter(line -> range.contains(line.x()))
            .map(line -> new Point(line.x(), height(lines, line.x(), options)))
            .filter(peak -> peak.y() > LABEL_SHARE * top)
            .sorted(Comparator.comparingDouble(peak -> -peak.y()))
            .toList();
    List<Mark.Note> notes = new ArrayList<>();
    for (int i = 0; i < peaks.size() && notes.size() < MOST_LABELS; i++) {
      Point peak = peaks.get(i);
      double room = LABEL_SHARE * range.width();
      boolean clear =
          peaks.subList(0, i).stream()
                  .noneMatch(higher -> Math.abs(higher.x() - peak.x()) < room / 1.6)
              && notes.stream().noneMatch(note -> Math.abs(note.place().x() - peak.x()) < room);
      if (clear) {
        notes.add(new Mark.Note(peak, 5, Axis.number(peak.x(), 0), Anchor.MIDDLE));
      }
    }
    return notes;
  }
}
