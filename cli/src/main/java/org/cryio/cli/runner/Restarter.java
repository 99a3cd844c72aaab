package org.cryio.cli.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.Event;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.Link;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.output.Log;
import org.cryio.parameters.DeckDocument;
import org.cryio.run.Cause;
import org.cryio.run.ExitCode;
import org.cryio.run.FoundRun;
import org.cryio.run.RunInputs;
import org.cryio.run.internal.PreparedRuns;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.DataReader;
import org.jspecify.annotations.Nullable;

/** Makes a new run from what the archive holds of a failed one, following a {@link RestartPlan}. */
public final class Restarter {
  /** The new run, and how it differs from the failed one. */
  public record Restarted(RunRow run, List<String> changes) {}

  private record Ready(Calculation calculation, Submitter submitter, List<String> changes) {}

  private final Archive archive;
  private final Shell shell;
  private final @Nullable String codeLabel;
  private final Allocation asked;

  /** The code and resources are the failed run's, except for those given here. */
  public Restarter(Archive archive, Shell shell, @Nullable String codeLabel, Allocation asked) {
    this.archive = archive;
    this.shell = shell;
    this.codeLabel = codeLabel;
    this.asked = asked;
  }

  /** Returns whether a run failed, and was not stopped on purpose. */
  public static boolean isWorthRetrying(RunRow run) {
    Integer code = run.facts().exitCode();
    return run.state() == RunState.FINISHED
        && code != null
        && code != 0
        && code != ExitCode.TESTGEOM.number();
  }

  public List<String> preview(RunRow failed) {
    Cause cause = curableCause(failed);
    try (Remains remains = new Remains(archive, failed)) {
      return prepare(failed, cause, remains).changes();
    }
  }

  /** Stages the new run and records it as created; {@link #start} starts it. */
  public Restarted create(RunRow failed) {
    Cause cause = curableCause(failed);
    try (Remains remains = new Remains(archive, failed)) {
      Ready ready = prepare(failed, cause, remains);
      RunRow created = ready.submitter().create(ready.calculation(), failed.description(), failed);
      archive
          .jobs()
          .note(
              created.id(),
              Event.now(
                  "restart", "of run " + failed.id() + ": " + String.join("; ", ready.changes())));
      return new Restarted(created, ready.changes());
    }
  }

  /** Starts those of the runs that are only created, like ones as one batch, and returns all. */
  public List<RunRow> start(List<RunRow> runs, Consumer<Diagnostic> report) {
    Map<List<Object>, List<RunRow>> batches = new LinkedHashMap<>();
    for (RunRow run : runs) {
      if (run.state() == RunState.CREATED) {
        Job job = Tracker.job(run);
        batches
            .computeIfAbsent(
                List.of(job.code(), allocation(job), workRoot(job)), key -> new ArrayList<>())
            .add(run);
      }
    }
    for (List<RunRow> batch : batches.values()) {
      Job job = Tracker.job(batch.get(0));
      new Submitter(archive, shell, code(batch.get(0)), allocation(job), workRoot(job))
          .start(batch, report);
    }
    return runs.stream().map(run -> archive.runs().get(run.id())).toList();
  }

  private Ready prepare(RunRow failed, Cause cause, Remains remains) {
    Job job = failed.job();
    Allocation earlier = allocation(job);
    Code code = code(failed);
    Allocation allocation =
        asked.orElse(code.scheduler() == Code.Queue.SLURM ? earlier : earlier.withoutScheduler());
    boolean otherwise =
        job == null
            || !job.code().equals(code.label())
            || allocation.tasks() != earlier.tasks()
            || !Objects.equals(allocation.partition(), earlier.partition());

    FoundRun found = remains.read();
    Log log = found == null ? null : found.run().log();
    Path deckFile = remains.file(ArchivedFile.DECK);
    String deckText =
        deckFile == null && log != null ? log.echoedDeck() : remains.text(ArchivedFile.DECK);
    if (deckText == null) {
      throw RestartPlan.decline(failed.id(), cause, "its deck is not known");
    }
    RunInputs inputs =
        found != null && (deckFile == null || found.inputs().parameters() != null)
            ? found.inputs()
            : PreparedRuns.inputs(
                Objects.requireNonNull(deckFile), remains.file(ArchivedFile.GEOMETRY));
    String fort34 = remains.text(ArchivedFile.GEOMETRY);
    Path wavefunction = remains.wavefunction();
    RestartPlan plan =
        new RestartPlan(
            new RestartPlan.Failure(
                failed.id(),
                cause,
                log,
                inputs,
                wavefunction == null
                    ? null
                    : String.valueOf(wavefunction.getFileName()).replaceFirst("\\.~\\w+~$", ""),
                fort34 != null,
                otherwise || !Objects.equals(allocation.walltime(), earlier.walltime()),
                otherwise || !Objects.equals(allocation.memory(), earlier.memory())),
            DeckDocument.parse("the deck of run " + failed.id(), deckText));

    Map<String, Path> extras = remains.given();
    if (plan.takesWavefunction() && wavefunction != null) {
      extras.put(Calculation.GUESS, wavefunction);
    } else if (plan.deck().deck().scf().has("GUESSP") && !extras.containsKey(Calculation.GUESS)) {
      throw RestartPlan.decline(
          failed.id(), cause, "the wavefunction that it started from is not known");
    }
    List<String> changes = new ArrayList<>(plan.changes());
    for (RunRow sibling : archive.runs().restartsOf(failed)) {
      changes.add("leave aside run " + sibling.id() + ", which continues this run already");
    }
    allocation.slurmOptions().stream()
        .filter(option -> !earlier.slurmOptions().contains(option))
        .forEach(option -> changes.add("ask for " + option));
    return new Ready(
        new Calculation(
            failed.label(),
            remains.folder(),
            plan.deck().text(),
            plan.geometry() != null ? plan.geometry() : fort34,
            extras,
            remains.kindNames(),
            plan.takesWavefunction() ? Map.of(Link.WF_FOLDER, failed.uuid()) : Map.of()),
        new Submitter(archive, shell, code, allocation, job == null ? null : workRoot(job)),
        changes);
  }

  private static Path workRoot(Job job) {
    return Path.of(job.folder()).resolveSibling("");
  }

  private static Cause curableCause(RunRow run) {
    if (run.state().isActive()) {
      throw RunnerCodes.RUN_STATE.refuse("run " + run.id() + " is still " + run.state().id());
    }
    // A run that the scheduler refused is as good as cancelled: other resources may be granted.
    Cause cause =
        run.state() == RunState.KILLED
            ? Cause.CANCELLED
            : Arrays.stream(Cause.values())
                .filter(known -> known.word().equals(run.facts().cause()))
                .findFirst()
                .orElse(Cause.UNKNOWN);
    RestartPlan.requireCurable(run.id(), cause);
    return cause;
  }

  private Code code(RunRow failed) {
    if (codeLabel == null && failed.job() == null) {
      throw RunnerCodes.UNKNOWN_CODE.refuse(
          "run " + failed.id() + " was imported, so say with --code what is to run it");
    }
    return new Codes(archive).get(codeLabel != null ? codeLabel : Tracker.job(failed).code());
  }

  private static Allocation allocation(@Nullable Job job) {
    String json = job == null ? null : job.options().get(Submitter.ALLOCATION);
    return json == null
        ? Allocation.NONE
        : Allocation.read(DataReader.json("the job's options", json));
  }
}
