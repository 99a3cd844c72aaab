package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cryio.cli.report.Picture;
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
import org.cryio.output.EquationOfState;
import org.cryio.output.EquationOfState.Fit;
import org.cryio.properties.internal.Doubles;
import org.cryio.structure.Units;

/** Energy against volume, with the Birch-Murnaghan curve that CRYSTAL fitted. */
public final class EosPlot {
  private static final int SAMPLES = 200;
  private static final String ZERO = RichText.sub("0");
  private static final String CUBIC_ANGSTROM = "Å" + RichText.sup("3");

  private EosPlot() {}

  public static Optional<Picture> of(Subject subject) {
    EquationOfState eos = subject.log() == null ? null : subject.log().equationOfState();
    if (eos == null || eos.points().size() < 2) {
      return Optional.empty();
    }
    Fit fit =
        eos.fits().stream().filter(one -> one.name().contains("BIRCH")).findFirst().orElse(null);
    List<Double> volumes = eos.points().stream().map(EquationOfState.Point::volume).toList();
    List<Double> energies = eos.points().stream().map(EquationOfState.Point::energy).toList();
    Columns table = new Columns().add("volume_A3", volumes).add("energy_eV", energies);
    double zero = fit == null ? Range.of(energies.stream()).low() : fit.energy();
    double scale = Range.of(energies.stream()).width() < 1 ? 1000 : 1;
    List<Double> shown = energies.stream().map(energy -> scale * (energy - zero)).toList();

    Range x = Range.of(volumes.stream());
    x = (fit == null ? x : x.including(x.padded(1, 1).clamp(fit.volume()))).padded(0.1, 0.1);
    List<Mark> marks = new ArrayList<>();
    String finding = "CRYSTAL printed no Birch–Murnaghan fit";
    if (fit != null && fit.bulkModulusDerivative() != null) {
      double derivative = fit.bulkModulusDerivative();
      List<Point> curve = new ArrayList<>();
      for (int i = 0; i <= SAMPLES; i++) {
        double volume = x.low() + x.width() * i / SAMPLES;
        curve.add(new Point(volume, scale * aboveMinimum(fit, derivative, volume)));
      }
      Pen pen = Pen.of(Colour.VERMILION, 1.4);
      marks.add(new Series("Birch–Murnaghan fit", curve, pen, Look.LINE));
      marks.add(new Series("its minimum", List.of(new Point(fit.volume(), 0)), pen, Look.RINGS));
      table.add(
          "fit_eV",
          Doubles.of(volumes.size(), i -> zero + aboveMinimum(fit, derivative, volumes.get(i))));
      finding =
          String.join(
              ", ",
              "V" + ZERO + " = " + Axis.number(fit.volume(), 3) + " " + CUBIC_ANGSTROM,
              "B" + ZERO + " = " + Axis.number(fit.bulkModulus(), 1) + " GPa",
              "B′ = " + Axis.number(derivative, 2));
    }
    marks.add(
        new Series("computed", Mark.points(volumes, shown), Pen.of(Colour.BLUE, 1), Look.DOTS));
    Axis y =
        Axis.linear(
            "E − E" + ZERO + (scale == 1 ? " (eV)" : " (meV)"),
            Range.of(shown.stream()).including(0).padded(0.08, 0.15));
    Panel panel = new Panel(Axis.linear("Volume (" + CUBIC_ANGSTROM + ")", x), y, marks);
    return Optional.of(table.behind(Chart.of(panel), finding));
  }

  /** The third-order Birch-Murnaghan energy, in eV. */
  private static double aboveMinimum(Fit fit, double derivative, double volume) {
    double strain = Math.pow(fit.volume() / volume, 2.0 / 3) - 1;
    double stiffness = fit.volume() * fit.bulkModulus() / Units.EV_PER_CUBIC_ANGSTROM;
    return 9.0 / 16 * stiffness * strain * strain * (2 + (derivative - 4) * strain);
  }
}
