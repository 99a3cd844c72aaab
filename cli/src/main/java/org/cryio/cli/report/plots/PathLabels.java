package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cryio.cli.report.ReportCodes;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.chart.Axis.Tick;
import org.cryio.cli.report.scene.RichText;
import org.cryio.output.Log;
import org.cryio.properties.BandStructure;
import org.cryio.properties.BandStructure.Corner;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.properties.PropertiesResults;
import org.cryio.properties.PropertiesResults.PathLine;
import org.cryio.properties.Quantity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Labels the corners of a path: by letter where a log gives the lattice, else by coordinates. */
final class PathLabels {
  /** The log prints a corner to two decimals. */
  private static final double PRINTED = 0.0051;

  private static final int LARGEST_DENOMINATOR = 999;
  private static final List<String> FRACTIONS =
      List.of("1/2½", "1/3⅓", "2/3⅔", "1/4¼", "3/4¾", "1/8⅛", "3/8⅜", "5/8⅝", "7/8⅞");

  /** A path as a log states it, and the cell whose reciprocal vectors it is given in. */
  record Stated(List<PathLine> lines, @Nullable Structure cell) {}

  private PathLabels() {}

  /** Returns a tick for the start of the path and for the end of each segment. */
  static List<Tick> of(BandStructure bands, Subject.Context context, List<String> given) {
    List<Segment> path = bands.path();
    if (!given.isEmpty() && given.size() != path.size() + 1) {
      throw ReportCodes.PLOT_OPTION.refuse(
          "--labels gives "
              + given.size()
              + ", but the path has "
              + (path.size() + 1)
              + " corners");
    }
    List<String> labels = given.stream().map(PathLabels::spelt).toList();
    if (given.isEmpty()) {
      List<List<String>> stated =
          stated(bands, context).stream()
              .filter(candidate -> fits(path, candidate.lines))
              .map(candidate -> labels(path, candidate))
              .distinct()
              .toList();
      labels = stated.size() == 1 ? stated.get(0) : labels(path, new Stated(List.of(), null));
    }
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      ticks.add(
          new Tick(
              bands.distances().get(i == 0 ? 0 : path.get(i - 1).lastPoint()),
              labels.get(i),
              true));
    }
    return ticks;
  }

  private static String spelt(String label) {
    return RichText.literal(label).strip().replaceAll("(?i:\\bgamma\\b)|\\bG\\b", "Γ");
  }

  private static List<Stated> stated(BandStructure bands, Subject.Context context) {
    List<Stated> all = new ArrayList<>();
    if (bands.quantity() == Quantity.PHONONS) {
      for (Log log : context.phononLogs()) {
        all.add(LogPhonons.path(log));
      }
    } else {
      for (PropertiesResults run : context.properties()) {
        run.bands().forEach(task -> all.add(new Stated(task.path(), run.structure())));
      }
    }
    return all;
  }

  /** The counts of points follow from the lattice, so equal counts show that the log belongs. */
  private static boolean fits(List<Segment> path, List<PathLine> lines) {
    return path.size() == lines.size()
        && IntStream.range(0, path.size())
            .allMatch(
                i ->
                    lines.get(i).points() == path.get(i).lastPoint() - path.get(i).firstPoint() + 1)
        && (path.stream().allMatch(segment -> segment.to() == null)
            || denominator(path, lines) > 0);
  }

  /** Returns the divisor that turns the file's integers into the log's coordinates, or 0. */
  private static int denominator(List<Segment> path, List<PathLine> lines) {
    return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
        .filter(
            divisor ->
                IntStream.range(0, path.size())
                    .allMatch(
                        i ->
                            agrees(path.get(i).from(), divisor, lines.get(i).from())
                                && agrees(path.get(i).to(), divisor, lines.get(i).to())))
        .findFirst()
        .orElse(0);
  }

  private static boolean agrees(@Nullable Corner corner, int divisor, Vec3 printed) {
    Vec3 gap = corner == null ? Vec3.ZERO : fractions(corner, divisor).minus(printed);
    return IntStream.range(0, 3).allMatch(axis -> Math.abs(gap.get(axis)) <= PRINTED);
  }

  private static Vec3 fractions(Corner corner, int divisor) {
    Integer own = corner.denominator();
    return new Vec3(corner.i(), corner.j(), corner.k()).times(1.0 / (own == null ? divisor : own));
  }

  private static List<String> labels(List<Segment> path, Stated stated) {
    int divisor = stated.lines.isEmpty() ? 0 : denominator(path, stated.lines);
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      Segment segment = path.get(i);
      PathLine line = stated.lines.isEmpty() ? null : stated.lines.get(i);
      String start = label(segment.from(), divisor, line == null ? null : line.from(), stated.cell);
      if (i == 0) {
        labels.add(start);
      } else if (segment.jump()) {
        labels.set(i, labels.get(i) + "|" + start);
      }
      labels.add(label(segment.to(), divisor, line == null ? null : line.to(), stated.cell));
    }
    return labels;
  }

  private static String label(
      @Nullable Corner corner, int divisor, @Nullable Vec3 printed, @Nullable Structure cell) {
    Vec3 k;
    if (corner != null && (corner.denominator() != null || divisor > 0)) {
      k = fractions(corner, divisor);
    } else if (printed != null) {
      k = new Vec3(snapped(printed.x()), snapped(printed.y()), snapped(printed.z()));
    } else if (corner == null) {
      return "";
    } else {
      String integers = (corner.i() + "," + corner.j() + "," + corner.k()).replace('-', '−');
      return integers.equals("0,0,0") ? "Γ" : "(" + integers + ")/s";
    }
    String letter = k.length() == 0 ? "Γ" : cell == null ? "" : SpecialPoints.name(k, cell);
    return letter.isEmpty()
        ? "(" + fraction(k.x()) + "," + fraction(k.y()) + "," + fraction(k.z()) + ")"
        : letter;
  }

  /** Returns the twenty-fourth that prints as this value, if there is one. */
  private static double snapped(double printed) {
    double nearest = Math.rint(24 * printed) / 24;
    return Math.abs(nearest - printed) <= PRINTED ? nearest : printed;
  }

  private static String fraction(double value) {
    for (int divisor = 2; divisor <= 12 && Math.abs(value - Math.rint(value)) > 1e-9; divisor++) {
      double numerator = Math.abs(value) * divisor;
      if (Math.abs(numerator - Math.rint(numerator)) < 1e-6) {
        String plain = Axis.number(numerator, 0) + "/" + divisor;
        return (value < 0 ? "−" : "")
            + FRACTIONS.stream()
                .filter(entry -> entry.substring(0, 3).equals(plain))
                .map(entry -> entry.substring(3))
                .findFirst()
                .orElse(plain);
      }
    }
    return Decimals.trimmed(value, 3).replace('-', '−');
  }
}
