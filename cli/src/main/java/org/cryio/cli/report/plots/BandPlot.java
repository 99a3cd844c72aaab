package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.chart.Axis.Tick;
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
import org.cryio.properties.BandStructure;
import org.cryio.properties.BandStructure.Channel;
import org.cryio.properties.BandStructure.Gap;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;
import org.cryio.properties.Spin;
import org.cryio.text.internal.Letters;

/** Electronic bands and phonon branches along their path. */
public final class BandPlot {
  /** How far the usual window reaches beyond the gap, in eV. */
  private static final double REACH = 9;

  /** Two Fermi energies this close, in eV, can share an axis. */
  private static final double SAME_ZERO = 0.02;

  /** Phonons above this, in cm⁻¹, are zero within the numerical noise. */
  private static final double IMAGINARY = -10;

  private final BandStructure bands;
  private final List<Tick> corners;
  private final Optional<Gap> gap;

  private BandPlot(BandStructure bands, Subject subject, PlotOptions options) {
    this.bands = bands;
    this.corners = PathLabels.of(bands, subject.context(), options.labels());
    this.gap = bands.gap();
  }

  public static Optional<Picture> electrons(Subject subject, PlotOptions options) {
    return alone(subject.bands(false), subject, options);
  }

  public static Optional<Picture> phonons(Subject subject, PlotOptions options) {
    return alone(subject.bands(true), subject, options).or(() -> LogPhonons.net(subject, options));
  }

  private static Optional<Picture> alone(
      List<BandStructure> all, Subject subject, PlotOptions options) {
    if (all.isEmpty()) {
      return Optional.empty();
    }
    BandPlot plot = new BandPlot(options.choose(all, 0, "band structures"), subject, options);
    Chart chart = Chart.of(plot.panel(options.rangeOr(plot.window()), Colour.BLUE));
    return Optional.of(plot.table().behind(chart, plot.finding()));
  }

  /** Puts a density of states beside the bands, if one has the same energy zero. */
  public static Optional<Picture> withDensity(Subject subject, PlotOptions options) {
    if (subject.bands(false).isEmpty()) {
      return Optional.empty();
    }
    BandPlot plot =
        new BandPlot(options.choose(subject.bands(false), 0, "band structures"), subject, options);
    return subject.densities(false).stream()
        .filter(plot::sharesZero)
        .findFirst()
        .map(
            density -> {
              // Beside projections, the colours are theirs.
              Colour colour = density.curveCount() > 1 ? Colour.INK : Colour.BLUE;
              Panel left = plot.panel(options.rangeOr(plot.window()), colour);
              DensityPlot right = new DensityPlot(density, subject, options);
              Columns table = plot.table();
              right.addColumns(table, "dos_");
              Chart chart = new Chart(Chart.Layout.BESIDE, List.of(left, right.sideways(left.y())));
              return table.behind(chart, plot.finding());
            });
  }

  private boolean sharesZero(DensityOfStates density) {
    Double one = bands.fermiEnergy();
    Double other = density.fermiEnergy();
    return density.quantity() == Quantity.ELECTRONS
        && one != null
        && other != null
        && density.energyZero() == bands.energyZero()
        && Math.abs(one - other) < SAME_ZERO;
  }

  private Range data() {
    return Range.of(
        bands.spins().stream().flatMap(spin -> spin.bands().stream()).flatMap(List::stream));
  }

  private Range window() {
    Range data = data();
    if (bands.quantity() == Quantity.PHONONS) {
      return data.low() < IMAGINARY ? data.padded(0.04, 0.04) : new Range(0, 1.04 * data.high());
    } else if (bands.energyZero() == EnergyZero.ABSOLUTE) {
      return Energies.window(data.padded(0.03, 0.03), -3 * REACH, 2 * REACH);
    }
    double above = gap.isPresent() ? gap.get().conduction().energy() + REACH : REACH;
    // Without a band near the Fermi energy, look further.
    boolean empty =
        bands.spins().get(0).bands().stream().flatMap(List::stream).noneMatch(e -> Math.abs(e) < 1);
    return Energies.window(
        data.padded(0.03, 0.03), empty ? -3 * REACH : -REACH, empty ? 3 * REACH : above);
  }

