package org.cryio.cli.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.CodeShelf;
import org.cryio.cli.archive.Event;
import org.cryio.cli.archive.Facts;
import org.cryio.cli.archive.Intake;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.Link;
import org.cryio.cli.archive.Node;
import org.cryio.cli.archive.RunContent;
import org.cryio.cli.archive.RunFiles.Copy;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.run.Cause;
import org.cryio.run.RunInputs;
import org.cryio.run.internal.PreparedRuns;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Compression;
import org.jspecify.annotations.Nullable;

/** Gives each calculation a fresh working folder and a record in the archive, then starts it. */
public final class Submitter {
  /** The job option that holds the {@link Allocation}, as JSON. */
  static final String ALLOCATION = "allocation";

  /** The role of a staged file that is neither deck, geometry nor guess. */
  static final String EXTRA = "other";

  static final String STAGED = "staged by cryio";

  private final Archive archive;
  private final Shell shell;
  private final Code code;
  private final Allocation allocation;
  private final Path workRoot;

  /** Working folders are made in {@code workRoot}, or else in the archive. */
  public Submitter(
      Archive archive, Shell shell, Code code, Allocation allocation, @Nullable Path workRoot) {
    if (code.scheduler() == Code.Queue.DIRECT && allocation.needsScheduler()) {
      throw RunnerCodes.BAD_CODE.refuse(
          "the code '"
              + code.label()
              + "' runs on this machine, where --nodes, --walltime, --memory, --partition and --account have no effect");
    }
    this.archive = archive;
    this.shell = shell;
    this.code = code;
    this.allocation = allocation;
    this.workRoot =
        (workRoot != null ? workRoot : archive.folder().resolve(Archive.WORK))
            .toAbsolutePath()
            .normalize();
  }

  /** Returns the scripts that would be submitted, and changes nothing. */
  public String preview(List<Calculation> calculations) {
    String script = script(calculations.get(0), workRoot.resolve("UUID"));
    if (calculations.size() == 1 || code.scheduler() != Code.Queue.SLURM) {
      return script;
    }
    return JobScript.array(
            Math.min(calculations.size(), Slurm.ARRAY_SIZE), allocation, code.directives())
        + "\n# Each task's "
        + JobScript.FILE
        + ":\n"
        + script;
  }

  /** Stages a calculation and records it as created. */
  public RunRow create(Calculation calculation, String description, @Nullable RunRow restartOf) {
    UUID uuid = UUID.randomUUID();
    Path folder = workRoot.resolve(uuid.toString());
    try {
      RunContent staged = stage(calculation, folder);
      Map<String, String> options = new HashMap<>(Map.of(ALLOCATION, Json.compact(allocation)));
      if (calculation.geometry() != null
          && staged.node(Link.Direction.INPUT, Link.SYMMETRY) != null) {
        options.put(Collector.CHECK_SYMMETRY, "true");
      }
      Job job =
          new Job(
              code.label(),
              String.valueOf(Json.tree(code.scheduler())),
              null,
              folder.toString(),
              options);
      return archive.jobs().create(uuid, calculation.label(), description, job, restartOf, staged);
    } catch (CryioException e) {
      FileUtils.deleteQuietly(folder.toFile());
      throw e;
    }
  }

