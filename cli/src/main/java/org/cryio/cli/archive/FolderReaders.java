package org.cryio.cli.archive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cryio.cli.Batch;
import org.cryio.cli.archive.RunFiles.Copy;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.Listing;
import org.cryio.run.Skipped;
import org.cryio.text.CryioException;

/**
 * Reads folders and stores their files on other threads. Each folder has a short queue of its own,
 * so the one thread that writes the database can take them in order, in bounded memory.
 */
final class FolderReaders implements AutoCloseable {
  /** What reading a folder gives, piece by piece. */
  sealed interface Piece {}

  /** A run whose files are stored, and those of its files that could not be read. */
  record Ready(Path log, RunRow row, RunContent content, List<Skipped> unreadable)
      implements Piece {}

  record Left(Skipped skipped) implements Piece {}

  /** The archive cannot be written, so the import must stop. */
  record Fatal(CryioException cause) implements Piece {}

  record End() implements Piece {}

  private static final int QUEUE_PIECES = 64;

  private final Archive archive;
  private final Copy copy;
  private final String description;
  private final Function<Throwable, CryioException> explain;
  private final ExecutorService readers = Executors.newFixedThreadPool(Batch.threads());

  /** Apart from the readers, so that one huge folder still uses every core, and disks overlap. */
  private final ExecutorService storers =
      new ThreadPoolExecutor(
          2 * Batch.threads(),
          2 * Batch.threads(),
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(Batch.threads()),
          new ThreadPoolExecutor.CallerRunsPolicy());

  FolderReaders(
      Archive archive, Copy copy, String description, Function<Throwable, CryioException> explain) {
    this.archive = archive;
    this.copy = copy;
    this.description = description;
    this.explain = explain;
  }

  /** Starts on a folder. Its last piece is an {@link End}. */
  BlockingQueue<CompletableFuture<Piece>> read(Listing listing, ImportRoot root) {
    BlockingQueue<CompletableFuture<Piece>> pieces = new LinkedBlockingQueue<>(QUEUE_PIECES);
    readers.execute(
        () -> {
          try {
            read(listing, root, pieces);
          } catch (CancellationException stopped) {
            pieces.clear();
          }
        });
    return pieces;
  }

  private void read(
      Listing listing, ImportRoot root, BlockingQueue<CompletableFuture<Piece>> pieces) {
    try {
      Immigration.read(
          listing,
          found -> {
            if (root.wants(found)) {
              put(pieces, CompletableFuture.supplyAsync(() -> store(found), storers));
            }
          },
          skipped -> {
            if (root.wants(skipped.path())) {
              put(pieces, CompletableFuture.completedFuture(new Left(skipped)));
            }
          });
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (readers.isShutdown()) {
        return;
      }
      put(pieces, CompletableFuture.completedFuture(failure(listing.folder(), e)));
    }
    put(pieces, CompletableFuture.completedFuture(new End()));
  }

  private Piece store(FoundRun found) {
    try {
      List<Skipped> unreadable = new ArrayList<>();
      RunContent content = Intake.content(archive, found, copy, unreadable::add);
      String seed = content.source() + " " + content.files().get(0).sha256();
      RunRow row = RunRow.ended(seed, Intake.label(found.log()), description, content);
      return new Ready(found.log(), row, content, unreadable);
    } catch (RuntimeException | VirtualMachineError e) {
      return failure(found.log(), e);
    }
  }

  private Piece failure(Path path, Throwable cause) {
    CryioException refusal = explain.apply(cause);
    return refusal.diagnostic().code().equals(ArchiveCodes.UNWRITABLE.id())
        ? new Fatal(refusal)
        : new Left(new Skipped(path, Skipped.Reason.UNREADABLE, refusal.diagnostic().message()));
  }

  private void put(BlockingQueue<CompletableFuture<Piece>> pieces, CompletableFuture<Piece> piece) {
    try {
      // The interrupt of close() may have been spent on a file, so do not rely on it alone.
      while (!pieces.offer(piece, 1, TimeUnit.SECONDS)) {
        if (readers.isShutdown()) {
          throw new CancellationException();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    readers.shutdownNow();
    storers.shutdownNow();
    try {
      // Lets them remove their temporary files.
      storers.awaitTermination(5, TimeUnit.SECONDS);
      readers.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
