package org.cryio.output.internal;

import java.util.List;
import org.cryio.output.Log;
import org.cryio.output.OptimisationStep;
import org.cryio.output.Results;
import org.cryio.output.Results.EnergySource;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/** Copies of a log, completed from the files beside it. */
public final class LogEdits {
  private LogEdits() {}

  /** Returns the log with other optimisation steps. */
  public static Log withSteps(Log log, List<OptimisationStep> steps) {
    return copy(log, log.results(), log.structure(), log.symmetry(), steps, log.laterRuns());
  }

  /** Returns the log with other later runs. */
  public static Log withLaterRuns(Log log, List<Log> later) {
    return copy(log, log.results(), log.structure(), log.symmetry(), log.optimisation(), later);
  }

  /**
   * Returns the log of an unfinished optimisation that is known to have reached a later point, with
   * this energy in eV. What the log says of an earlier geometry, such as its forces, is dropped.
   */
  public static Log reaching(
      Log log, int point, double energy, Structure structure, @Nullable Symmetry symmetry) {
    Results old = log.results();
    Results results =
        new Results(
            energy,
            EnergySource.UNCONVERGED_OPTIMISATION,
            null,
            null,
            Frames.extent(structure, 3),
            Frames.extent(structure, 2),
            Frames.extent(structure, 1),
            old.runType(),
            old.header(),
            old.calculation(),
            old.method(),
            old.setup(),
            old.scfIterations(),
            point,
            false,
            old.numberOfAtoms(),
            old.numberOfAssymetric(),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            old.executionTimeSeconds(),
            old.cpuTimeSeconds(),
            old.synthetic(),
            old.errors(),
            old.warnings(),
            old.parserErrors(),
            old.parserWarnings(),
            old.parserExceptions());
    return copy(log, results, structure, symmetry, log.optimisation(), log.laterRuns());
  }

  private static Log copy(
      Log log,
      Results results,
      @Nullable Structure structure,
      @Nullable Symmetry symmetry,
      List<OptimisationStep> steps,
      List<Log> later) {
    return new Log(
        results,
        log.initialStructure(),
        structure,
        symmetry,
        log.kPoints(),
        log.scf(),
        steps,
        log.frequencies(),
        log.elastic(),
        log.piezoelectric(),
        log.dielectric(),
        log.equationOfState(),
        log.ending(),
        log.echoedDeck(),
        later);
  }
}
