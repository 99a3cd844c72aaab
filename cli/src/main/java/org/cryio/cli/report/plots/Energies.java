package org.cryio.cli.report.plots;

import org.cryio.cli.report.chart.Range;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Pen;
import org.cryio.cli.report.scene.RichText;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;

/** The energy axis that bands and densities of states share. */
final class Energies {
  static final String PER_CM = "cm" + RichText.sup("−1");
  static final String WAVENUMBER = "Wavenumber (" + PER_CM + ")";
  static final String FERMI = "E" + RichText.sub("F");
  static final Pen ZERO_LINE = Pen.of(Colour.MUTED, 0.8).dashed();

  private Energies() {}

  static String label(Quantity quantity, EnergyZero zero) {
    if (quantity == Quantity.PHONONS) {
      return WAVENUMBER;
    }
    return zero == EnergyZero.FERMI ? "E − " + FERMI + " (eV)" : "E (eV)";
  }

  /** Returns the end of a column's name. */
  static String unit(Quantity quantity, EnergyZero zero) {
    if (quantity == Quantity.PHONONS) {
      return "cm-1";
    }
    return zero == EnergyZero.FERMI ? "eV_from_fermi" : "eV";
  }

  /** Returns the part of the data within a window; all of them if that part is empty. */
  static Range window(Range data, double low, double high) {
    Range part = new Range(Math.max(low, data.low()), Math.min(high, data.high()));
    return part.width() > 0 ? part : data;
  }
}
