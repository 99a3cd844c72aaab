package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.FileUtils;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.Event;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.cli.runner.Scheduler.Phase;
import org.cryio.cli.runner.Scheduler.Standing;
import org.cryio.text.CryioException;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Letters;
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

  /**
   * Moves each of these runs on as far as it has come, asking each scheduler once. A run that
   * cannot be stored holds up no other; its problem is thrown at the end.
   */
  public void refresh(List<RunRow> runs) {
    CryioException problem = null;
    for (Code.Queue queue : Code.Queue.values()) {
      Map<RunRow, Job> jobs = new LinkedHashMap<>();
      Map<Path, String> ids = new HashMap<>();
      for (RunRow run : runs) {
        if (run.state().isActive() && run.job() != null && queue(run.job()) == queue) {
          Job job = withId(run.job());
          jobs.put(run, job);
          if (job.id() != null) {
            ids.put(Path.of(job.folder()), job.id());
          }
        }
      }
      Map<Path, Standing> standings = ids.isEmpty() ? Map.of() : scheduler(queue).standings(ids);
      for (Map.Entry<RunRow, Job> entry : jobs.entrySet()) {
        try {
          update(
              entry.getKey(), entry.getValue(), standings.get(Path.of(entry.getValue().folder())));
        } catch (CryioException e) {
          problem = problem == null ? e : problem;
        }
      }
    }
    if (problem != null) {
      throw problem;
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
      new Collector(archive, run, withId(job)).collect(standing.verdict());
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
    Job job = run.job();
    Path folder = Path.of(job.folder());
    Map<String, String> options = new HashMap<>(job.options());
    options.put(KILLED, "true");
    // Marked first, since another process may see the job end before this one does.
    archive
        .jobs()
        .update(run.id(), new Job(job.code(), job.scheduler(), job.id(), job.folder(), options));
    try {
      // The script gives its id and then looks for this file, so one of the two sees the other.
      if (Files.isDirectory(folder)) {
        AtomicFiles.write(folder.resolve(JobScript.CANCELLED), "");
      }
      String id = withId(job).id();
      if (id != null) {
        scheduler(queue(job)).cancel(id, folder);
      }
    } catch (RuntimeException e) {
      FileUtils.deleteQuietly(folder.resolve(JobScript.CANCELLED).toFile());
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
    return Code.Queue.valueOf(Letters.upper(job.scheduler()));
  }

  static Job job(RunRow run) {
    return Objects.requireNonNull(run.job());
  }

  /**
   * The script's note has the id of a job on this machine once it runs, and that of any job if
   * cryio was killed while submitting it.
   */
  static Job withId(Job job) {
    boolean settled = job.id() != null && queue(job) == Code.Queue.SLURM;
    String id = settled ? null : note(Path.of(job.folder(), JobScript.STARTED));
    return id == null
            || !id.matches(queue(job) == Code.Queue.SLURM ? "\\d+(_\\d+)?" : "\\d{1,18}@.*")
        ? job
        : job.withId(id);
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
