package org.cryio.output.internal;

import java.util.Arrays;
import java.util.List;
import org.cryio.output.Ending.Verdict;
import org.cryio.output.OptimisationStep;
import org.cryio.output.OptimisationStep.Criterion;
import org.cryio.output.Results.EnergySource;
import org.cryio.output.Results.RunType;
import org.cryio.structure.Units;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Reads the points of a geometry optimisation, and its end. */
final class OptimisationSection {
  private static final int MOST_STEPS = 10_000;
  private static final int MOST_ENDS = 200;

  /** OPT END prints one digit fewer than a step; this is the share of the energy it may lose. */
  private static final double SAME_ENERGY = 1e-12;

  final Bounded<Verdict> ends = new Bounded<>(MOST_ENDS);
  @Nullable Integer lastPointWithEnergy;
  @Nullable Boolean converged;

  private final Line line;
  private final ReadOptions options;
  private final Reference reference;
  private final GeometrySection geometry;
  private final ForceSection forces;
  private final EosSection eos;
  private final Bounded<OptimisationStep> steps = new Bounded<>(MOST_STEPS);
  private final @Nullable Criterion[] criteria = new Criterion[4];
  private boolean running;
  private int point;
  private int pointLine;
  private @Nullable Double energy;
  private @Nullable Integer cycles;
  private boolean rejected;

  OptimisationSection(
      Line line,
      ReadOptions options,
      Reference reference,
      GeometrySection geometry,
      ForceSection forces,
      EosSection eos) {
    this.line = line;
    this.options = options;
    this.reference = reference;
    this.geometry = geometry;
    this.forces = forces;
    this.eos = eos;
  }

  boolean isRunning() {
    return running;
  }

  void read(Heading heading) {
    reference.resume();
    if (heading == Heading.OPTIMISATION_END) {
      reference.optimising = false;
      end();
    } else if (!reference.displaced) {
      switch (heading) {
        case OPTIMISATION_START -> reference.optimising = true;
        case OPTIMISATION_POINT -> startStep();
        case MAX_GRADIENT -> criterion(0);
        case RMS_GRADIENT -> criterion(1);
        case MAX_DISPLACEMENT -> criterion(2);
        case RMS_DISPLACEMENT -> criterion(3);
        case REJECTED_STEP -> rejected = true;
        default -> {
          rejected = true;
          line.messages.warning(line);
        }
      }
    }
  }

  private void startStep() {
    int number = line.peek() == '*' ? point + 1 : line.integer();
    closeStep();
    reference.announce(RunType.OPTIMISATION);
    reference.geometry++;
    if (number == 1 && pointLine == 0) {
      geometry.carryOver(reference.geometry);
    }
    geometry.expectTable();
    running = true;
    reference.optimising = true;
    converged = false;
    point = number;
    pointLine = line.number;
    energy = null;
    cycles = null;
    rejected = false;
    Arrays.fill(criteria, null);
  }

  /** Gives the current point its energy, in eV. */
  void energy(double value, @Nullable Integer scfCycles) {
    if (running) {
      energy = value;
      cycles = scfCycles;
      lastPointWithEnergy = point;
      reference.offer(value, EnergySource.UNCONVERGED_OPTIMISATION);
    }
  }

  private void criterion(int index) {
    if (line.contains("THRESHOLD")) {
      double value = line.real();
      double threshold = line.after("THRESHOLD").real();
      boolean met = line.after("CONVERGED").take("YES");
      if (!met) {
        line.after("NO");
      }
      criteria[index] = new Criterion(value, threshold, met);
    }
  }

  private void end() {
    boolean success = line.take("CONVERGED");
    if (!success && !line.contains("FAILED") && !line.contains("E(AU)")) {
      throw line.unreadable("the line is cut short");
    }
    ends.add(new Verdict(line.whole(), success));
    double total = line.after("E(AU)").after(":").scientific() * Units.HARTREE;
    if (success && reference.runType == RunType.EQUATION_OF_STATE) {
      eos.optimised(total);
    }
    if (reference.displaced) {
      return;
    }
    Double last = energy;
    closeStep();
    converged = success;
    if (last == null || Math.abs(total - last) > SAME_ENERGY * Math.abs(total)) {
      // The result is not the last point that the log showed.
      reference.geometry++;
    }
    reference.offer(
        total, success ? EnergySource.OPTIMISATION : EnergySource.UNCONVERGED_OPTIMISATION);
    if (line.find("POINTS") && line.bytes[line.end - 1] == '*') {
      lastPointWithEnergy = Line.isDigit(line.peek()) ? line.integer() : point;
    }
  }

  void closeStep() {
    if (!running) {
      return;
    }
    running = false;
    int at = reference.geometry;
    boolean full = options.trajectory();
    steps.add(
        new OptimisationStep(
            point,
            energy,
            cycles,
            geometry.volumeAt(at),
            rejected,
            criteria[0],
            criteria[1],
            criteria[2],
            criteria[3],
            full ? geometry.structureAt(at) : null,
            full ? forces.forcesAt(at) : null,
            full ? forces.stressAt(at) : null));
  }

  List<OptimisationStep> steps(Messages messages) {
    if (steps.dropped() > 0) {
      messages.parserWarning(
          pointLine, steps.dropped() + " points from the middle of the optimisation are left out");
    }
    return steps.toList();
  }
}
