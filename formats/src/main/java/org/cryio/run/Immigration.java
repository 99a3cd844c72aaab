package org.cryio.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
import org.cryio.run.internal.ListingReader;
import org.cryio.run.internal.TreeWalk;
import org.cryio.text.ReadOptions;

/**
 * Finds old runs by their content, pairs each log with its other files, and rebuilds its inputs. It
 * never changes a file, and holds one folder's index and one run at a time.
 */
public final class Immigration {
  private Immigration() {}

  /** Reports every run under a folder, and every file that is part of none. */
  public static void find(Path root, Consumer<FoundRun> found, Consumer<Skipped> skipped) {
    walk(root).forEachRemaining(listing -> read(listing, found, skipped));
  }

  /**
   * Lists a tree lazily, folder by folder and in a fixed order, without opening a file. A root that
   * is a file gives one listing, restricted to that log. The iterator is for one thread, but the
   * listings may be read in parallel.
   */
  public static Iterator<Listing> walk(Path root) {
    return new TreeWalk(root);
  }

  /** Reports the runs of one listing, then its problems and the files that are part of no run. */
  public static void read(Listing listing, Consumer<FoundRun> found, Consumer<Skipped> skipped) {
    read(listing, ReadOptions.DEFAULTS, found, skipped);
  }

  /**
   * As {@link #read(Listing, Consumer, Consumer)}, with the bulky parts that the options ask for.
   */
  public static void read(
      Listing listing, ReadOptions options, Consumer<FoundRun> found, Consumer<Skipped> skipped) {
    new ListingReader(listing, options).read(found, skipped);
  }

  /**
   * Reads one run: a file as a log, whatever it holds, or the main log of a folder.
   *
   * @throws org.cryio.text.CryioException if it cannot be read, or the folder has no log
   */
  public static FoundRun readOne(Path logOrFolder) {
    return readOne(logOrFolder, ReadOptions.DEFAULTS);
  }

  /** As {@link #readOne(Path)}, with the bulky parts that the options ask for. */
  public static FoundRun readOne(Path logOrFolder, ReadOptions options) {
    return ListingReader.readOne(logOrFolder, Files.isDirectory(logOrFolder), options);
  }
}
