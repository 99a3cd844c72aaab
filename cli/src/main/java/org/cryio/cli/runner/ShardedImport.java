package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.cryio.cli.Console;
import org.cryio.cli.Progress;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.Merger;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.TextCodes;

/** Imports a tree as a Slurm array, a shard to a task, and merges the shards' archives. */
public final class ShardedImport {
  /** The most shards, which is the size of one array. */
  public static final int MOST_SHARDS = Slurm.ARRAY_SIZE;

  /** How many runs the merge added, updated and found unchanged, and what went wrong. */
  public record Result(
      int shards, int added, int updated, int unchanged, List<Diagnostic> problems) {
    public String text() {
      return "Merged "
          + shards
          + " shards: "
          + added
          + " runs added, "
          + updated
          + " updated, "
          + unchanged
          + " unchanged.";
    }
  }

  private static final String SHARD_ARCHIVE = "archive";

  private final Archive archive;
  private final Console console;
  private final Slurm slurm;

  public ShardedImport(Archive archive, Console console) {
    this.archive = archive;
    this.console = console;
    slurm = new Slurm(new Shell(console.environment()));
  }

  /** Runs {@code import} with these further arguments, whose paths are absolute, and waits. */
  public Result run(int shards, List<String> arguments, Allocation allocation) {
    Path base = archive.folder().resolve(Archive.WORK).resolve("import-" + UUID.randomUUID());
    List<Path> folders = new ArrayList<>();
    for (int shard = 1; shard <= shards; shard++) {
      Path folder = base.resolve("shard-" + shard);
      List<String> command =
          new ArrayList<>(
              List.of(
                  "import",
                  "--shard",
                  shard + "/" + shards,
                  "--archive",
                  folder.resolve(SHARD_ARCHIVE).toString()));
      command.addAll(arguments);
      AtomicFiles.write(
          folder.resolve(JobScript.FILE), JobScript.cryio(command, allocation, folder));
      folders.add(folder);
    }
    List<String> ids = slurm.start(folders, allocation, List.of());
    console
        .err()
        .println(
            "Submitted "
                + shards
                + " shards as Slurm job "
                + ids.get(0).replaceFirst("_.*", "")
                + ". If this wait is cut short, finish with:");
    console
        .err()
        .println(
            "  cryio archive merge --archive "
                + Shell.quote(archive.folder().toString())
                + " "
                + Shell.quote(base.toString())
                + "/shard-*/"
                + SHARD_ARCHIVE);
    Map<Path, String> active = new HashMap<>();
    for (int i = 0; i < shards; i++) {
      active.put(folders.get(i), ids.get(i));
    }
    await(active);
    Result result = merge(folders);
    try {
      if (result.problems().isEmpty()) {
        PathUtils.deleteDirectory(base);
      }
    } catch (IOException e) {
      console.report(TextCodes.cannotWrite(base.toString(), e).diagnostic());
    }
    return result;
  }

  private void await(Map<Path, String> active) {
    try (Progress progress = new Progress(console, "shards", active.size())) {
      for (long pause = 500;
          !active.isEmpty();
          pause = Math.min(Waiter.SLOWEST_POLL_MILLIS, pause * 9 / 8)) {
        Shell.pause(pause);
        slurm
            .standings(active)
            .forEach(
                (folder, standing) -> {
                  if (standing.phase() == Scheduler.Phase.ENDED) {
                    active.remove(folder);
                    progress.step();
                  }
                });
      }
    }
  }

  /** A shard that failed is merged too: what it stored is whole. */
  private Result merge(List<Path> folders) {
    List<Diagnostic> problems = new ArrayList<>();
    int added = 0;
    int updated = 0;
    int unchanged = 0;
    for (Path folder : folders) {
      if (!"0".equals(Tracker.note(folder.resolve(JobScript.ENDED)))) {
        problems.add(
            RunnerCodes.SHARD_FAILED.at(
                folder.resolve(JobScript.STDERR).toString(),
                Span.NONE,
                "this shard was stopped, or met files that it could not read"));
      }
      try (Archive shard = Archive.open(folder.resolve(SHARD_ARCHIVE))) {
        Merger.Merged merged = new Merger(archive).merge(shard);
        added += merged.added();
        updated += merged.updated();
        unchanged += merged.unchanged();
        problems.addAll(merged.problems());
      }
    }
    return new Result(folders.size(), added, updated, unchanged, problems);
  }
}
