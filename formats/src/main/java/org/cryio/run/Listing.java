package org.cryio.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that decide what runs one folder holds. Equal listings give equal runs, unless a file
 * was changed without a trace in its size or time.
 *
 * @param folder the folder
 * @param entries its files, and those of the sub-folders that belong with it, such as {@code
 *     job.optstory} and {@code output}; sorted by name within each
 * @param only the one log to read, where the walk began at a file
 * @param problems what could not be listed
 */
public record Listing(
    Path folder, List<Entry> entries, @Nullable Path only, List<Skipped> problems) {
  /**
   * One regular file.
   *
   * @param path the file, under {@link Listing#folder()}
   * @param size in bytes
   * @param modifiedMillis when it was last written, in milliseconds since 1970
   */
  public record Entry(Path path, long size, long modifiedMillis) {}

  /** Copies the lists. */
  public Listing {
    entries = List.copyOf(entries);
    problems = List.copyOf(problems);
  }
}