  private Panel panel(Range window, Colour colour) {
    List<Mark> marks = new ArrayList<>();
    gap.ifPresent(
        found -> {
          Range range = new Range(found.valence().energy(), found.conduction().energy());
          marks.add(new Mark.Stripe(range, Colour.ORANGE.faded(0.13)));
        });
    corners.forEach(
        corner -> marks.add(new Rule("", true, corner.value(), Pen.of(Colour.GRID, 0.8))));
    if (bands.energyZero() == EnergyZero.FERMI || window.low() < 0) {
      marks.add(new Rule("", false, 0, Energies.ZERO_LINE));
    }
    bands.spins().forEach(channel -> addBands(channel, colour, marks));
    gap.ifPresent(found -> addEdges(found, window, marks));
    boolean unscaled = corners.stream().anyMatch(corner -> corner.label().endsWith(")/s"));
    Axis x =
        Axis.named(
            unscaled ? "Wave vector (s: shrinking factor)" : "Wave vector",
            Range.of(bands.distances().stream()),
            corners);
    return new Panel(
        x, Axis.linear(Energies.label(bands.quantity(), bands.energyZero()), window), marks);
  }

  private void addBands(Channel channel, Colour colour, List<Mark> marks) {
    Pen pen =
        channel.spin() == Spin.BETA
            ? Pen.of(colour.equals(Colour.INK) ? Colour.MUTED : Colour.VERMILION, 1.2).dashed()
            : Pen.of(colour, 1.3);
    String name =
        channel.spin() == Spin.BOTH ? "" : channel.spin() == Spin.ALPHA ? "α bands" : "β bands";
    List<Integer> breaks = new ArrayList<>(List.of(0));
    bands.path().stream()
        .filter(Segment::jump)
        .forEach(segment -> breaks.add(segment.firstPoint()));
    breaks.add(bands.distances().size());
    for (List<Double> band : channel.bands()) {
      List<Point> points = Mark.points(bands.distances(), band);
      for (int i = 1; i < breaks.size(); i++) {
        marks.add(
            new Series(name, points.subList(breaks.get(i - 1), breaks.get(i)), pen, Look.LINE));
        name = "";
      }
    }
  }

  private void addEdges(Gap found, Range window, List<Mark> marks) {
    Point top = new Point(bands.distances().get(found.valence().point()), found.valence().energy());
    Point bottom =
        new Point(bands.distances().get(found.conduction().point()), found.conduction().energy());
    marks.add(new Series("", List.of(top, bottom), Pen.of(Colour.INK, 1), Look.RINGS));
    if (found.width() > 0.06 * window.width()) {
      // In the middle of the longest segment, no corner's line runs through the words.
      Range longest = new Range(0, 0);
      for (int i = 1; i < corners.size(); i++) {
        Range segment = new Range(corners.get(i - 1).value(), corners.get(i).value());
        longest = segment.width() > longest.width() ? segment : longest;
      }
      Point middle = new Point(longest.low() + longest.width() / 2, (top.y() + bottom.y()) / 2);
      marks.add(new Mark.Note(middle, -4, Axis.number(found.width(), 2) + " eV", Anchor.MIDDLE));
    }
  }

  private String finding() {
    if (bands.quantity() == Quantity.PHONONS) {
      return data().low() < IMAGINARY ? "Imaginary modes are drawn below zero" : "";
    }
    Double fermi = bands.fermiEnergy();
    String zero =
        bands.energyZero() == EnergyZero.ABSOLUTE
            ? "The file gives no Fermi energy"
            : fermi == null ? "" : Energies.FERMI + " = " + Axis.number(fermi, 3) + " eV";
    String state = Boolean.TRUE.equals(bands.conducting()) ? "Conducting" : "";
    if (gap.isPresent()) {
      String kind = gap.get().direct() ? "Direct" : "Indirect";
      state = kind + " gap of " + Axis.number(gap.get().width(), 2) + " eV along this path";
    } else if (Boolean.FALSE.equals(bands.conducting())) {
      state = "No gap begins at the file's Fermi energy";
    }
    return state.isEmpty() || zero.isEmpty() ? state + zero : state + "; " + zero;
  }

  private Columns table() {
    List<String> labels = new ArrayList<>(Collections.nCopies(bands.distances().size(), ""));
    for (int i = 0; i < corners.size(); i++) {
      labels.set(i == 0 ? 0 : bands.path().get(i - 1).lastPoint(), corners.get(i).label());
    }
    Columns table = new Columns();
    table.add(
        bands.quantity() == Quantity.PHONONS ? "distance" : "distance_per_A", bands.distances());
    table.add("label", labels);
    String unit = Energies.unit(bands.quantity(), bands.energyZero());
    for (Channel channel : bands.spins()) {
      String name = channel.spin() == Spin.BOTH ? "band" : Letters.lower(channel.spin().name());
      for (int band = 0; band < channel.bands().size(); band++) {
        table.add(name + "_" + (band + 1) + "_" + unit, channel.bands().get(band));
      }
    }
    return table;
  }
}
