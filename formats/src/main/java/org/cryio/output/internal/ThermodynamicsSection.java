package org.cryio.output.internal;

import org.cryio.output.Frequencies.Thermodynamics;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** Reads the thermodynamic functions that follow the modes, from their columns in hartree. */
final class ThermodynamicsSection {
  private static final int MOST_STATES = 20_000;
  private static final int MOST_LINES_BETWEEN_ROWS = 4;

  final Bounded<Thermodynamics> states = new Bounded<>(MOST_STATES);
  @Nullable Double zeroPointEnergy;

  private final Cursor in;

  ThermodynamicsSection(Cursor in) {
    this.in = in;
  }

  void read(Heading heading) {
    Line line = in.line;
    if (heading == Heading.ZERO_POINT_ENERGY) {
      zeroPointEnergy = line.real(12) * Units.HARTREE;
      return;
    }
    double kelvin = line.real();
    double megapascal = line.after("P =").real();
    states.add(
        new Thermodynamics(
            kelvin,
            megapascal / 1000,
            row("ET :"),
            row("PV :"),
            row("TS :"),
            row("EL+E0+ET+PV-TS:"),
            row("ENTROPY :") / 1000,
            row("HEAT CAPACITY :") / 1000));
  }

  private double row(String label) {
    for (int i = 0; i < MOST_LINES_BETWEEN_ROWS; i++) {
      if (in.nextLine().take(label)) {
        return in.line.real(12) * Units.HARTREE;
      } else if (in.heading != null) {
        break;
      }
    }
    throw in.line.unreadable("the row '" + label + "' is missing");
  }
}
