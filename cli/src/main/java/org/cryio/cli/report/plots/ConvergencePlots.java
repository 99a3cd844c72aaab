package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.chart.Chart;
import org.cryio.cli.report.chart.Mark;
import org.cryio.cli.report.chart.Mark.Look;
import org.cryio.cli.report.chart.Mark.Rule;
import org.cryio.cli.report.chart.Mark.Series;
import org.cryio.cli.report.chart.Panel;
import org.cryio.cli.report.chart.Range;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.RichText;
import org.cryio.output.Log;
import org.cryio.output.OptimisationStep;
import org.cryio.output.OptimisationStep.Criterion;
import org.cryio.output.Scf;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** Did it converge? The SCF and the geometry optimisation against their thresholds. */
public final class ConvergencePlots {
  private static final double LINE = 1.4;
  private static final int FIRST_CYCLES = 4;

  private ConvergencePlots() {}

  /** Shows the last SCF if that did not converge, and else the first. */
  public static Optional<Picture> scf(Subject subject, PlotOptions options) {
    Log log = subject.log();
    List<Scf> all = subject.scf().stream().filter(scf -> scf.cycles().size() > 1).toList();
    if (log == null || all.isEmpty()) {
      return Optional.empty();
    }
    int last = all.size() - 1;
    Scf scf = options.choose(all, showsTrouble(all.get(last)) ? last : 0, "SCFs");
    List<Scf.Cycle> cycles = scf.cycles();
    // Cycle 0 prints the energy as its change, and placeholders for the other two.
    List<Double> changes = afterStart(cycles, Scf.Cycle::energyChange);
    List<Double> tst = afterStart(cycles, Scf.Cycle::tst);
    List<Double> px = afterStart(cycles, Scf.Cycle::px);
    List<Double> numbers = cycles.stream().map(cycle -> (double) cycle.cycle()).toList();
    List<Double> sizes = changes.stream().map(Math::abs).toList();

    Axis x = Axis.counting("Cycle", Range.of(numbers.stream().filter(number -> number > 0)));
    List<Mark> top = new ArrayList<>(List.of(dotted("|ΔE|", numbers, sizes, Colour.BLUE)));
    Integer toldee = log.results().method().toldee();
    double threshold = toldee == null ? Double.NaN : Math.pow(10, -toldee) * Units.HARTREE;
    if (toldee != null) {
      top.add(
          new Rule(
              "threshold (TOLDEE " + toldee + ")",
              false,
              threshold,
              Pen.of(Colour.BLUE, 1).dashed()));
    }
    List<Mark> bottom =
        List.of(
            dotted("tst", numbers, tst, Colour.VERMILION), dotted("PX", numbers, px, Colour.GREEN));
    Chart chart =
        new Chart(
            Chart.Layout.STACKED,
            List.of(logarithmic(x, "|ΔE| (eV)", top), logarithmic(x, "tst, PX (a.u.)", bottom)));
    String which =
        all.size() > 1 ? " (SCF " + (all.indexOf(scf) + 1) + " of " + all.size() + ")" : "";
    return Optional.of(
        new Columns()
            .add("cycle", cycles.stream().map(Scf.Cycle::cycle).toList())
            .add("energy_eV", cycles.stream().map(Scf.Cycle::energy).toList())
            .add("energy_change_eV", changes)
            .add("threshold_eV", cycles.stream().map(cycle -> threshold).toList())
            .add("tst", tst)
            .add("px", px)
            .behind(
                chart,
                verdict(scf.converged(), cycles.get(cycles.size() - 1).cycle(), "cycle") + which));
  }

  /** An SCF that was cut off within its first cycles says nothing of its convergence. */
  private static boolean showsTrouble(Scf scf) {
    Boolean converged = scf.converged();
    return converged == null ? scf.cycles().size() > FIRST_CYCLES : !converged;
  }

  private static List<Double> afterStart(
      List<Scf.Cycle> cycles, Function<Scf.Cycle, Double> value) {
    return cycles.stream()
        .map(cycle -> cycle.cycle() == 0 ? Double.NaN : value.apply(cycle))
        .toList();
  }

  private static String verdict(@Nullable Boolean converged, int last, String step) {
    String state = converged == null ? "The log stops" : converged ? "Converged" : "Not converged";
    return state + " at " + step + " " + last;
  }

