package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The evidence in a log of how its run ended, beside {@link Results#errors()}. It passes no
 * judgement: a run can terminate normally after an SCF that failed.
 *
 * @param firstLine the number of the run's first line in the file
 * @param lastLine its last line that is not blank; line 0 if it has none
 * @param termination the {@code EEEEEEEEEE TERMINATION} line of a normal end
 * @param lastScf the last {@code SCF ENDED} line
 * @param lastFailedScf the last such line that reports a failure
 * @param optimisationEnds each {@code OPT END} line; EOS and QHA runs have several
 * @param testStop the warning with which TESTGEOM or TEST stops a run
 * @param foreignLines what schedulers, MPI, Fortran runtimes and job scripts wrote after the
 *     banner. Of lines that differ only in digits the first is kept; of very many, the first and
 *     the last.
 */
public record Ending(
    int firstLine,
    LogLine lastLine,
    @Nullable LogLine termination,
    @Nullable Verdict lastScf,
    @Nullable LogLine lastFailedScf,
    List<Verdict> optimisationEnds,
    @Nullable LogLine testStop,
    List<LogLine> foreignLines) {

  /**
   * The line that closes an SCF or an optimisation.
   *
   * @param line where, and in which words
   * @param converged whether it reports success
   */
  public record Verdict(LogLine line, boolean converged) {}

  /** Copies the lists. */
  public Ending {
    optimisationEnds = List.copyOf(optimisationEnds);
    foreignLines = List.copyOf(foreignLines);
  }
}
