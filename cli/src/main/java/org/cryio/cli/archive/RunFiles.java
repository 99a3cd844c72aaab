package org.cryio.cli.archive;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.cryio.cli.archive.Hashes.Sum;
import org.cryio.text.CryioException;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Takes runs' files into the archive, and gives them back byte for byte. */
public final class RunFiles {
  /** Binary files past this size are copied only on request. */
  public static final long LARGE_BYTES = 1 << 20;

  /** Which files are copied into the archive. Every file is recorded by path, size and hash. */
  public enum Copy {
    NONE,
    ALL_BUT_LARGE_BINARY,
    ALL
  }

  static final String NOT_KEPT = "this file was only recorded, and has since changed or gone";

  static final String SELECT =
      "SELECT name, role, evidence, f.source, size, modified, sha256, stored FROM files f ";

  private final Archive archive;

  RunFiles(Archive archive) {
    this.archive = archive;
  }

  static ArchivedFile read(ResultSet row) throws SQLException {
    return new ArchivedFile(
        row.getString(1),
        row.getString(2),
        row.getString(3),
        row.getString(4),
        row.getLong(5),
        Instant.ofEpochMilli(row.getLong(6)),
        row.getString(7),
        row.getBoolean(8));
  }

  /** Returns a run's files, the log first. */
  public List<ArchivedFile> of(RunRow run) {
    return archive.database.query(
        SELECT + "WHERE run = ? ORDER BY role <> 'log', name", RunFiles::read, run.id());
  }

  @Nullable ArchivedFile log(RunRow run) {
    return archive.database.first(
        SELECT + "WHERE run = ? AND role = ?", RunFiles::read, run.id(), ArchivedFile.LOG);
  }

  /** Returns the record of a large file of this log's run, if its size and time are unchanged. */
  @Nullable ArchivedFile unchanged(Path log, Path file) {
    File found = file.toFile();
    return found.length() <= LARGE_BYTES
        ? null
        : archive.database.first(
            SELECT
                + "JOIN runs r ON r.id = run WHERE r.source = ? AND f.source = ? AND size = ? AND modified = ?",
            RunFiles::read,
            log.toString(),
            file.toString(),
            found.length(),
            found.lastModified());
  }

  /** Records a file and, if {@code copy} says so, stores it. Safe to call from many threads. */
  public ArchivedFile take(Path file, String name, String role, String evidence, Copy copy) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      long size = attributes.size();
      boolean wanted =
          copy == Copy.ALL || role.equals(ArchivedFile.LOG) || size <= LARGE_BYTES || isText(file);
      Sum sum;
      if (wanted && copy != Copy.NONE) {
        sum = archive.blobs.put(file, size);
      } else {
        try (InputStream in = Files.newInputStream(file)) {
          sum = Hashes.of(in);
        }
      }
      Instant modified = Instant.ofEpochMilli(attributes.lastModifiedTime().toMillis());
      String source = file.toAbsolutePath().toString();
      return new ArchivedFile(
          name, role, evidence, source, sum.size(), modified, sum.sha256(), wanted);
    } catch (IOException e) {
      throw TextCodes.cannotRead(file.toString(), e);
    }
  }

  private static boolean isText(Path file) {
    try (Input input = Input.open(file)) {
      return !input.head().binary();
    } catch (CryioException undecodable) {
      return false;
    }
  }

  /** Writes a file's original bytes and time. One that was only recorded comes from its source. */
  public void write(ArchivedFile file, Path target) {
    AtomicFiles.write(target, out -> copy(file, out));
    try {
      Files.setLastModifiedTime(target, FileTime.from(file.modified()));
    } catch (IOException e) {
      throw TextCodes.cannotWrite(target.toString(), e);
    }
  }

  private void copy(ArchivedFile file, OutputStream out) throws IOException {
    boolean copied = archive.blobs.has(file.sha256());
    Sum sum = null;
    try (InputStream in = open(file)) {
      sum = Hashes.copy(in, out, Long.MAX_VALUE);
    } catch (IOException e) {
      if (copied ? archive.blobs.isSound(file.sha256()) : file.originalIsIntact()) {
        throw e;
      }
    }
    if (sum == null || !sum.sha256().equals(file.sha256())) {
      throw file.stored()
          ? ArchiveCodes.DAMAGED.refuse(file.name(), 0, "the archive's copy is missing or damaged")
          : ArchiveCodes.FILE_NOT_KEPT.refuse(file.source(), 0, NOT_KEPT);
    }
  }

  /** Opens the archive's copy, or else the original, whose bytes may have changed. */
  InputStream open(ArchivedFile file) throws IOException {
    if (archive.blobs.has(file.sha256())) {
      return archive.blobs.open(file.sha256());
    }
    Path source = SourcePaths.of(file.source());
    if (source == null || !Files.isRegularFile(source)) {
      throw new NoSuchFileException(file.source());
    }
    return Files.newInputStream(source);
  }

  /** Returns where a file goes in a folder; refuses a name that would lead out of it. */
  public static Path target(Path folder, ArchivedFile file) {
    Path base = folder.toAbsolutePath().normalize();
    Path target = base.resolve(file.name()).normalize();
    if (!target.startsWith(base) || target.equals(base)) {
      throw ArchiveCodes.DAMAGED.refuse("'" + file.name() + "' is not a usable name for a file");
    }
    return folder.resolve(base.relativize(target));
  }

  /**
   * Writes the files that the archive holds of a run, and returns the log's path, if it has one.
   */
  public @Nullable Path unpack(RunRow run, Path folder) {
    Path log = null;
    for (ArchivedFile file : of(run)) {
      if (file.stored()) {
        write(file, target(folder, file));
        log = file.role().equals(ArchivedFile.LOG) ? target(folder, file) : log;
      }
    }
    return log;
  }

  /** Writes the wavefunction that a run left, its fort.9, to a file. */
  public void wavefunction(RunRow run, Path target) {
    for (ArchivedFile file : of(run)) {
      if (file.role().equals(ArchivedFile.WAVEFUNCTION) && file.size() > 0) {
        write(file, target);
        return;
      }
    }
    throw ArchiveCodes.NOT_IN_RUN.refuse("run " + run.id() + " left no wavefunction (fort.9)");
  }

  /**
   * Removes the copies that no run needs any more, and returns their number. Call this after the
   * change that freed them is committed: a kill in between then leaves a spare file, not a gap.
   */
  int dropUnused(Collection<String> hashes) {
    if (hashes.isEmpty()) {
      return 0;
    }
    return archive.database.write(
        () -> {
          int dropped = 0;
          for (String hash : hashes) {
            if (!isUsed(hash) && archive.blobs.has(hash)) {
              archive.blobs.delete(archive.blobs.path(hash));
              dropped++;
            }
          }
          return dropped;
        });
  }

  boolean isUsed(String sha256) {
    return !archive
        .database
        .numbers("SELECT 1 FROM files WHERE sha256 = ? AND stored LIMIT 1", sha256)
        .isEmpty();
  }
}
