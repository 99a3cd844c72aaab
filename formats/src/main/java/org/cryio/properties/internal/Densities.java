package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.DensityOfStates.Channel;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;
import org.cryio.properties.Spin;

/** Gives DOSS.DAT its meaning, and holds the rules that it shares with fort.25. */
final class Densities {
  /** Mulliken projections can be negative, so one may exceed the total, but not by this factor. */
  private static final double MOST_OF_TOTAL = 1.25;

  private Densities() {}

  static DensityOfStates read(GraceTable table, NumberLines lines) {
    if (!table.complete()) {
      throw lines.refuse(PropertiesCodes.INCOMPLETE, table.shortfall());
    }
    String abscissa = table.note("@ XAXIS LABEL");
    Quantity quantity = quantity(abscissa, table.note("@ YAXIS LABEL"));
    double factor = GraceTable.energyFactor(abscissa);
    List<Channel> spins = new ArrayList<>();
    for (int spin = 0; spin < table.spins(); spin++) {
      List<List<Double>> curves = new ArrayList<>();
      for (int curve = 1; curve <= table.curves(); curve++) {
        curves.add(table.column(spin, curve, quantity == Quantity.COHP ? 1 : 1 / factor));
      }
      spins.add(channel(quantity, spin(spin, table.spins()), curves));
    }
    Double fermi = quantity == Quantity.PHONONS ? null : table.fermiEnergy();
    boolean shifted = abscissa.isEmpty() ? fermi != null : abscissa.contains("FERMI");
    return new DensityOfStates(
        quantity,
        shifted ? EnergyZero.FERMI : EnergyZero.ABSOLUTE,
        fermi,
        table.column(0, 0, factor),
        spins);
  }

  private static Quantity quantity(String abscissa, String ordinate) {
    if (abscissa.contains("CM")) {
      return Quantity.PHONONS;
    } else if (ordinate.contains("COHP") || ordinate.contains("HAMILTON")) {
      return Quantity.COHP;
    }
    return ordinate.contains("COOP") || ordinate.contains("OVERLAP")
        ? Quantity.COOP
        : Quantity.ELECTRONS;
  }

  static Spin spin(int index, int count) {
    return count == 1 ? Spin.BOTH : index == 0 ? Spin.ALPHA : Spin.BETA;
  }

  /** Makes beta densities positive, and takes the total, which comes last, from the others. */
  static Channel channel(Quantity quantity, Spin spin, List<List<Double>> written) {
    if (quantity == Quantity.COOP || quantity == Quantity.COHP) {
      return new Channel(spin, written, null);
    }
    List<List<Double>> curves = new ArrayList<>(written);
    if (spin == Spin.BETA && sum(curves.get(curves.size() - 1)) < 0) {
      curves.replaceAll(curve -> Doubles.of(curve.size(), i -> 0.0 - curve.get(i)));
    }
    double last = Math.abs(sum(curves.get(curves.size() - 1)));
    // Without this test, a fort.25 that ends between two blocks would pass a projection for the
    // total.
    if (curves.stream().anyMatch(curve -> sum(curve) > MOST_OF_TOTAL * last)) {
      return new Channel(spin, curves, null);
    }
    List<Double> total = curves.remove(curves.size() - 1);
    return new Channel(spin, curves, total);
  }

  static double sum(List<Double> curve) {
    return curve.stream().mapToDouble(x -> x).filter(Double::isFinite).sum();
  }
}
