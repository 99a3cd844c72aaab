package org.cryio.cli.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cryio.output.Log;
import org.cryio.output.Results;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Edits;
import org.cryio.prediction.internal.External;
import org.cryio.run.Cause;
import org.cryio.run.ExitCode;
import org.cryio.run.RunInputs;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.jspecify.annotations.Nullable;

/** Decides how a failed run's input must change for it to go on, or why nothing would help. */
final class RestartPlan {
  /** The run was stopped from outside, and the same input may well succeed. */
  private static final Set<Cause> INTERRUPTED =
      Set.of(
          Cause.CANCELLED,
          Cause.PREEMPTED,
          Cause.NODE_FAILURE,
          Cause.TRUNCATED,
          Cause.SIGNAL,
          Cause.WORKING_FOLDER_GONE);

  /** The optimiser gave up, and a fresh start from its last geometry is the cure. */
  private static final Set<Cause> OPTIMISER =
      Set.of(Cause.OPTIMISATION_STEPS, Cause.HESSIAN_UPDATE);

  private static final Set<ExitCode> MEMORY =
      Set.of(ExitCode.OUT_OF_MEMORY, ExitCode.OUT_OF_VIRTUAL_MEMORY);

  /** These say how to start from something other than the run's own wavefunction. */
  private static final List<String> OTHER_STARTS =
      List.of("SPINEDIT", "GUESSYMP", "GUESDUAL", "GUESSPAT");

  private static final String FMIXING = "scf.numerical.FMIXING";
  private static final String MAXCYCLE = "scf.numerical.MAXCYCLE";
  private static final int DEFAULT_MIXING = 30;
  private static final List<Integer> MIXING_STEPS = List.of(60, 80, 90, 95);
  private static final int DEFAULT_CYCLES = 50;
  private static final int MOST_CYCLES = 800;

  /**
   * What is known of the failed run.
   *
   * @param wavefunction the name of a whole wavefunction that it left, if there is one
   * @param hasFort34 whether the fort.34 that it read is at hand
   * @param moreTime whether the restart is given another walltime, code or number of tasks
   * @param moreMemory likewise for memory
   */
  record Failure(
      long id,
      Cause cause,
      @Nullable Log log,
      RunInputs inputs,
      @Nullable String wavefunction,
      boolean hasFort34,
      boolean moreTime,
      boolean moreMemory) {}

  private final Failure failure;
  private final List<String> changes = new ArrayList<>();
  private DeckDocument deck;
  private @Nullable String geometry;
  private boolean takesWavefunction;
  private boolean takesLastGeometry;

  RestartPlan(Failure failure, DeckDocument original) {
    this.failure = failure;
    deck = original;
    Cause cause = failure.cause();
    if (MEMORY.contains(cause.exitCode()) && !failure.moreMemory()) {
      throw decline(
          "it would run out of memory again; give more with --memory, --nodes or --tasks-per-node");
    }
    continueGeometry();
    continueWavefunction();
    if (cause.exitCode() == ExitCode.SCF_NOT_CONVERGED) {
      dampScf();
    } else if (OPTIMISER.contains(cause) && !takesLastGeometry) {
      throw decline("its optimisation left no geometry that a new deck could start from");
    } else if (cause == Cause.WALLTIME
        && !takesLastGeometry
        && !failure.moreTime()
        && !takesWavefunction) {
      throw decline(
          "it left nothing to continue from, so it would run out of time again; give a longer --walltime");
    }
  }

  /** Declines a run that ended in a way that no restart would change. */
  static void requireCurable(long id, Cause cause) {
    if (cause.exitCode() != ExitCode.SCF_NOT_CONVERGED
        && cause != Cause.WALLTIME
        && !MEMORY.contains(cause.exitCode())
        && !INTERRUPTED.contains(cause)
        && !OPTIMISER.contains(cause)) {
      throw decline(
          id,
          cause,
          cause == Cause.FINISHED
              ? "it finished"
              : "it would end in the same way (" + cause.exitCode().message() + ")");
    }
  }

  DeckDocument deck() {
    return deck;
  }

  /** Returns the new fort.34, or null if the geometry stays as it was. */
  @Nullable String geometry() {
    return geometry;
  }

  boolean takesWavefunction() {
    return takesWavefunction;
  }

  List<String> changes() {
    return changes;
  }

  /** Returns the number of an optimisation's last point; 0 for any other run. */
  private int lastPoint() {
    Log log = failure.log();
    return log == null
            || log.results().runType() != Results.RunType.OPTIMISATION
            || log.optimisation().isEmpty()
        ? 0
        : log.optimisation().get(log.optimisation().size() - 1).point();
  }

