package org.cryio.properties.internal;

import java.util.List;
import java.util.Optional;
import org.cryio.properties.BandStructure;
import org.cryio.properties.BandStructure.Channel;
import org.cryio.properties.BandStructure.Edge;
import org.cryio.properties.BandStructure.Gap;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;

/** Finds the gap at the Fermi energy. All energies are in eV. */
public final class Gaps {
  /** The Fermi energy comes from the SCF mesh, so the path may find a higher valence band top. */
  private static final double MOST_ABOVE = 0.1;

  /** The same, where fort.25 says that the system is an insulator. */
  private static final double MOST_ABOVE_IN_INSULATOR = 0.5;

  /** Further down, the Fermi energy marks no band edge: a locked LEVSHIFT moves it, for one. */
  private static final double MOST_BELOW = 0.5;

  /** Bands that come closer than this touch, as at a Dirac point. */
  private static final double NARROWEST = 0.01;

  /** The files' last digit. */
  private static final double ROUNDING = 3e-4;

  private Gaps() {}

  /** See {@link BandStructure#gap()}. */
  public static Optional<Gap> of(BandStructure structure) {
    if (structure.quantity() != Quantity.ELECTRONS
        || structure.energyZero() != EnergyZero.FERMI
        || Boolean.TRUE.equals(structure.conducting())
        || structure.distances().isEmpty()) {
      return Optional.empty();
    }
    double mostAbove = structure.conducting() == null ? MOST_ABOVE : MOST_ABOVE_IN_INSULATOR;
    Edge valence = null;
    Edge conduction = null;
    List<Double> top = List.of();
    List<Double> bottom = List.of();
    for (Channel channel : structure.spins()) {
      for (List<Double> band : channel.bands()) {
        int lowest = extreme(band, -1);
        int highest = extreme(band, 1);
        if (band.contains(Double.NaN)) {
          return Optional.empty();
        } else if (band.get(lowest) > ROUNDING) {
          if (conduction == null || band.get(lowest) < conduction.energy()) {
            conduction = new Edge(band.get(lowest), lowest, channel.spin());
            bottom = band;
          }
        } else if (valence == null || band.get(highest) > valence.energy()) {
          valence = new Edge(band.get(highest), highest, channel.spin());
          top = band;
        }
      }
    }
    if (valence == null
        || conduction == null
        || valence.energy() > Math.min(mostAbove, conduction.energy() - valence.energy())
        || valence.energy() < -MOST_BELOW
        || conduction.energy() - valence.energy() < NARROWEST) {
      return Optional.empty();
    }
    return Optional.of(gap(valence, conduction, top, bottom));
  }

  /** A path may pass one k point twice, so look for any point that holds both edges. */
  private static Gap gap(Edge valence, Edge conduction, List<Double> top, List<Double> bottom) {
    double width = Doubles.tidy(conduction.energy() - valence.energy());
    List<Double> vertical = Doubles.of(top.size(), k -> bottom.get(k) - top.get(k));
    int point = extreme(vertical, -1);
    return vertical.get(point) > width + ROUNDING
        ? new Gap(width, false, valence, conduction)
        : new Gap(
            width,
            true,
            new Edge(valence.energy(), point, valence.spin()),
            new Edge(conduction.energy(), point, conduction.spin()));
  }

  private static int extreme(List<Double> values, int sign) {
    int best = 0;
    for (int i = 1; i < values.size(); i++) {
      best = sign * values.get(i) > sign * values.get(best) ? i : best;
    }
    return best;
  }
}
