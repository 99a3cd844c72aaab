package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.run.Cause;
import org.cryio.run.Evidence;
import org.cryio.run.Listing;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.Skipped;
import org.cryio.text.CryioException;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Reads logs and run folders into {@link Run}s. */
public final class RunFormat {
  private RunFormat() {}

  /** Reads a log and judges it by itself, without a look at its neighbours. */
  public static Run read(Input input, FileKind kind, ReadOptions options) {
    return new LogRuns(input, options).alone();
  }

  /** Reads a folder: its main log in full, and the outcome of any other. */
  public static Run readFolder(Path folder, ReadOptions options) {
    return read(folder, null, options);
  }

  /** Reads a folder whose log has a known name, and counts as one whatever it holds. */
  public static Run readFolder(Path folder, String logName, ReadOptions options) {
    return read(folder, folder.resolve(logName), options);
  }

  private static Run read(Path path, @Nullable Path knownLog, ReadOptions options) {
    Listing listing = TreeWalk.single(path);
    for (Skipped problem : listing.problems()) {
      if (problem.path().equals(path)) {
        return Run.withoutLog(
            Outcome.of(
                Cause.FOLDER_UNREADABLE, new Evidence(path.toString(), 0, problem.detail())));
      }
    }
    Folder folder = new Folder(path, listing.entries(), knownLog);
    Item known = knownLog == null ? null : folder.contents().find(knownLog);
    Item main = known != null ? known : folder.contents().mainLog();
    if (main == null) {
      return Run.withoutLog(noLog(path, folder));
    }
    List<Run.Other> others = new ArrayList<>();
    for (Item log : folder.contents().logs()) {
      if (log != main) {
        others.add(new Run.Other(log.path().toString(), outcome(log, folder)));
      }
    }
    return asFolder(LogRuns.read(main.path(), options).within(main.path(), () -> folder), others);
  }

  static Run asFolder(Run run, List<Run.Other> others) {
    return new Run(
        FileKind.RUN,
        run.outcome(),
        run.logFile(),
        run.log(),
        run.properties(),
        run.laterRuns(),
        others);
  }

  private static Outcome outcome(Item log, Folder folder) {
    try {
      return LogRuns.read(log.path(), ReadOptions.DEFAULTS)
          .within(log.path(), () -> folder)
          .outcome();
    } catch (CryioException e) {
      return Outcome.of(
          Cause.TRUNCATED, new Evidence(log.path().toString(), 0, e.diagnostic().message()));
    }
  }

  private static Outcome noLog(Path path, Folder folder) {
    List<String> notes = new ArrayList<>();
    folder
        .jobFiles()
        .unattributed()
        .forEach(found -> notes.add("the job left: " + found.evidence()));
    folder.contents().of(Item.FileType.UNREADABLE).stream()
        .limit(3)
        .forEach(item -> notes.add(item.path() + " cannot be read: " + item.detail()));
    int files = folder.contents().items().size();
    String seen =
        files == 0
            ? "it holds no file"
            : files == 1 ? "its one file is no log" : "none of its " + files + " files is a log";
    return new Outcome(Cause.NO_LOG, new Evidence(path.toString(), 0, seen), notes);
  }
}
