package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.cryio.cli.report.scene.Shape.Anchor;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.DensityOfStates.Channel;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;
import org.cryio.properties.Spin;
import org.cryio.properties.internal.Doubles;
import org.cryio.text.internal.Letters;

/** A density of states: the total shaded, the projections in colour, beta mirrored below zero. */
public final class DensityPlot {
  /** A grid wider than twice this, in eV, reaches core levels; the picture keeps to the rest. */
  private static final double REACH = 25;

  private final DensityOfStates density;
  private final List<String> names;

  DensityPlot(DensityOfStates density, Subject subject, PlotOptions options) {
    this.density = density;
    this.names = ProjectionNames.of(density, subject.context(), options.names());
  }

  public static Optional<Picture> of(Subject subject, PlotOptions options, boolean phonons) {
    List<DensityOfStates> all = subject.densities(phonons);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    DensityOfStates density = options.choose(all, 0, "densities of states");
    DensityPlot plot = new DensityPlot(density, subject, options);
    Range grid = Range.of(density.energies().stream());
    Range window =
        phonons || grid.width() < 2 * REACH ? grid : Energies.window(grid, -REACH, REACH);
    Axis x =
        Axis.linear(
            Energies.label(density.quantity(), density.energyZero()), options.rangeOr(window));
    Columns table = new Columns();
    plot.addColumns(table, "");
    return Optional.of(table.behind(Chart.of(plot.panel(x, false)), plot.finding()));
  }

  /** Returns the panel that goes beside a band structure. */
  Panel sideways(Axis energy) {
    return panel(energy, true);
  }

  private Panel panel(Axis energy, boolean sideways) {
    List<Mark> marks = new ArrayList<>();
    List<Double> visible = new ArrayList<>(List.of(0.0));
    for (Channel channel : density.spins()) {
      List<List<Double>> curves = new ArrayList<>();
      if (channel.total() != null) {
        curves.add(channel.total());
      }
      curves.addAll(channel.projections());
      int first = curves.size() - channel.projections().size();
      for (int i = 0; i < curves.size(); i++) {
        List<Double> values = shown(curves.get(i), channel);
        Mark.points(density.energies(), values).stream()
            .filter(point -> energy.range().contains(point.x()))
            .forEach(point -> visible.add(point.y()));
        List<Point> points =
            sideways
                ? Mark.points(values, density.energies())
                : Mark.points(density.energies(), values);
        marks.add(i < first ? total(points, sideways) : projection(i - first, points, channel));
      }
    }
    Range range = Range.of(visible.stream());
    marks.add(new Rule("", sideways, 0, Pen.of(Colour.INK, 0.6)));
    if (density.energyZero() == EnergyZero.FERMI) {
      marks.add(new Rule("", !sideways, 0, Energies.ZERO_LINE));
    }
    if (mirrored()) {
      double most = Math.max(range.high(), -range.low());
      range = new Range(-most, most).padded(0.04, 0.04);
      addSpinLabels(energy.range(), most, sideways, marks);
    } else {
      // The Legendre expansion dips a little below zero at a band's edges.
      boolean signed = density.spins().get(0).total() == null;
      range = signed ? range.padded(0.05, 0.05) : new Range(0, 1.06 * range.high());
    }
    Axis amount = Axis.linear(label(sideways), range);
    return sideways ? new Panel(amount, energy, marks) : new Panel(energy, amount, marks);
  }

  private boolean mirrored() {
    return density.spins().size() == 2 && density.quantity() == Quantity.ELECTRONS;
  }

  private List<Double> shown(List<Double> curve, Channel channel) {
    return mirrored() && channel.spin() == Spin.BETA
        ? Doubles.of(curve.size(), i -> -curve.get(i))
        : curve;
  }

  private Series total(List<Point> points, boolean sideways) {
    Pen pen = Pen.of(names.isEmpty() ? Colour.BLUE : Colour.MUTED, names.isEmpty() ? 1.3 : 0.9);
    return new Series(
        names.isEmpty() ? "" : "total", points, pen, sideways ? Look.AREA_SIDEWAYS : Look.AREA);
  }

  private Series projection(int index, List<Point> points, Channel channel) {
    String name = index < names.size() ? names.get(index) : "";
    boolean apart = channel.spin() == Spin.BETA && !mirrored();
    Pen pen = Pen.series(index, 1.2);
    return new Series(apart ? name + ", β" : name, points, apart ? pen.dashed() : pen, Look.LINE);
  }

  private static void addSpinLabels(
      Range energies, double most, boolean sideways, List<Mark> marks) {
    double near = energies.high() - (sideways ? 0.04 : 0.03) * energies.width();
    for (int sign = -1; sign <= 1; sign += 2) {
      double far = 0.92 * sign * most;
      Point place = sideways ? new Point(far, near) : new Point(near, far);
      marks.add(new Mark.Note(place, -4, sign > 0 ? "α" : "β", Anchor.MIDDLE));
    }
  }

  private String label(boolean brief) {
    return switch (density.quantity()) {
      case ELECTRONS -> brief ? "DOS (states/eV)" : "DOS (states/eV per cell)";
      case PHONONS -> "DOS (states/" + Energies.PER_CM + " per cell)";
      case COOP -> "COOP (1/eV)";
      case COHP -> "COHP";
    };
  }

  private String finding() {
    Double fermi = density.fermiEnergy();
    if (fermi != null) {
      return Energies.FERMI + " = " + Axis.number(fermi, 3) + " eV";
    }
    boolean unshifted =
        density.quantity() != Quantity.PHONONS && density.energyZero() == EnergyZero.ABSOLUTE;
    return unshifted
        ? "The file gives no Fermi energy, so energies are from CRYSTAL's own zero"
        : "";
  }

  void addColumns(Columns table, String prefix) {
    table.add(
        prefix + "energy_" + Energies.unit(density.quantity(), density.energyZero()),
        density.energies());
    String unit =
        density.quantity() == Quantity.COHP ? "" : "_per_" + density.quantity().energyUnit();
    for (Channel channel : density.spins()) {
      String start =
          prefix + (channel.spin() == Spin.BOTH ? "" : Letters.lower(channel.spin().name()) + "_");
      if (channel.total() != null) {
        table.add(start + "total" + unit, channel.total());
      }
      for (int i = 0; i < channel.projections().size(); i++) {
        table.add(start + "projection_" + (i + 1) + unit, channel.projections().get(i));
      }
    }
  }
}
