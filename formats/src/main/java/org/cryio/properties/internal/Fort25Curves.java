package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cryio.properties.BandStructure;
import org.cryio.properties.BandStructure.Corner;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** Turns the blocks of one task, spin by spin, into the curves that its .DAT file gives. */
final class Fort25Curves {
  private Fort25Curves() {}

  static BandStructure bands(List<List<Fort25Block>> spins) {
    Fort25Block first = spins.get(0).get(0);
    // Phonons have the same block type; only a Fermi energy of exactly 0 gives them away.
    boolean phonons = first.fermi == 0;
    boolean shifted = !phonons && !Double.isNaN(first.fermi);
    List<Segment> path = new ArrayList<>();
    List<Double> distances = new ArrayList<>();
    walk(spins.get(0), phonons ? 1 : 1 / Units.BOHR, path, distances);
    List<BandStructure.Channel> channels = new ArrayList<>();
    for (List<Fort25Block> blocks : spins) {
      double[] values =
          blocks.stream().flatMapToDouble(block -> Arrays.stream(block.values)).toArray();
      double zero = shifted ? first.fermi : 0;
      double factor = phonons ? 1 : Units.HARTREE;
      List<List<Double>> bands = new ArrayList<>();
      for (int band = 0; band < first.rows; band++) {
        int offset = band;
        bands.add(
            Doubles.of(
                distances.size(),
                k -> Doubles.tidy((values[k * first.rows + offset] - zero) * factor)));
      }
      channels.add(new BandStructure.Channel(Densities.spin(channels.size(), spins.size()), bands));
    }
    return new BandStructure(
        phonons ? Quantity.PHONONS : Quantity.ELECTRONS,
        shifted ? EnergyZero.FERMI : EnergyZero.ABSOLUTE,
        shifted ? Doubles.tidy(first.fermi * Units.HARTREE) : null,
        phonons ? null : first.conducting,
        path,
        distances,
        channels);
  }

  /** A segment that goes on from the one before leaves out its own first point. */
  private static void walk(
      List<Fort25Block> blocks, double scale, List<Segment> path, List<Double> distances) {
    double reached = 0;
    Corner previous = null;
    for (Fort25Block block : blocks) {
      Corner from = corner(block, 0);
      Corner to = corner(block, 3);
      boolean jump = previous != null && from != null && !from.equals(previous);
      int skipped = path.isEmpty() || jump ? 0 : 1;
      path.add(new Segment(from, to, distances.size(), distances.size() + block.columns - 1, jump));
      for (int k = 0; k < block.columns; k++) {
        distances.add(Doubles.tidy((reached + (k + skipped) * block.step) * scale));
      }
      reached += (block.columns - 1 + skipped) * block.step;
      previous = to;
    }
  }

  private static @Nullable Corner corner(Fort25Block block, int offset) {
    List<Integer> ends = block.integers();
    if (ends.size() != 6 || ends.subList(0, 3).equals(ends.subList(3, 6))) {
      return null;
    }
    return new Corner(ends.get(offset), ends.get(offset + 1), ends.get(offset + 2), null);
  }

  static DensityOfStates densities(List<List<Fort25Block>> spins) {
    Fort25Block first = spins.get(0).get(0);
    Quantity quantity =
        switch (first.type) {
          case "PDOS" -> Quantity.PHONONS;
          case "COOP" -> Quantity.COOP;
          case "COHP" -> Quantity.COHP;
          default -> Quantity.ELECTRONS;
        };
    boolean shifted = quantity != Quantity.PHONONS && !Double.isNaN(first.fermi);
    double factor = quantity == Quantity.PHONONS ? 1 : Units.HARTREE;
    double divisor = quantity == Quantity.COHP ? 1 : factor;
    // The manual swaps the two fields of the second record, and the two steps of the first.
    double lowest = first.second.length > 1 ? first.second[1] : Double.NaN;
    double start = lowest - (shifted ? first.fermi : 0);
    List<DensityOfStates.Channel> channels = new ArrayList<>();
    for (List<Fort25Block> blocks : spins) {
      List<List<Double>> curves = new ArrayList<>();
      for (Fort25Block block : blocks) {
        curves.add(Doubles.of(block.values.length, i -> Doubles.tidy(block.values[i] / divisor)));
      }
      channels.add(
          Densities.channel(quantity, Densities.spin(channels.size(), spins.size()), curves));
    }
    return new DensityOfStates(
        quantity,
        shifted ? EnergyZero.FERMI : EnergyZero.ABSOLUTE,
        shifted ? Doubles.tidy(first.fermi * Units.HARTREE) : null,
        Doubles.of(first.values.length, i -> Doubles.tidy((start + i * first.step) * factor)),
        channels);
  }
}
