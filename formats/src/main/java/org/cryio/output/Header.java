package org.cryio.output;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What ran, and when.
 *
 * @param program the executable that wrote the log
 * @param crystalVersion the banner's number: 6 for CRYSTAL06, 23 for CRYSTAL23
 * @param crystalSubversion the release, such as {@code 1.0.1}
 * @param title the deck's first line
 * @param started by the clock of the machine, whose time zone the log does not give
 * @param finished likewise; only for a run that terminated normally
 * @param processes the number of MPI processes, where they announced themselves
 */
public record Header(
    Program program,
    @Nullable Integer crystalVersion,
    @Nullable String crystalSubversion,
    @Nullable String title,
    @Nullable LocalDateTime started,
    @Nullable LocalDateTime finished,
    @Nullable Integer processes) {

  /** The two programs of the suite. */
  public enum Program {
    /** Computes a wavefunction. */
    CRYSTAL,
    /** Analyses a stored wavefunction. */
    PROPERTIES
  }
}