  private RunContent stage(Calculation calculation, Path folder) {
    boolean runcry = code.style() == Code.Style.RUNCRY;
    Path deck = folder.resolve(runcry ? JobScript.RUNCRY_JOB + ".d12" : "INPUT");
    Path geometry = null;
    List<ArchivedFile> files = new ArrayList<>();
    AtomicFiles.write(deck, calculation.deck());
    files.add(staged(deck, ArchivedFile.DECK));
    if (calculation.geometry() != null) {
      geometry = folder.resolve(runcry ? JobScript.RUNCRY_JOB + ".gui" : "fort.34");
      AtomicFiles.write(geometry, calculation.geometry());
      files.add(staged(geometry, ArchivedFile.GEOMETRY));
    }
    for (Map.Entry<String, Path> extra : calculation.extras().entrySet()) {
      boolean guess = extra.getKey().equals(Calculation.GUESS);
      Path target =
          folder.resolve(guess && runcry ? JobScript.RUNCRY_GUESS + ".f9" : extra.getKey());
      AtomicFiles.write(target, out -> Compression.copyExpanded(extra.getValue(), out));
      files.add(staged(target, guess ? ArchivedFile.GUESS : EXTRA));
    }
    AtomicFiles.write(folder.resolve(JobScript.FILE), script(calculation, folder));

    RunInputs inputs =
        KindNaming.applied(PreparedRuns.inputs(deck, geometry), calculation.kindNames());
    List<Link> links = new ArrayList<>(Intake.inputs(inputs));
    links.add(Link.input(Link.CODE, CodeShelf.node(code.label(), code)));
    calculation.origins().forEach((label, uuid) -> origin(label, uuid, links));
    Facts facts =
        Facts.planned(
            inputs.structure() == null ? null : inputs.structure().formula(),
            calculation.deck().lines().findFirst().orElse("").strip());
    return new RunContent(folder.resolve(JobScript.LOG).toString(), facts, links, files);
  }

  /** Links to what an earlier run gave this one, if that run is in this archive. */
  private void origin(String label, String uuid, List<Link> links) {
    RunRow earlier = archive.runs().find(uuid);
    String output = label.equals(Link.WF_FOLDER) ? Link.REMOTE_FOLDER : Link.STRUCTURE;
    Node node =
        earlier == null
            ? null
            : archive.runs().content(earlier).node(Link.Direction.OUTPUT, output);
    if (node != null) {
      links.add(Link.input(label, node));
    }
  }

  /**
   * Starts created runs, on Slurm as job arrays, and returns them as they then are. Those that the
   * scheduler refuses end as killed, and the reason is reported.
   */
  public List<RunRow> start(List<RunRow> runs, Consumer<Diagnostic> report) {
    int together = code.scheduler() == Code.Queue.SLURM ? Slurm.ARRAY_SIZE : runs.size();
    for (int from = 0; from < runs.size(); from += together) {
      List<RunRow> batch = runs.subList(from, Math.min(runs.size(), from + together));
      List<Path> folders = batch.stream().map(run -> Path.of(Tracker.job(run).folder())).toList();
      List<String> ids;
      try {
        ids = Scheduler.of(code.scheduler(), shell).start(folders, allocation, code.directives());
      } catch (CryioException refused) {
        batch.forEach(run -> abandon(run, refused));
        report.accept(refused.diagnostic());
        continue;
      }
      for (int i = 0; i < batch.size(); i++) {
        Job queued = Tracker.job(batch.get(i)).withId(ids.get(i));
        Job job = Tracker.withId(queued);
        RunState state = job.equals(queued) ? RunState.QUEUED : RunState.RUNNING;
        archive
            .jobs()
            .advance(batch.get(i).id(), state, job, "as " + job.scheduler() + " job " + job.id());
      }
    }
    return runs.stream().map(run -> archive.runs().get(run.id())).toList();
  }

  private void abandon(RunRow run, CryioException refused) {
    Cause cause = Cause.NO_LOG;
    Facts facts =
        run.facts()
            .withOutcome(cause.exitCode().number(), cause.exitCode().message(), cause.word());
    archive.jobs().note(run.id(), Event.now("refused", refused.diagnostic().message()));
    archive
        .jobs()
        .finish(
            run.id(),
            RunState.KILLED,
            new RunContent(null, facts, List.of(), List.of()),
            "never started");
  }

  private String script(Calculation calculation, Path folder) {
    return JobScript.calculation(
        code, allocation, folder, calculation.extras().containsKey(Calculation.GUESS));
  }

  /** Inputs are always copied into the archive, since CRYSTAL writes over several of them. */
  private ArchivedFile staged(Path file, String role) {
    return archive.files().take(file, String.valueOf(file.getFileName()), role, STAGED, Copy.ALL);
  }
}
