package org.cryio.output.internal;

import java.util.Arrays;
import org.cryio.output.Bands;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** Reads band edges, gaps and Fermi levels, which every SCF cycle prints anew. */
final class BandSection {
  /** What one cycle says, in eV, for each spin; NaN where it is silent. */
  private static final class State {
    final double[] top = new double[2];
    final double[] bottom = new double[2];
    final double[] gap = new double[2];
    final boolean[] direct = new boolean[2];
    double fermi;
    boolean conducting;
    boolean polarised;

    /** A locked level shifter lowers the occupied levels by this much. */
    double shift;

    State() {
      clear();
    }

    void clear() {
      Arrays.fill(top, Double.NaN);
      Arrays.fill(bottom, Double.NaN);
      Arrays.fill(gap, Double.NaN);
      fermi = Double.NaN;
      conducting = false;
      polarised = false;
      shift = 0;
    }

    double gap(int spin) {
      return Double.isNaN(gap[spin]) || shift != 0 ? bottom[spin] - top[spin] : gap[spin];
    }

    @Nullable Bands toBands() {
      if (conducting) {
        return new Bands(true, known(fermi), null, null, null, null, null, null);
      }
      int other = polarised ? 1 : 0;
      int narrower = gap(other) < gap(0) ? other : 0;
      Double least = known(Math.min(gap(0), gap(other)));
      Double highest = known(Math.max(top[0], top[other]));
      Double alpha = polarised ? known(gap(0)) : null;
      Double beta = polarised ? known(gap(1)) : null;
      if (least == null && highest == null && alpha == null && beta == null) {
        return null;
      }
      boolean labelled = least != null && !Double.isNaN(gap[narrower] + top[narrower]);
      Double lowest = known(Math.min(bottom[0], bottom[other]));
      return new Bands(
          false, null, least, labelled ? direct[narrower] : null, alpha, beta, highest, lowest);
    }
  }

  private final Line line;
  private final Reference reference;
  private State cycle = new State();
  private State lastCycle = new State();
  private int spin;
  private boolean locked;
  private @Nullable Bands converged;
  private int convergedGeometry = Reference.NONE;
  private final State afterOptimisation = new State();
  private int optimisedGeometry = Reference.NONE;

  BandSection(Line line, Reference reference) {
    this.line = line;
    this.reference = reference;
  }

  void read(Heading heading) {
    switch (heading) {
      case ALPHA_BANDS, BETA_BANDS -> {
        cycle.polarised = true;
        spin = heading == Heading.ALPHA_BANDS ? 0 : 1;
      }
      case LOCKED_SHIFTER -> locked = true;
      case INSULATING_STATE -> {
        if (line.take("- LEVEL SHIFTER")) {
          cycle.shift = line.real() * Units.HARTREE;
        } else if (!locked && line.find("(A.U.)")) {
          cycle.top[spin] = line.scientific() * Units.HARTREE;
        }
      }
      case CONDUCTING_STATE -> {
        cycle.conducting = true;
        cycle.fermi = line.after("EFERMI(AU)").scientific() * Units.HARTREE;
      }
      // An edge away from Γ is followed by a second line, for Γ.
      case VALENCE_TOP -> {
        if (Double.isNaN(cycle.top[spin])) {
          cycle.top[spin] = edge() + cycle.shift;
        }
      }
      case CONDUCTION_BOTTOM -> {
        if (Double.isNaN(cycle.bottom[spin])) {
          cycle.bottom[spin] = edge();
        }
      }
      case DIRECT_GAP, INDIRECT_GAP -> {
        cycle.gap[spin] = line.real(4);
        cycle.direct[spin] = heading == Heading.DIRECT_GAP;
      }
      default -> summary(heading);
    }
  }

  private double edge() {
    return line.after("EIG").scientific() * Units.HARTREE;
  }

  /** Reads the lines after OPT END, which alone describe the last point of most optimisations. */
  private void summary(Heading heading) {
    if (reference.displaced) {
      return;
    } else if (optimisedGeometry != reference.geometry) {
      afterOptimisation.clear();
      optimisedGeometry = reference.geometry;
    }
    if (heading == Heading.FINAL_FERMI_ENERGY) {
      afterOptimisation.fermi = line.scientific() * Units.HARTREE;
      afterOptimisation.conducting = true;
    } else {
      afterOptimisation.polarised = heading != Heading.FINAL_GAP;
      afterOptimisation.gap[heading == Heading.FINAL_BETA_GAP ? 1 : 0] = line.real(4);
    }
  }

  void startScf() {
    cycle.clear();
  }

  void endCycle() {
    State spare = lastCycle;
    lastCycle = cycle;
    cycle = spare;
    cycle.clear();
    spin = 0;
  }

  /** Returns the state in the last cycle of the SCF that has just ended. */
  @Nullable Bands endScf(boolean hasConverged) {
    Bands bands = lastCycle.toBands();
    lastCycle.clear();
    if (hasConverged && !reference.displaced && bands != null) {
      converged = bands;
      convergedGeometry = reference.geometry;
    }
    return bands;
  }

  /** Returns the state of the geometry that the run's energy belongs to. */
  @Nullable Bands ofReference() {
    if (convergedGeometry == reference.energyGeometry) {
      return converged;
    }
    return optimisedGeometry == reference.energyGeometry ? afterOptimisation.toBands() : null;
  }

  private static @Nullable Double known(double value) {
    return Double.isNaN(value) ? null : Double.valueOf(Frames.tidy(value));
  }
}
