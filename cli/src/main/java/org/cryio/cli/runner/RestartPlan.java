package org.cryio.cli.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cryio.geometry.Geometries;
import org.cryio.output.Log;
import org.cryio.output.Results;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Edits;
import org.cryio.parameters.Parameters;
import org.cryio.run.Cause;
import org.cryio.run.ExitCode;
import org.cryio.run.RunInputs;
import org.cryio.structure.Atom;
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
   * @param moreTime whether the restart is given another walltime, code or number of tasks
   * @param moreMemory likewise for memory
   */
  record Failure(
      long id,
      Cause cause,
      @Nullable Log log,
      RunInputs inputs,
      @Nullable String wavefunction,
      boolean moreTime,
      boolean moreMemory) {}

  private final Failure failure;
  private final List<String> changes = new ArrayList<>();
  private DeckDocument deck;
  private @Nullable String geometry;
  private boolean takesWavefunction;

  RestartPlan(Failure failure, DeckDocument original) {
    this.failure = failure;
    deck = original;
    Cause cause = failure.cause();
    boolean scf = cause.exitCode() == ExitCode.SCF_NOT_CONVERGED;
    if (MEMORY.contains(cause.exitCode()) && !failure.moreMemory()) {
      throw decline(
          "it would run out of memory again; give more with --memory, --nodes or --tasks-per-node");
    } else if (!scf
        && cause != Cause.WALLTIME
        && !MEMORY.contains(cause.exitCode())
        && !INTERRUPTED.contains(cause)
        && !OPTIMISER.contains(cause)) {
      throw decline(
          cause == Cause.FINISHED
              ? "it finished"
              : "it would end in the same way (" + cause.exitCode().message() + ")");
    }
    continueGeometry();
    continueWavefunction();
    if (scf) {
      dampScf();
    } else if (OPTIMISER.contains(cause) && geometry == null) {
      throw decline("its optimisation left no geometry that a new deck could start from");
    } else if (cause == Cause.WALLTIME
        && geometry == null
        && !failure.moreTime()
        && !takesWavefunction) {
      throw decline(
          "it left nothing to continue from, so it would run out of time again; give a longer --walltime");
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

  private void continueGeometry() {
    Log log = failure.log();
    if (log == null
        || log.results().runType() != Results.RunType.OPTIMISATION
        || log.optimisation().size() < 2) {
      return;
    }
    Structure last = withInputAtoms(log.structure(), failure.inputs().structure());
    Parameters parameters = failure.inputs().parameters();
    if (last == null
        || log.symmetry() == null
        || parameters == null
        || hasOwnGeometry(parameters)) {
      changes.add(
          "start from the first geometry again, since fort.34 cannot stand in for this deck's geometry");
      return;
    }
    geometry = Geometries.fort34(last, log.symmetry()).text();
    changes.add(
        "start from the last geometry, that of optimisation point "
            + log.optimisation().get(log.optimisation().size() - 1).point());
    if (hasOwnGeometry(deck.parameters())) {
      deck = DeckDocument.of(parameters, deck.basisSets(), deck.atomProps());
      changes.add("replace the deck's geometry records and edits by EXTERNAL");
    }
    if (deck.parameters().get("geometry.optimise.restart") != null) {
      deck = deck.edit(Edits.NONE.unset("geometry.optimise.restart"));
      changes.add("drop RESTART from OPTGEOM");
    }
  }

  private static boolean hasOwnGeometry(Parameters parameters) {
    return parameters.get("geometry.structure") != null || parameters.get("geometry.edits") != null;
  }

  /** The log shows a ghost without its element, so the atoms' numbers come from the input. */
  private static @Nullable Structure withInputAtoms(
      @Nullable Structure last, @Nullable Structure first) {
    if (last == null || first == null || last.size() != first.size()) {
      return null;
    }
    List<Atom> atoms = new ArrayList<>();
    for (Atom moved : last.atoms()) {
      Atom given = first.atoms().get(atoms.size());
      if (moved.atomicNumber() != 0 && moved.atomicNumber() != given.atomicNumber()) {
        return null;
      }
      atoms.add(given.at(moved.position()));
    }
    return last.withAtoms(atoms);
  }

  private void continueWavefunction() {
    Results.RunType type = failure.log() == null ? null : failure.log().results().runType();
    // Other runs end on a displaced or strained cell, whose wavefunction may have another symmetry.
    boolean fits = type == Results.RunType.SINGLE_POINT || type == Results.RunType.OPTIMISATION;
    takesWavefunction =
        failure.wavefunction() != null && fits && failure.cause() != Cause.SCF_DIVERGED;
    if (takesWavefunction) {
      deck = deck.edit(Edits.NONE.set("scf.GUESSP", true));
      changes.add("start from its wavefunction, " + failure.wavefunction() + ", with GUESSP");
    } else {
      String why =
          failure.wavefunction() == null
              ? "it left no whole wavefunction"
              : "its last wavefunction is no fit start";
      changes.add("start the SCF as it was started before, since " + why);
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
