package org.cryio.run;

import java.nio.file.Path;

/**
 * A file that belongs to a run.
 *
 * @param path the file
 * @param role what it was to the run
 * @param evidence how the pairing was decided, in words
 */
public record RunFile(Path path, Role role, String evidence) {
  /** What a file was to its run. Later releases may add roles. */
  public enum Role {
    /** The main log. */
    LOG,
    /** The deck that the run read. */
    DECK,
    /** The fort.34 that the run read. */
    INPUT_GEOMETRY,
    /** A fort.34 that the run wrote, perhaps over its input. */
    OUTPUT_GEOMETRY,
    /** An optaNNN or optcNNN file. */
    STEP,
    /** fort.87 or a rank's ERROR file. */
    ERROR,
    /** Output of the scheduler or the job script. */
    SCHEDULER,
    /** SCFOUT.LOG, which holds the SCFs after the first. */
    SCF_LOG,
    /** The fort.9 that the run wrote. */
    WAVEFUNCTION,
    /** An earlier run's wavefunction that this one read: fort.20, or fort.9 for properties. */
    GUESS,
    /** A log of the properties program that used this run's wavefunction. */
    PROPERTIES_LOG,
    /** A .d3 deck. */
    PROPERTIES_DECK,
    /** BAND.DAT, DOSS.DAT, fort.25 or PPAN.DAT. */
    PROPERTIES_DATA,
    /** Any other file of the run, such as OPTINFO.DAT or its job script. */
    OTHER
  }
}
