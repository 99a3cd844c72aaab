package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.chart.Axis.Tick;
import org.cryio.cli.report.chart.Chart;
import org.cryio.cli.report.chart.Mark;
import org.cryio.cli.report.chart.Mark.Look;
import org.cryio.cli.report.chart.Panel;
import org.cryio.cli.report.chart.Range;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.Shape.Anchor;
import org.cryio.properties.Populations.Site;
import org.cryio.structure.Elements;

/** Each atom's electrons and spin, from PPAN.DAT, which lacks the core charges for net charges. */
public final class PopulationPlot {
  private static final int MOST_NAMED = 12;

  private PopulationPlot() {}

  public static Optional<Picture> of(Subject subject) {
    if (subject.populations() == null) {
      return Optional.empty();
    }
    List<Site> atoms = subject.populations().atoms();
    List<Integer> labels = IntStream.rangeClosed(1, atoms.size()).boxed().toList();
    List<String> symbols =
        atoms.stream().map(atom -> Elements.symbol(atom.atomicNumber())).toList();
    Axis x =
        atoms.size() > MOST_NAMED
            ? Axis.counting("Atom", new Range(1, atoms.size()))
            : Axis.named(
                "Atom",
                new Range(0.4, atoms.size() + 0.6),
                labels.stream()
                    .map(label -> new Tick(label, symbols.get(label - 1) + label, true))
                    .toList());
    List<Double> electrons = atoms.stream().map(atom -> atom.electrons().total()).toList();
    Columns table =
        new Columns().add("atom", labels).add("element", symbols).add("electrons", electrons);
    List<Panel> panels =
        new ArrayList<>(List.of(bars(x, "α + β (electrons)", electrons, Colour.BLUE)));
    if (atoms.get(0).spin() != null) {
      List<Double> spins =
          atoms.stream().map(atom -> atom.spin() == null ? 0 : atom.spin().total()).toList();
      table.add("spin", spins);
      panels.add(bars(x, "α − β (electrons)", spins, Colour.VERMILION));
    }
    return Optional.of(table.behind(new Chart(Chart.Layout.STACKED, panels), ""));
  }

  private static Panel bars(Axis x, String label, List<Double> values, Colour colour) {
    List<Point> tips =
        IntStream.range(0, values.size()).mapToObj(i -> new Point(i + 1, values.get(i))).toList();
    List<Mark> marks = new ArrayList<>();
    marks.add(
        new Mark.Series("", tips, Pen.of(colour, Math.min(36, 300.0 / tips.size())), Look.STICKS));
    marks.add(new Mark.Rule("", false, 0, Pen.of(Colour.INK, 0.8)));
    for (Point tip : tips.size() > MOST_NAMED ? List.<Point>of() : tips) {
      marks.add(new Mark.Note(tip, tip.y() < 0 ? -13 : 4, Axis.number(tip.y(), 3), Anchor.MIDDLE));
    }
    Range range = Range.of(values.stream()).including(0);
    return new Panel(x, Axis.linear(label, range.padded(range.low() < 0 ? 0.18 : 0, 0.18)), marks);
  }
}
