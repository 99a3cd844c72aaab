package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.output.Log;
import org.cryio.run.Cause;
import org.cryio.run.Evidence;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.RunInputs;
import org.cryio.structure.Mat3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** What can be said of a run whose input is known. */
public final class PreparedRuns {
  private PreparedRuns() {}

  /** Returns the inputs of a run that has no log yet, just as an import would rebuild them. */
  public static RunInputs inputs(Path deck, @Nullable Path fort34) {
    try (Input input = Input.open(deck)) {
      RunDeck read = RunDeck.read(null, input.name(), input.text().text());
      boolean external = read == null || read.isExternal();
      return InputRebuilder.rebuild(
          null, read, external && fort34 != null ? StepSet.geometry(fort34) : null, Map.of());
    }
  }

  /**
   * Gives a finished run the code 520 if its log lists no operators, or 510 if they differ from
   * those it was given. CRYSTAL may move the origin and choose other axes, so what is compared is
   * how many operators there are of each type of rotation. Do not call this for a deck whose
   * geometry edits change the symmetry.
   */
  public static Run checkSymmetry(Run run, Symmetry input) {
    Log log = run.log();
    if (log == null || !run.outcome().finished()) {
      return run;
    }
    Symmetry output = log.symmetry();
    int given = input.operations().size();
    if (output == null) {
      return fail(
          run,
          Cause.SYMMETRY_MISSING,
          "the input has " + given + " operators, and the log lists none");
    } else if (types(input).equals(types(output))) {
      return run;
    }
    int used = output.operations().size();
    return fail(
        run,
        Cause.SYMMETRY_DIFFERS,
        "the input has "
            + given
            + " operators, and the log "
            + used
            + (used == given ? " of other types" : ""));
  }

  /** Counts the rotations by determinant and trace, which no change of axes alters. */
  private static Map<List<Long>, Integer> types(Symmetry symmetry) {
    Map<List<Long>, Integer> counts = new HashMap<>();
    for (SymmetryOperation operation : symmetry.operations()) {
      Mat3 r = operation.rotation();
      double trace = r.get(0, 0) + r.get(1, 1) + r.get(2, 2);
      counts.merge(List.of(Math.round(r.determinant()), Math.round(10 * trace)), 1, Integer::sum);
    }
    return counts;
  }

  private static Run fail(Run run, Cause cause, String text) {
    Evidence evidence = new Evidence(String.valueOf(run.logFile()), 0, text);
    return run.withOutcome(new Outcome(cause, evidence, run.outcome().notes()));
  }
}
