package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.Event;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.cli.runner.Scheduler.Phase;
import org.cryio.cli.runner.Scheduler.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Brings runs up to date from their schedulers and folders. There is no daemon: any command does
 * this.
 */
public final class Tracker {
  /** The job option that says that the user stopped the run. */
  static final String KILLED = "killed";

  private final Archive archive;
  private final Shell shell;
  private final Map<Code.Queue, Scheduler> schedulers = new HashMap<>();

  public Tracker(Archive archive, Shell shell) {
    this.archive = archive;
    this.shell = shell;
  }

  /** Moves each of these runs on as far as it has come, asking each scheduler once. */
  public void refresh(List<RunRow> runs) {
    for (Code.Queue queue : Code.Queue.values()) {
      Map<RunRow, Job> jobs = new LinkedHashMap<>();
      Map<String, Path> folders = new HashMap<>();
      for (RunRow run : runs) {
        if (run.state().isActive() && run.job() != null && queue(run.job()) == queue) {
          Job job = withId(run.job());
          jobs.put(run, job);
          if (job.id() != null) {
            folders.put(job.id(), Path.of(job.folder()));
          }
        }
      }
      Map<String, Standing> standings =
          folders.isEmpty() ? Map.of() : scheduler(queue).standings(folders);
      jobs.forEach(
          (run, job) -> update(run, job, job.id() == null ? null : standings.get(job.id())));
    }
  }

  private void update(RunRow run, Job job, @Nullable Standing standing) {
    Path folder = Path.of(job.folder());
    if (standing == null) {
      // The scheduler is out of reach, or never had the job: only the folder can tell.
      boolean abandoned =
          job.id() == null && (job.options().containsKey(KILLED) || !Files.isDirectory(folder));
      if (abandoned || Files.exists(folder.resolve(JobScript.ENDED))) {
        new Collector(archive, run, job).collect("");
      }
    } else if (standing.phase() == Phase.ENDED) {
      new Collector(archive, run, job).collect(standing.verdict());
    } else {
      RunState state = standing.phase() == Phase.QUEUED ? RunState.QUEUED : RunState.RUNNING;
      if (state != run.state()) {
        archive.jobs().advance(run.id(), state, job, "as " + job.scheduler() + " job " + job.id());
      }
    }
  }

  /** Asks the scheduler to stop a run. It ends as killed when it is next seen to have stopped. */
  public RunRow kill(RunRow run) {
    if (!run.state().isActive() || run.job() == null) {
      throw RunnerCodes.RUN_STATE.refuse("run " + run.id() + " has ended already");
    }
    Job job = withId(run.job());
    Map<String, String> options = new HashMap<>(job.options());
    options.put(KILLED, "true");
    // Marked first, since another process may see the job end before this one does.
    archive
        .jobs()
        .update(run.id(), new Job(job.code(), job.scheduler(), job.id(), job.folder(), options));
    try {
      if (job.id() != null) {
        scheduler(queue(job)).cancel(job.id(), Path.of(job.folder()));
      }
    } catch (RuntimeException e) {
      archive.jobs().update(run.id(), job);
      throw e;
    }
    archive.jobs().note(run.id(), Event.now("kill", "asked to stop"));
    return archive.runs().get(run.id());
  }

  private Scheduler scheduler(Code.Queue queue) {
    return schedulers.computeIfAbsent(queue, absent -> Scheduler.of(queue, shell));
  }

  static Code.Queue queue(Job job) {
    return Code.Queue.valueOf(job.scheduler().toUpperCase(Locale.ROOT));
  }

  static Job job(RunRow run) {
    return Objects.requireNonNull(run.job());
  }

  /** If cryio was killed while submitting, the id is only in the note that the script leaves. */
  private static Job withId(Job job) {
    String id = job.id() != null ? null : note(Path.of(job.folder(), JobScript.STARTED));
    return id == null || !id.matches("\\d+(_\\d+|@.*)?") ? job : job.withId(id);
  }

  /** Returns the text of one of the script's notes, or null if it has not been written in full. */
  static @Nullable String note(Path file) {
    try {
      String text = Files.readString(file);
      return text.endsWith("\n") ? text.strip() : null;
    } catch (IOException e) {
      return null;
    }
  }
}