  private void continueGeometry() {
    Log log = failure.log();
    if (log != null && lastPoint() > 1) {
      // A scan's steps are counted from its first geometry.
      boolean scan = has("geometry.optimise.SCANATOM") || has("geometry.optimise.SCANREDU");
      takesLastGeometry =
          !scan
              && adopt(
                  log,
                  log.structure(),
                  "start from the last geometry, that of optimisation point " + lastPoint());
      if (takesLastGeometry) {
        drop("geometry.optimise.restart", "RESTART from OPTGEOM");
      } else {
        changes.add(
            "start from the first geometry again, since "
                + (scan
                    ? "a scan is counted from there"
                    : "fort.34 cannot stand in for this deck's geometry"));
      }
    }
    if (geometry == null
        && External.isNeeded(deck.deck())
        && !failure.hasFort34()
        && (log == null
            || !adopt(
                log,
                log.initialStructure(),
                "take the geometry from its log, since its fort.34 is not known"))) {
      throw decline("its fort.34 is not known");
    }
  }

  private boolean adopt(Log log, @Nullable Structure structure, String change) {
    ExternalInput input = ExternalInput.of(deck, failure.inputs(), log, structure);
    if (input == null) {
      return false;
    }
    changes.add(change);
    if (!input.deck().text().equals(deck.text())) {
      changes.add("replace the deck's geometry records and edits by EXTERNAL");
    }
    deck = input.deck();
    geometry = input.fort34();
    return true;
  }

  private void continueWavefunction() {
    Results.RunType type = failure.log() == null ? null : failure.log().results().runType();
    // Other runs end on a displaced or strained cell, whose wavefunction may have another symmetry.
    boolean fits =
        type == Results.RunType.SINGLE_POINT
            || (type == Results.RunType.OPTIMISATION && (takesLastGeometry || lastPoint() <= 1));
    takesWavefunction =
        failure.wavefunction() != null && fits && failure.cause() != Cause.SCF_DIVERGED;
    if (takesWavefunction) {
      deck = deck.edit(Edits.NONE.set("scf.GUESSP", true));
      changes.add("start from its wavefunction, " + failure.wavefunction() + ", with GUESSP");
      OTHER_STARTS.forEach(
          keyword -> drop("scf." + keyword, keyword + ", which was meant for the earlier guess"));
    } else {
      String why =
          failure.wavefunction() == null
              ? "it left no whole wavefunction"
              : "its last wavefunction is no fit start";
      changes.add("start the SCF as it was started before, since " + why);
    }
  }

  private boolean has(String key) {
    return deck.parameters().get(key) != null;
  }

  private void drop(String key, String what) {
    if (has(key)) {
      deck = deck.edit(Edits.NONE.unset(key));
      changes.add("drop " + what);
    }
  }

  private void dampScf() {
    Integer printed = failure.log() == null ? null : failure.log().results().method().fmixing();
    int mixing = number(FMIXING, printed == null ? DEFAULT_MIXING : printed);
    int cycles = number(MAXCYCLE, DEFAULT_CYCLES);
    int moreMixing = MIXING_STEPS.stream().filter(step -> step > mixing).findFirst().orElse(mixing);
    int moreCycles = Math.max(cycles, Math.min(MOST_CYCLES, Math.max(DEFAULT_CYCLES, 2 * cycles)));
    if (moreMixing == mixing && moreCycles == cycles) {
      throw decline("FMIXING " + mixing + " and MAXCYCLE " + cycles + " leave nothing to raise");
    }
    raise(FMIXING, mixing, moreMixing);
    raise(MAXCYCLE, cycles, moreCycles);
  }

  private int number(String key, int fallback) {
    return deck.parameters().get(key) instanceof Number given ? given.intValue() : fallback;
  }

  private void raise(String key, int from, int to) {
    if (to != from) {
      deck = deck.edit(Edits.NONE.set(key, to));
      changes.add(
          "raise " + key.substring(key.lastIndexOf('.') + 1) + " from " + from + " to " + to);
    }
  }

  private CryioException decline(String reason) {
    return decline(failure.id(), failure.cause(), reason);
  }

  static CryioException decline(long id, Cause cause, String reason) {
    CryioException refusal =
        RunnerCodes.NO_RESTART.refuse("run " + id + " is not restarted: " + reason);
    return new CryioException(refusal.diagnostic().withHint(cause.remedy()));
  }
}
