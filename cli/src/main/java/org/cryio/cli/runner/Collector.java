package org.cryio.cli.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.Intake;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.Link;
import org.cryio.cli.archive.Node;
import org.cryio.cli.archive.RunContent;
import org.cryio.cli.archive.RunFiles.Copy;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.geometry.internal.StructureData;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.output.Results;
import org.cryio.run.Cause;
import org.cryio.run.Evidence;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.RunFile;
import org.cryio.run.RunInputs;
import org.cryio.run.internal.PreparedRuns;
import org.cryio.run.internal.RunFormat;
import org.cryio.text.CryioException;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ended job's folder as an import would, adds what only the runner knows, and stores it.
 */
final class Collector {
  /** The job option that says that CRYSTAL must end up with the symmetry of the input. */
  static final String CHECK_SYMMETRY = "check_symmetry";

  /** Causes that say only that the run stopped, so that the scheduler's word explains more. */
  private static final Set<Cause> VAGUE =
      Set.of(
          Cause.NO_LOG,
          Cause.TRUNCATED,
          Cause.SIGNAL,
          Cause.CANCELLED,
          Cause.MPI_ABORT,
          Cause.SCF_ABNORMAL_END);

  private static final Map<String, Cause> VERDICTS =
      Map.of(
          "TIMEOUT", Cause.WALLTIME,
          "DEADLINE", Cause.WALLTIME,
          "OUT_OF_MEMORY", Cause.MEMORY,
          "CANCELLED", Cause.CANCELLED,
          "PREEMPTED", Cause.PREEMPTED,
          "NODE_FAIL", Cause.NODE_FAILURE,
          "BOOT_FAIL", Cause.NODE_FAILURE);

  private final Archive archive;
  private final RunRow row;
  private final Job job;
  private final Path folder;

  Collector(Archive archive, RunRow row, Job job) {
    this.archive = archive;
    this.row = row;
    this.job = job;
    folder = Path.of(job.folder());
  }

  /** Ends the run, given the scheduler's word for how the job ended, if it has one. */
  void collect(String verdict) {
    // Read again, since a kill may have been recorded after this row was.
    boolean stopped =
        Tracker.job(archive.runs().get(row.id())).options().containsKey(Tracker.KILLED)
            || verdict.equals("CANCELLED");
    FoundRun found = read();
    Run run = judged(found.run(), stopped ? "CANCELLED" : verdict);
    Outcome outcome = run.outcome();
    RunContent content =
        found.files().isEmpty()
            ? new RunContent(
                null,
                row.facts()
                    .withOutcome(outcome.exitCode(), outcome.exitMessage(), outcome.cause().word()),
                List.of(),
                List.of())
            : Intake.content(
                archive,
                new FoundRun(found.log(), run, found.files(), found.inputs()),
                Copy.ALL_BUT_LARGE_BINARY);
    if (run.log() == null || run.log().results().header().started() == null) {
      content =
          content.withFacts(
              row.facts()
                  .withOutcome(outcome.exitCode(), outcome.exitMessage(), outcome.cause().word()));
    }
    String message =
        outcome.exitCode()
            + " "
            + outcome.exitMessage()
            + (verdict.isEmpty() ? "" : "; Slurm says " + verdict);
    archive.jobs().update(row.id(), job);
    archive
        .jobs()
        .finish(
            row.id(),
            stopped && outcome.cause() == Cause.CANCELLED ? RunState.KILLED : RunState.FINISHED,
            content,
            message);
  }

