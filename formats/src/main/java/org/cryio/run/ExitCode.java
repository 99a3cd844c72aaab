package org.cryio.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The numbered ways in which a run ends. Each has one or more finer {@link Cause}s. */
public enum ExitCode {
  /** 0. */
  FINISHED(0, "finished"),
  /** 1. */
  FAILED(1, "failed for no known reason"),
  /** 2. Reserved: cryio never gives it to a run that it reads. */
  LEGACY_FAILURE(2, "an old-style failure in imported records"),
  /** 10. */
  INVALID_OUTPUT(10, "the run gave an invalid output"),
  /** 11. */
  MISSING_OUTPUT(11, "the run left out a required output"),
  /** 200. */
  FOLDER_UNREADABLE(200, "the run folder cannot be opened"),
  /** 210. */
  NO_LOG(210, "no main log in the folder"),
  /** 211. */
  WORKING_FOLDER_GONE(211, "a run's working folder has gone"),
  /** 300. */
  LOG_INCOMPLETE(300, "the log cannot be read to its end, cause unknown"),
  /** 301. */
  STEP_FILE_UNREADABLE(301, "an optaNNN/optcNNN file cannot be read"),
  /** 302. */
  TESTGEOM(302, "stopped on purpose by TESTGEOM"),
  /** 350. */
  INPUT_UNREADABLE(350, "CRYSTAL could not read the deck or find fort.34"),
  /** 351. */
  WAVEFUNCTION_MISSING(351, "the wavefunction file is missing"),
  /** 352. */
  CELL_NOT_NEUTRAL(352, "the cell is not neutral"),
  /** 353. */
  TOO_MANY_OPEN_SHELLS(353, "too many open shells of one symmetry"),
  /** 354. */
  CHEMOD_ERROR(354, "CHEMOD error"),
  /** 400. */
  OUT_OF_WALLTIME(400, "out of walltime"),
  /** 401. */
  OUT_OF_MEMORY(401, "out of memory"),
  /** 402. */
  OUT_OF_VIRTUAL_MEMORY(402, "out of virtual memory"),
  /** 411. */
  SCF_NOT_CONVERGED(411, "SCF did not converge"),
  /** 412. */
  GEOMETRY_NOT_CONVERGED(412, "geometry did not converge"),
  /** 413. */
  LINEAR_DEPENDENCE(413, "basis set linearly dependent"),
  /** 414. */
  SCF_ABNORMAL_END(414, "SCF ended abnormally"),
  /** 415. */
  MPI_ABORT(415, "MPI aborted, cause unknown"),
  /** 499. */
  CRYSTAL_ERROR(499, "another CRYSTAL error"),
  /** 510. */
  SYMMETRY_DIFFERS(510, "symmetry of output and input differ"),
  /** 520. */
  SYMMETRY_MISSING(520, "no symmetry operators in a log that should have them");

  private final int number;
  private final String message;

  ExitCode(int number, String message) {
    this.number = number;
    this.message = message;
  }

  /** Returns the code with this number, if there is one. */
  public static Optional<ExitCode> of(int number) {
    return Arrays.stream(values()).filter(code -> code.number == number).findFirst();
  }

  /** Returns the number: JSON's {@code exit_code}. */
  public int number() {
    return number;
  }

  /** Returns what the code means: JSON's {@code exit_message}. */
  public String message() {
    return message;
  }

  /** Returns the causes that give this code, at least one. */
  public List<Cause> causes() {
    return Arrays.stream(Cause.values()).filter(cause -> cause.exitCode() == this).toList();
  }
}
