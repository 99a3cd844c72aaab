package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.output.EquationOfState;
import org.cryio.output.EquationOfState.Fit;
import org.cryio.output.EquationOfState.Point;
import org.cryio.output.EquationOfState.Thermal;
import org.cryio.output.EquationOfState.Vibrations;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** Reads the tables of EOS and QHA runs. */
final class EosSection {
  private static final int MOST_VOLUMES = 200;
  private static final int MOST_TEMPERATURES = 20_000;

  private final Cursor in;
  private final Line line;
  private final GeometrySection geometry;
  private final Bounded<Point> optimised = new Bounded<>(MOST_VOLUMES);
  private final Bounded<Vibrations> vibrations = new Bounded<>(MOST_VOLUMES);
  private Bounded<Fit> fits = new Bounded<>(MOST_VOLUMES);
  private List<Point> table = List.of();
  private List<Thermal> thermal = List.of();

  EosSection(Cursor in, GeometrySection geometry) {
    this.in = in;
    this.line = in.line;
    this.geometry = geometry;
  }

  void read(Heading heading) {
    switch (heading) {
      case EOS_POINTS -> points();
      case EOS_FITS -> fits();
      default -> thermal();
    }
  }

  /** Notes the energy, in eV, at which the latest cell's optimisation converged. */
  void optimised(double energy) {
    if (!Double.isNaN(geometry.latestVolume)) {
      optimised.add(new Point(geometry.latestVolume, energy));
    }
  }

  /** Notes the modes of the latest cell. */
  void vibrations(List<Double> wavenumbers) {
    vibrations.add(new Vibrations(geometry.latestVolume, wavenumbers));
  }

  private void points() {
    List<Point> rows = new ArrayList<>();
    in.skipTitles();
    while (rows.size() < MOST_VOLUMES && in.nextIsRow()) {
      rows.add(new Point(line.real(), line.scientific() * Units.HARTREE));
    }
    table = rows;
  }

  private void fits() {
    boolean withDerivative = line.contains("PRIME");
    // With PRINT the fits are repeated for more and more points, and the last are to all of them.
    fits = withDerivative ? new Bounded<>(MOST_VOLUMES) : fits;
    while (in.nextLine().take("--") || (in.heading == null && line.contains("."))) {
      int point = line.indexOf(".", line.first);
      if (point >= 0) {
        line.at = point;
        while (line.at > line.first && !Line.isBlank(line.bytes[line.at - 1])) {
          line.at--;
        }
        fits.add(
            new Fit(
                line.text(line.first, line.at),
                line.real(),
                line.real() * Units.HARTREE,
                line.real(2),
                withDerivative ? line.real(2) : null));
      }
    }
    in.pushBack();
  }

  private void thermal() {
    List<Thermal> rows = new ArrayList<>();
    while (rows.size() < MOST_TEMPERATURES && in.nextIsRow()) {
      rows.add(new Thermal(line.real(), line.real(), line.real(), line.scientific()));
    }
    thermal = thermal.isEmpty() ? rows : thermal;
  }

  @Nullable EquationOfState equationOfState() {
    List<Point> points = table.isEmpty() ? optimised.toList() : table;
    if (points.isEmpty()) {
      return null;
    }
    points.sort(Comparator.comparingDouble(Point::volume));
    List<Vibrations> modes = vibrations.toList();
    modes.sort(Comparator.comparingDouble(Vibrations::volume));
    return new EquationOfState(points, fits.toList(), modes, thermal);
  }
}
