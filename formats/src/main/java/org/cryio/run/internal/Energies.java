package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.cryio.output.Log;
import org.cryio.output.Results;
import org.cryio.output.Scf;
import org.cryio.run.Run;
import org.jspecify.annotations.Nullable;

/** The energies, in eV, that a wavefunction written by the runs of one log could hold. */
final class Energies {
  private final List<Double> values = new ArrayList<>();

  Energies(Run run) {
    add(run.log());
    run.laterRuns().forEach(later -> add(later.log()));
  }

  private void add(@Nullable Log log) {
    if (log == null) {
      return;
    }
    Results results = log.results();
    add(results.energy(), results.dispersionEnergy(), results.gcpEnergy());
    for (Scf scf : log.scf()) {
      add(scf.energy(), scf.dispersionEnergy(), scf.gcpEnergy());
    }
    log.optimisation().forEach(step -> add(step.energy(), null, null));
  }

  /** Adds an energy both with and without its corrections. */
  private void add(@Nullable Double total, @Nullable Double dispersion, @Nullable Double gcp) {
    if (total != null) {
      values.add(total);
      if (dispersion != null || gcp != null) {
        values.add(total - (dispersion == null ? 0 : dispersion) - (gcp == null ? 0 : gcp));
      }
    }
  }

  /** Adds the energy of a wavefunction that is known to be this run's. */
  void learn(double energy) {
    values.add(energy);
  }

  boolean contains(@Nullable Double energy) {
    return values.stream().anyMatch(own -> Likeness.sameEnergy(own, energy));
  }

  /** Returns whether an energy is as near as that of the same cell, displaced or strained. */
  boolean isNear(double energy) {
    return values.isEmpty()
        || values.stream().anyMatch(own -> Math.abs(own - energy) < 2e-3 * Math.abs(own));
  }

  /** Returns the entries of an index whose key is one of these energies. */
  <T> List<T> lookUp(NavigableMap<Double, List<T>> index) {
    Set<T> found = new LinkedHashSet<>();
    for (double energy : values) {
      double slack = Likeness.energyTolerance(energy);
      index.subMap(energy - slack, true, energy + slack, true).values().forEach(found::addAll);
    }
    return List.copyOf(found);
  }
}
