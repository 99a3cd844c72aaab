package org.cryio.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/**
 * One of a run's files.
 *
 * @param name where an export puts it: relative, with {@code /} between folders
 * @param role what it is to the run, such as {@link #LOG}
 * @param evidence how it was paired with the log
 * @param source the absolute path of the original
 * @param size of the original, in bytes
 * @param modified the original's time of change
 * @param sha256 of the original's bytes
 * @param stored whether the archive holds a copy; large binary files may be only recorded
 */
public record ArchivedFile(
    String name,
    String role,
    String evidence,
    String source,
    long size,
    Instant modified,
    String sha256,
    boolean stored) {
  public static final String LOG = "log";
  public static final String DECK = "deck";
  public static final String GEOMETRY = "input_geometry";
  public static final String SCHEDULER = "scheduler";

  /** The wavefunction that the run wrote, fort.9. */
  public static final String WAVEFUNCTION = "wavefunction";

  /** The wavefunction that the run started from, fort.20. */
  public static final String GUESS = "guess";

  /** Returns whether the run read this file, and did not write it. */
  boolean isInput() {
    return role.equals(DECK) || role.equals(GEOMETRY) || role.equals(GUESS);
  }

  /** Returns whether the original is still at its path, with the same bytes. */
  boolean originalIsIntact() {
    Path original = SourcePaths.of(source);
    return original != null && isAt(original);
  }

  ArchivedFile as(String otherName, String otherRole, String otherEvidence, boolean copied) {
    return new ArchivedFile(
        otherName, otherRole, otherEvidence, source, size, modified, sha256, copied);
  }

  /** Returns this file under a name of its own, for when another has taken its place. */
  ArchivedFile aside(String otherRole) {
    return as(name + ".~" + sha256.substring(0, 8) + "~", otherRole, evidence, stored);
  }

  /** Returns whether a path holds exactly this file's bytes. */
  public boolean isAt(Path original) {
    if (!Files.isRegularFile(original)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(original)) {
      return Files.size(original) == size && Hashes.of(in).sha256().equals(sha256);
    } catch (IOException e) {
      return false;
    }
  }
}
