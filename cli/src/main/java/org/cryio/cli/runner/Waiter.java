package org.cryio.cli.runner;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.jspecify.annotations.Nullable;

/** Waits for runs to end. */
public final class Waiter {
  private static final long TICK_MILLIS = 100;

  /** A scheduler is asked less and less often, to spare its controller. */
  static final long SLOWEST_POLL_MILLIS = 20_000;

  /** A run that has no job after this long lost its submitter. */
  private static final Duration SUBMISSION = Duration.ofMinutes(3);

  private final Archive archive;
  private final Tracker tracker;

  public Waiter(Archive archive, Shell shell) {
    this.archive = archive;
    tracker = new Tracker(archive, shell);
  }

  /**
   * Returns the runs as they are when all have ended, or when the time is up.
   *
   * @param progress where a single run's cycles and points are shown as they come, or else each
   *     run's end
   */
  public List<RunRow> await(
      List<RunRow> runs, @Nullable Duration patience, @Nullable PrintStream progress) {
    Job single = runs.size() == 1 && runs.get(0).state().isActive() ? runs.get(0).job() : null;
    Follower follower =
        single == null || progress == null
            ? null
            : new Follower(Path.of(single.folder(), JobScript.LOG), progress);
    long started = System.nanoTime();
    long nextPoll = 0;
    long endSeen = -1;
    List<RunRow> current = runs;
    while (true) {
      long waited = (System.nanoTime() - started) / 1_000_000;
      if (endSeen < 0
          && single != null
          && Files.exists(Path.of(single.folder(), JobScript.ENDED))) {
        endSeen = waited;
        nextPoll = waited;
      }
      boolean late = patience != null && waited >= patience.toMillis();
      if (waited >= nextPoll || late) {
        tracker.refresh(current);
        current =
            current.stream().map(run -> reread(run, single == null ? progress : null)).toList();
        nextPoll = waited + Math.min(SLOWEST_POLL_MILLIS, (waited - Math.max(endSeen, 0)) / 8);
      }
      boolean done = late || current.stream().noneMatch(Waiter::mayMoveOn);
      if (follower != null) {
        follower.look(done);
      }
      if (done) {
        return current;
      }
      Shell.pause(TICK_MILLIS);
    }
  }

  private RunRow reread(RunRow run, @Nullable PrintStream progress) {
    RunRow now = run.state().isActive() ? archive.runs().get(run.id()) : run;
    if (progress != null && run.state().isActive() && !now.state().isActive()) {
      progress.println(
          TextTable.printable("  run " + now.id() + " (" + now.label() + "): " + now.outcome()));
    }
    return now;
  }

  private static boolean mayMoveOn(RunRow run) {
    return run.state() == RunState.CREATED
        ? Instant.parse(run.ctime()).plus(SUBMISSION).isAfter(Instant.now())
        : run.state().isActive();
  }
}
