package org.cryio.cli.archive;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cryio.cli.Batch;
import org.cryio.cli.Commands;
import org.cryio.cli.Console;
import org.cryio.cli.Failures;
import org.cryio.cli.Progress;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Filing.Filed;
import org.cryio.cli.archive.FolderReaders.Piece;
import org.cryio.cli.archive.FolderReaders.Ready;
import org.cryio.cli.archive.FolderStamps.Seen;
import org.cryio.cli.archive.RunFiles.Copy;
import org.cryio.run.Listing;
import org.cryio.run.Skipped;
import org.cryio.run.Skipped.Reason;
import org.cryio.text.internal.Letters;

/**
 * Imports trees. A run's files are on the disk before its rows are committed, and a folder's stamp
 * comes after its last run, so an import that is killed at any moment loses only its last second.
 */
public final class Importer {
  /**
   * How to import.
   *
   * @param rescan whether to read even the folders that look unchanged
   * @param verbose whether to name each run and each skipped file
   * @param description for the runs that are added
   */
  public record Settings(
      Shard shard,
      boolean dryRun,
      boolean copyLarge,
      boolean rescan,
      boolean verbose,
      String description) {}

  private record Folder(
      Listing listing,
      String stamp,
      ImportRoot root,
      BlockingQueue<CompletableFuture<Piece>> pieces) {}

  /** How far the readers may run ahead of the database, in folders per thread. */
  private static final int BACKLOG = 48;

  private static final int BATCH_CHANGES = 1000;
  private static final long BATCH_BYTES = 16 << 20;
  private static final long BATCH_MILLIS = 1000;

  private final Archive archive;
  private final Settings settings;
  private final Console console;
  private final FolderStamps stamps;
  private final Filing filing;
  private final String release = Commands.version();
  private final Deque<Folder> open = new ArrayDeque<>();

  /** Changes for the next transaction; each returns what to report once that is committed. */
  private final List<Supplier<Runnable>> batch = new ArrayList<>();

  private long batchBytes;
  private long batchStarted;

  public Importer(Archive archive, Settings settings, Console console) {
    this.archive = archive;
    this.settings = settings;
    this.console = console;
    stamps = new FolderStamps(archive);
    filing = new Filing(archive, settings.dryRun());
  }

  /** Imports the trees, and returns a tally for each. */
  public List<ImportTally> run(List<Path> paths) {
    Copy copy =
        settings.dryRun() ? Copy.NONE : settings.copyLarge() ? Copy.ALL : Copy.ALL_BUT_LARGE_BINARY;
    ImportWalk walk = new ImportWalk(archive, settings.shard());
    List<ImportTally> tallies = paths.stream().map(path -> new ImportTally()).toList();
    List<ImportRoot> roots = ImportRoot.of(paths, tallies);
    long files = console.errIsTerminal() ? countFiles(walk, roots) : Progress.UNKNOWN;
    try (Progress progress = new Progress(console, "files", files);
        FolderReaders readers =
            new FolderReaders(
                archive, copy, settings.description(), e -> Failures.explain(e, console))) {
      for (ImportRoot root : roots) {
        walk.walk(root.path(), listing -> start(listing, root, readers, progress));
      }
      while (!open.isEmpty()) {
        finish(open.remove(), progress);
      }
      commit();
    }
    return tallies;
  }

  private long countFiles(ImportWalk walk, List<ImportRoot> roots) {
    long[] files = {0};
    try (Progress progress = new Progress(console, "finding folders", Progress.UNKNOWN)) {
      for (ImportRoot root : roots) {
        walk.walk(
            root.path(),
            listing -> {
              files[0] += listing.entries().size();
              progress.step();
            });
      }
    }
    return files[0];
  }

