package org.cryio.output.internal;

import org.cryio.output.Results.EnergySource;
import org.cryio.output.Results.RunType;
import org.jspecify.annotations.Nullable;

/** Which geometry the lines being read belong to, and the energy that stands for the run. */
final class Reference {
  /** Stands for a geometry that is not one of the run's own. */
  static final int NONE = -2;

  RunType runType = RunType.SINGLE_POINT;

  /** Whether a geometry or an SCF has been printed, as the properties program never does first. */
  boolean computing;

  /** Counts the geometries that an optimisation goes through. */
  int geometry;

  /** Set once the run turns to displaced or strained copies of its geometry. */
  boolean displaced;

  /** Whether those copies include a strained cell, whose central point is not the run's. */
  boolean strained;

  /** Whether an optimisation is under way, which comes back from the copies that it probes. */
  boolean optimising;

  @Nullable Double energy;
  @Nullable EnergySource source;

  /** The geometry that has this energy; -1 while there is none. */
  int energyGeometry = -1;

  void announce(RunType type) {
    runType = type.compareTo(runType) > 0 ? type : runType;
  }

  /** Returns to an optimisation from its numerical derivatives, if that is where the run was. */
  void resume() {
    if (optimising) {
      displaced = false;
      strained = false;
    }
  }

  /** Returns the geometry that a value printed now belongs to. */
  int current() {
    return displaced ? NONE : geometry;
  }

  /** Takes an energy in eV, unless the same geometry has one from a better source. */
  void offer(double value, EnergySource from) {
    if (geometry != energyGeometry || source == null || from.compareTo(source) >= 0) {
      energy = value;
      source = from;
      energyGeometry = geometry;
    }
  }
}
