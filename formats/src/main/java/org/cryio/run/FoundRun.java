package org.cryio.run;

import java.nio.file.Path;
import java.util.List;

/**
 * An old run with its files.
 *
 * @param log its log: of crystal, or of a properties run whose parent was not found
 * @param run its outcome and results, as for a folder that held this run alone
 * @param files the log first, then the others, each with how it was paired
 * @param inputs what went into it
 */
public record FoundRun(Path log, Run run, List<RunFile> files, RunInputs inputs) {
  /** Copies the list. */
  public FoundRun {
    files = List.copyOf(files);
  }
}