  private void start(Listing whole, ImportRoot root, FolderReaders readers, Progress progress) {
    ImportTally tally = root.tally();
    whole.problems().forEach(problem -> skip(problem, tally, progress));
    if (whole.entries().isEmpty() && root.isTree()) {
      return;
    }
    Listing listing = root.toRead(whole);
    String stamp = FolderStamps.stamp(listing, release);
    boolean reread = settings.rescan() || settings.copyLarge() || !root.isTree();
    Seen seen = reread ? null : stamps.find(listing.folder(), stamp);
    if (seen != null) {
      tally.count(seen);
      step(progress, listing.entries().size());
      if (!open.isEmpty() && !open.element().pieces().isEmpty()) {
        finish(open.remove(), progress);
      }
      commitIfDue();
      return;
    }
    open.add(new Folder(listing, stamp, root, readers.read(listing, root)));
    if (open.size() > BACKLOG * Batch.threads()) {
      finish(open.remove(), progress);
    }
  }

  private void finish(Folder folder, Progress progress) {
    Map<Reason, Integer> left = new EnumMap<>(Reason.class);
    int runs = 0;
    int files = folder.listing().entries().size();
    for (Piece piece = next(folder); !(piece instanceof FolderReaders.End); piece = next(folder)) {
      List<Skipped> skipped = List.of();
      if (piece instanceof FolderReaders.Fatal fatal) {
        commit();
        throw fatal.cause();
      } else if (piece instanceof FolderReaders.Left one) {
        skipped = List.of(one.skipped());
      } else if (piece instanceof Ready ready) {
        runs++;
        skipped = ready.unreadable();
        files -= step(progress, Math.min(files, ready.content().files().size()));
        queue(ready, folder.root().tallyOf(ready.log()), progress);
      }
      for (Skipped file : skipped) {
        left.merge(file.reason(), 1, Integer::sum);
        skip(file, folder.root().tallyOf(file.path()), progress);
      }
    }
    step(progress, files);
    // Mending a file's permissions changes no stamp, so such a folder must be read again.
    if (!settings.dryRun() && folder.root().isTree() && !left.containsKey(Reason.UNREADABLE)) {
      Seen seen = new Seen(runs, left);
      queue(
          () -> {
            stamps.put(folder.listing().folder(), folder.stamp(), seen);
            return () -> {};
          });
    }
  }

  private Piece next(Folder folder) {
    try {
      while (true) {
        commitIfDue();
        CompletableFuture<Piece> piece = folder.pieces().poll(BATCH_MILLIS, TimeUnit.MILLISECONDS);
        if (piece != null) {
          return piece.join();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the import was interrupted");
    }
  }

  private void queue(Ready ready, ImportTally tally, Progress progress) {
    RunContent content = ready.content();
    batchBytes += content.links().stream().mapToLong(link -> link.node().size).sum();
    queue(
        () -> {
          Filed filed = filing.imported(ready.row(), content);
          return () -> {
            tally.count(filed, content);
            String id = filed.id() > 0 ? " " + filed.id() : "";
            if (settings.verbose()) {
              say(progress, Letters.lower(filed.action().name()) + id + ": " + content.source());
            }
          };
        });
  }

  private void queue(Supplier<Runnable> change) {
    if (batch.isEmpty()) {
      batchStarted = System.nanoTime();
    }
    batch.add(change);
  }

  private void commitIfDue() {
    long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - batchStarted);
    if (batch.size() >= BATCH_CHANGES || batchBytes >= BATCH_BYTES || waited >= BATCH_MILLIS) {
      commit();
    }
  }

  private void commit() {
    if (batch.isEmpty()) {
      return;
    }
    Supplier<List<Runnable>> changes = () -> batch.stream().map(Supplier::get).toList();
    (settings.dryRun() ? archive.database.read(changes) : archive.database.write(changes))
        .forEach(Runnable::run);
    batch.clear();
    batchBytes = 0;
    filing.tidy();
  }

  private void skip(Skipped file, ImportTally tally, Progress progress) {
    tally.count(file);
    if (settings.verbose() || file.reason() == Reason.UNREADABLE) {
      say(progress, "skipped: " + file.path() + ": " + file.detail());
    }
  }

  private void say(Progress progress, String line) {
    progress.around(() -> console.err().println(TextTable.printable(line)));
  }

  private static int step(Progress progress, int files) {
    for (int i = 0; i < files; i++) {
      progress.step();
    }
    return files;
  }
}
