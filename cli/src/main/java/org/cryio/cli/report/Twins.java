package org.cryio.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cryio.properties.BandStructure;
import org.cryio.properties.DensityOfStates;

/** Keeps one of the copies of a set of curves that fort.25, a .DAT file and a log may all hold. */
final class Twins {
  /** The .DAT files give five digits. */
  private static final double RELATIVE = 1e-3;

  private Twins() {}

  /** Prefers fort.25, which alone says whether the system conducts and where a jump lands. */
  static List<BandStructure> bands(List<BandStructure> all) {
    return distinct(
        all, (one, other) -> same(curves(one), curves(other)), set -> set.conducting() != null);
  }

  /** Prefers the copy that has a Fermi energy. */
  static List<DensityOfStates> densities(List<DensityOfStates> all) {
    return distinct(
        all, (one, other) -> same(curves(one), curves(other)), set -> set.fermiEnergy() != null);
  }

  private static <T> List<T> distinct(List<T> all, BiPredicate<T, T> same, Predicate<T> better) {
    List<T> kept = new ArrayList<>();
    for (T set : all) {
      int twin =
          IntStream.range(0, kept.size())
              .filter(i -> same.test(kept.get(i), set))
              .findFirst()
              .orElse(-1);
      if (twin < 0) {
        kept.add(set);
      } else if (better.test(set) && !better.test(kept.get(twin))) {
        kept.set(twin, set);
      }
    }
    return List.copyOf(kept);
  }

  private static List<List<Double>> curves(BandStructure set) {
    return set.spins().stream().flatMap(channel -> channel.bands().stream()).toList();
  }

  private static List<List<Double>> curves(DensityOfStates set) {
    List<List<Double>> curves = new ArrayList<>();
    for (DensityOfStates.Channel channel : set.spins()) {
      curves.addAll(channel.projections());
      curves.add(channel.total() == null ? List.of() : channel.total());
    }
    return curves;
  }

  private static boolean same(List<List<Double>> some, List<List<Double>> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(i -> sameCurve(some.get(i), others.get(i)));
  }

  private static boolean sameCurve(List<Double> one, List<Double> other) {
    double allowed =
        RELATIVE * one.stream().mapToDouble(Math::abs).filter(Double::isFinite).max().orElse(0);
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .noneMatch(i -> Math.abs(one.get(i) - other.get(i)) > allowed);
  }
}
