package org.cryio.cli.archive;

import org.jspecify.annotations.Nullable;

/**
 * What runs are listed and searched by. Each is null while it is not known.
 *
 * @param energy in eV
 * @param runType one word, such as {@code optimisation}
 * @param date when the run started, as {@code 2019-03-01T10:00:00} by the clock of its machine
 * @param synthetic whether the numbers were made up, as the mock's are
 */
public record Facts(
    @Nullable Integer exitCode,
    @Nullable String exitMessage,
    @Nullable String cause,
    @Nullable Double energy,
    @Nullable String formula,
    @Nullable String title,
    @Nullable String functional,
    @Nullable String runType,
    @Nullable String date,
    boolean synthetic) {

  /** Returns the facts of a run that has not ended. */
  public static Facts planned(@Nullable String formula, @Nullable String title) {
    return new Facts(null, null, null, null, formula, title, null, null, null, false);
  }

  /** Returns the run type as people write it, such as {@code single point}. */
  public @Nullable String runTypeInWords() {
    return runType == null ? null : runType.replace('_', ' ');
  }

  /** Returns these facts with another outcome. */
  public Facts withOutcome(int code, String message, @Nullable String finerCause) {
    return new Facts(
        code, message, finerCause, energy, formula, title, functional, runType, date, synthetic);
  }
}