  private FoundRun read() {
    Path log = folder.resolve(JobScript.LOG);
    FoundRun found;
    try {
      found = Immigration.readOne(log);
    } catch (CryioException noUsableLog) {
      Run run =
          Files.notExists(folder)
              ? Run.withoutLog(
                  Outcome.of(
                      Cause.WORKING_FOLDER_GONE, new Evidence(job.folder(), 0, "no such folder")))
              : Files.exists(log)
                  ? RunFormat.readFolder(folder, JobScript.LOG, ReadOptions.DEFAULTS)
                  : RunFormat.readFolder(folder, ReadOptions.DEFAULTS);
      found =
          new FoundRun(
              log, run, List.of(), new RunInputs(null, null, null, null, List.of(), List.of()));
    }
    List<RunFile> files = new ArrayList<>(found.files());
    claim(JobScript.LOG, RunFile.Role.LOG, files);
    claim(JobScript.STDOUT, RunFile.Role.SCHEDULER, files);
    claim(JobScript.STDERR, RunFile.Role.SCHEDULER, files);
    claim(JobScript.FILE, RunFile.Role.OTHER, files);
    return new FoundRun(log, found.run(), files, found.inputs());
  }

  private void claim(String name, RunFile.Role role, List<RunFile> files) {
    Path path = folder.resolve(name);
    if (Files.isRegularFile(path) && files.stream().noneMatch(file -> file.path().endsWith(name))) {
      files.add(new RunFile(path, role, "made by the job"));
    }
  }

  private Run judged(Run run, String verdict) {
    Cause cause = run.outcome().cause();
    Cause told = VERDICTS.get(verdict);
    String status = Tracker.note(folder.resolve(JobScript.ENDED));
    Log log = run.log();
    if (told != null && told != cause && VAGUE.contains(cause)) {
      return failed(run, told, new Evidence(JobScript.FILE, 0, "the job's state is " + verdict));
    } else if ((cause == Cause.NO_LOG || cause == Cause.TRUNCATED)
        && status != null
        && (log == null || log.results().header().started() == null)) {
      LogLine last = log == null ? new LogLine(0, "") : log.ending().lastLine();
      String said = last.text().isEmpty() ? "no output" : last.text();
      return status.equals("0")
          ? failed(
              run,
              last.text().isEmpty() ? Cause.NO_LOG : Cause.INVALID_OUTPUT,
              new Evidence(JobScript.LOG, last.line(), said))
          : failed(
              run,
              Cause.UNKNOWN,
              new Evidence(
                  JobScript.LOG,
                  last.line(),
                  said + " (the executable's status was " + status + ")"));
    }
    return log != null && run.outcome().finished() ? checked(run, log) : run;
  }

  /** A log that ends well must also give what the run was started for. */
  private Run checked(Run run, Log log) {
    Results results = log.results();
    // A restarted elastic or frequency run may never compute its undisplaced cell.
    boolean needsEnergy =
        log.elastic() == null
            && log.frequencies() == null
            && results.runType() != Results.RunType.EQUATION_OF_STATE
            && results.runType() != Results.RunType.TEST;
    if (needsEnergy && (results.energy() == null || results.energy().isNaN())) {
      return log.ending().lastScf() == null
          ? failed(
              run,
              Cause.MISSING_OUTPUT,
              new Evidence(JobScript.LOG, 0, "the log ends normally, but holds no energy"))
          : failed(run, Cause.INVALID_OUTPUT, evidence(log.ending().lastScf().line()));
    } else if (log.structure() == null) {
      return failed(
          run,
          Cause.MISSING_OUTPUT,
          new Evidence(JobScript.LOG, 0, "the log ends normally, but holds no geometry"));
    }
    Node given = inputSymmetry();
    return given == null
        ? run
        : PreparedRuns.checkSymmetry(run, StructureData.symmetry(given.data()));
  }

  private @Nullable Node inputSymmetry() {
    return job.options().containsKey(CHECK_SYMMETRY)
        ? archive.runs().content(row).node(Link.Direction.INPUT, Link.SYMMETRY)
        : null;
  }

  private static Evidence evidence(LogLine line) {
    return new Evidence(JobScript.LOG, line.line(), line.text());
  }

  private static Run failed(Run run, Cause cause, Evidence evidence) {
    return run.withOutcome(new Outcome(cause, evidence, run.outcome().notes()));
  }
}
