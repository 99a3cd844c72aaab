package org.cryio.cli.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;
import org.cryio.text.internal.TextCodes;

/** Checks an archive against its own hashes. Other processes may go on using it meanwhile. */
public final class Verifier {
  /**
   * What a check found.
   *
   * @param files the distinct stored files
   * @param spare stored files that no run needs, as a killed import leaves them; they do no harm
   * @param restored damaged files that were stored again from their originals
   */
  public record Verdict(
      boolean sound,
      int format,
      long runs,
      long nodes,
      long files,
      int spare,
      int restored,
      List<Diagnostic> problems) {}

  private static final int PAGE_ROWS = 500;

  /** A younger temporary file may belong to an import that is still at work. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Archive archive;
  private final Database database;
  private final boolean repair;
  private final List<Diagnostic> problems = new ArrayList<>();
  private int restored;

  /** With {@code repair}, restores damaged files from their originals and removes spare ones. */
  public Verifier(Archive archive, boolean repair) {
    this.archive = archive;
    this.repair = repair;
    database = archive.database;
  }

  /** Returns the number of distinct stored files. */
  public long files() {
    return database.number("SELECT count(DISTINCT sha256) FROM files WHERE stored");
  }

  /**
   * Runs the checks, calling {@code step} after each stored file.
   *
   * @param originals whether to check the files that were only recorded, too
   */
  public Verdict verify(boolean originals, Runnable step) {
    checkTables();
    // A damaged database is no guide to which files are needed.
    boolean trusted = problems.isEmpty();
    long nodes = checkNodes();
    checkFiles(step);
    if (originals) {
      checkOriginals();
    }
    int spare = trusted ? spareFiles() : 0;
    boolean sound = problems.stream().noneMatch(Diagnostic::isError);
    long runs = new RunQuery().count(archive);
    return new Verdict(sound, Archive.FORMAT, runs, nodes, files(), spare, restored, problems);
  }

  private void checkTables() {
    for (String finding : database.texts("PRAGMA integrity_check(20)")) {
      if (!finding.equals("ok")) {
        damaged("the database is damaged: " + finding);
      }
    }
    for (String table : database.texts("SELECT DISTINCT \"table\" FROM pragma_foreign_key_check")) {
      damaged("the table '" + table + "' refers to rows that are gone");
    }
  }

  private long checkNodes() {
    long count = 0;
    long last = 0;
    while (true) {
      List<Map.Entry<Long, Node>> page =
          database.query(
              "SELECT " + Nodes.COLUMNS + ", id FROM nodes n WHERE id > ? ORDER BY id LIMIT ?",
              row -> Map.entry(row.getLong(7), Nodes.read(row)),
              last,
              PAGE_ROWS);
      if (page.isEmpty()) {
        return count;
      }
      for (Map.Entry<Long, Node> row : page) {
        Node node = row.getValue();
        last = row.getKey();
        count++;
        if (!node.isSound()) {
          String runs = runs("SELECT DISTINCT run FROM links WHERE node = ?", last);
          damaged("the " + node.type() + " node " + node.id() + runs + " does not match its hash");
        }
      }
    }
  }

  private void checkFiles(Runnable step) {
    List<String> page = hashesAfter("");
    while (!page.isEmpty()) {
      List<String> unsound =
          page.parallelStream()
              .filter(
                  hash -> {
                    step.run();
                    return !archive.blobs.isSound(hash);
                  })
              .toList();
      unsound.forEach(this::mend);
      page = hashesAfter(page.get(page.size() - 1));
    }
  }

  private List<String> hashesAfter(String hash) {
    return database.texts(
        "SELECT DISTINCT sha256 FROM files WHERE sha256 > ? AND stored ORDER BY sha256 LIMIT ?",
        hash,
        PAGE_ROWS);
  }

  private void mend(String hash) {
    List<ArchivedFile> uses =
        database.query(RunFiles.SELECT + "WHERE sha256 = ? AND stored", RunFiles::read, hash);
    if (repair && uses.stream().anyMatch(archive.blobs::restore)) {
      restored++;
    } else if (!uses.isEmpty()) {
      String runs = runs("SELECT DISTINCT run FROM files WHERE sha256 = ? AND stored", hash);
      String state = archive.blobs.has(hash) ? " does not match its hash" : " is missing";
      String original = repair ? ", and its original has changed or gone" : "";
      String message = "the copy of " + uses.get(0).name() + runs + state + original;
      report(ArchiveCodes.DAMAGED, archive.blobs.path(hash).toString(), message);
    }
  }

  private void checkOriginals() {
    for (ArchivedFile file : database.query(RunFiles.SELECT + "WHERE NOT stored", RunFiles::read)) {
      if (!archive.blobs.has(file.sha256()) && !file.originalIsIntact()) {
        report(ArchiveCodes.FILE_NOT_KEPT, file.source(), RunFiles.NOT_KEPT);
      }
    }
  }

  private int spareFiles() {
    Path root = archive.blobs.root();
    if (!Files.isDirectory(root)) {
      return 0;
    }
    List<Path> spare;
    try (Stream<Path> all = Files.walk(root, 2)) {
      spare = all.filter(this::isSpare).toList();
    } catch (IOException e) {
      throw TextCodes.cannotRead(root.toString(), e);
    } catch (UncheckedIOException e) {
      throw TextCodes.cannotRead(root.toString(), new IOException(e.getMessage(), e));
    }
    if (repair) {
      database.change(() -> spare.stream().filter(this::isSpare).forEach(archive.blobs::delete));
    }
    return spare.size();
  }

  private boolean isSpare(Path file) {
    if (file.toString().endsWith(Blobs.TEMPORARY)) {
      return file.toFile().lastModified() < Instant.now().minus(ABANDONED).toEpochMilli();
    }
    String hash = file.equals(archive.blobs.root()) ? null : Blobs.hashOf(file);
    return hash != null && !archive.files().isUsed(hash);
  }

  private String runs(String sql, Object argument) {
    List<String> ids = database.texts(sql + " ORDER BY run LIMIT 20", argument);
    String noun = ids.size() == 1 ? " of run " : " of runs ";
    return ids.isEmpty() ? "" : noun + Words.clipped(String.join(", ", ids), 40);
  }

  private void damaged(String message) {
    report(ArchiveCodes.DAMAGED, archive.folder().resolve(Archive.DATABASE).toString(), message);
  }

  private void report(DiagnosticCode code, String file, String message) {
    problems.add(code.at(file, Span.NONE, message));
  }
}