  public static Optional<Picture> optimisation(Subject subject) {
    Log log = subject.log();
    if (log == null
        || log.optimisation().stream().filter(step -> step.energy() != null).count() < 2) {
      return Optional.empty();
    }
    List<OptimisationStep> steps = log.optimisation();
    List<Double> points = steps.stream().map(step -> (double) step.point()).toList();
    List<Double> energies =
        steps.stream().map(step -> step.energy() == null ? Double.NaN : step.energy()).toList();
    Columns table =
        new Columns()
            .add("point", steps.stream().map(OptimisationStep::point).toList())
            .add("energy_eV", energies)
            .add("rejected", steps.stream().map(OptimisationStep::rejected).toList());
    Axis x = Axis.counting("Point", Range.of(points.stream()));
    List<Panel> panels = new ArrayList<>(List.of(energyPanel(x, steps, energies)));
    List<Mark> gradients = new ArrayList<>();
    test(steps, OptimisationStep::maxGradient, "max_gradient", gradients, table);
    test(steps, OptimisationStep::rmsGradient, "rms_gradient", gradients, table);
    List<Mark> displacements = new ArrayList<>();
    test(steps, OptimisationStep::maxDisplacement, "max_displacement", displacements, table);
    test(steps, OptimisationStep::rmsDisplacement, "rms_displacement", displacements, table);
    if (!gradients.isEmpty()) {
      panels.add(logarithmic(x, "Gradient (Ha/bohr)", gradients));
    }
    if (!displacements.isEmpty()) {
      panels.add(logarithmic(x, "Displacement (bohr)", displacements));
    }
    int last =
        steps.stream()
            .filter(step -> step.energy() != null)
            .mapToInt(OptimisationStep::point)
            .max()
            .orElse(0);
    String finding = verdict(log.results().optConverged(), last, "point");
    return Optional.of(table.behind(new Chart(Chart.Layout.STACKED, panels), finding));
  }

  private static Panel energyPanel(Axis x, List<OptimisationStep> steps, List<Double> energies) {
    Range range = Range.of(energies.stream());
    double scale = range.width() < 1 ? 1000 : 1;
    List<Point> accepted = new ArrayList<>();
    List<Point> rejected = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Point point = new Point(steps.get(i).point(), scale * (energies.get(i) - range.low()));
      if (point.isFinite()) {
        (steps.get(i).rejected() ? rejected : accepted).add(point);
      }
    }
    Pen pen = Pen.of(Colour.INK, LINE);
    String label = "E − E" + RichText.sub("min") + (scale == 1 ? " (eV)" : " (meV)");
    return new Panel(
        x,
        Axis.linear(label, new Range(0, scale * range.width()).padded(0.08, 0.08)),
        List.of(
            new Series("", accepted, pen, Look.LINE_AND_DOTS),
            new Series(rejected.isEmpty() ? "" : "rejected", rejected, pen, Look.RINGS)));
  }

  private static void test(
      List<OptimisationStep> steps,
      Function<OptimisationStep, @Nullable Criterion> test,
      String column,
      List<Mark> marks,
      Columns table) {
    List<Double> values = new ArrayList<>();
    List<Double> thresholds = new ArrayList<>();
    for (OptimisationStep step : steps) {
      Criterion criterion = test.apply(step);
      values.add(criterion == null ? Double.NaN : criterion.value());
      thresholds.add(criterion == null ? Double.NaN : criterion.threshold());
    }
    table.add(column + "_au", values).add(column + "_threshold_au", thresholds);
    double threshold = thresholds.stream().filter(Double::isFinite).reduce(Double.NaN, (a, b) -> b);
    if (!Double.isNaN(threshold)) {
      boolean largest = column.startsWith("max");
      String name = largest ? "max." : "RMS";
      Colour colour = largest ? Colour.BLUE : Colour.VERMILION;
      Series series =
          dotted(name, steps.stream().map(step -> (double) step.point()).toList(), values, colour);
      // With one free parameter the two are equal, and the wider line still shows beneath.
      marks.add(
          new Series(name, series.points(), Pen.of(colour, largest ? 2.4 : 1.1), series.look()));
      marks.add(new Rule(name + " threshold", false, threshold, Pen.of(colour, 1).dashed()));
    }
  }

  /** A missing value, or a zero, has no place on a logarithmic axis; the line passes over it. */
  private static Series dotted(String name, List<Double> xs, List<Double> ys, Colour colour) {
    List<Point> points = Mark.points(xs, ys).stream().filter(point -> point.y() > 0).toList();
    return new Series(name, points, Pen.of(colour, LINE), Look.LINE_AND_DOTS);
  }

  private static Panel logarithmic(Axis x, String label, List<Mark> marks) {
    Stream<Double> values =
        marks.stream()
            .flatMap(
                mark ->
                    mark instanceof Rule rule
                        ? Stream.of(rule.value())
                        : ((Series) mark).points().stream().map(Point::y));
    return new Panel(x, Axis.logarithmic(label, values), marks);
  }
}
