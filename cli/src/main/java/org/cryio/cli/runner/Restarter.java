package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.Event;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.Link;
import org.cryio.cli.archive.Node;
import org.cryio.cli.archive.RunContent;
import org.cryio.cli.archive.RunFiles;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.cryio.cli.archive.Unpacked;
import org.cryio.output.Log;
import org.cryio.parameters.DeckDocument;
import org.cryio.prediction.internal.External;
import org.cryio.run.Cause;
import org.cryio.run.ExitCode;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.RunInputs;
import org.cryio.run.internal.PreparedRuns;
import org.cryio.structure.Atom;
import org.cryio.text.CryioException;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.Input;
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
    try (Unpacked files = Unpacked.of(archive, failed)) {
      return prepare(failed, files.folder()).changes();
    }
  }

  public Restarted restart(RunRow failed) {
    try (Unpacked files = Unpacked.of(archive, failed)) {
      Ready ready = prepare(failed, files.folder());
      RunRow created = ready.submitter().create(ready.calculation(), failed.description(), failed);
      archive
          .jobs()
          .note(
              created.id(),
              Event.now(
                  "restart", "of run " + failed.id() + ": " + String.join("; ", ready.changes())));
      return new Restarted(ready.submitter().start(List.of(created)).get(0), ready.changes());
    }
  }

  private Ready prepare(RunRow failed, Path folder) {
    Cause cause = cause(failed);
    RunContent content = archive.runs().content(failed);
    Path deckFile = unpacked(content, ArchivedFile.DECK, folder);
    Path geometryFile = unpacked(content, ArchivedFile.GEOMETRY, folder);
    FoundRun found = read(unpacked(content, ArchivedFile.LOG, folder));
    Log log = found == null ? null : found.run().log();
    String deckText = deckFile != null ? text(deckFile) : log == null ? null : log.echoedDeck();
    if (deckText == null) {
      throw RestartPlan.decline(failed.id(), cause, "its deck is not known");
    }
    RunInputs inputs =
        found != null && (deckFile == null || found.inputs().parameters() != null)
            ? found.inputs()
            : PreparedRuns.inputs(Objects.requireNonNull(deckFile), geometryFile);

    Job job = failed.job();
    Allocation earlier = allocation(job);
    Code code = code(failed);
    Allocation allocation =
        code.scheduler() == Code.Queue.SLURM
            ? asked.orElse(earlier)
            : asked.orElse(earlier.withoutScheduler());
    boolean otherwise =
        job == null
            || !job.code().equals(code.label())
            || allocation.tasks() != earlier.tasks()
            || !Objects.equals(allocation.partition(), earlier.partition());
    Path wavefunction = wavefunction(failed, content, folder);
    RestartPlan plan =
        new RestartPlan(
            new RestartPlan.Failure(
                failed.id(),
                cause,
                log,
                inputs,
                wavefunction == null ? null : String.valueOf(wavefunction.getFileName()),
                otherwise || !Objects.equals(allocation.walltime(), earlier.walltime()),
                otherwise || !Objects.equals(allocation.memory(), earlier.memory())),
            DeckDocument.parse("the deck of run " + failed.id(), deckText));

    String geometry =
        plan.geometry() != null
            ? plan.geometry()
            : geometryFile == null ? null : text(geometryFile);
    Map<String, Path> extras = stagedBefore(content, folder);
    if (plan.takesWavefunction() && wavefunction != null) {
      extras.put(Calculation.GUESS, wavefunction);
    }
    if (External.isNeeded(plan.deck().deck()) && geometry == null) {
      throw RestartPlan.decline(failed.id(), cause, "its fort.34 is not known");
    } else if (plan.deck().deck().scf().has("GUESSP") && !extras.containsKey(Calculation.GUESS)) {
      throw RestartPlan.decline(
          failed.id(), cause, "the wavefunction that it started from is not known");
    }
    List<String> changes = new ArrayList<>(plan.changes());
    allocation.slurmOptions().stream()
        .filter(option -> !earlier.slurmOptions().contains(option))
        .forEach(option -> changes.add("ask for " + option));
    return new Ready(
        new Calculation(
            failed.label(), folder, plan.deck().text(), geometry, extras, kindNames(content)),
        new Submitter(
            archive,
            shell,
            code,
            allocation,
            job == null ? null : Path.of(job.folder()).getParent()),
        changes);
  }

  private static Cause cause(RunRow run) {
    if (run.state().isActive()) {
      throw RunnerCodes.RUN_STATE.refuse("run " + run.id() + " is still " + run.state().id());
    }
    return Arrays.stream(Cause.values())
        .filter(cause -> cause.word().equals(run.facts().cause()))
        .findFirst()
        .orElse(Cause.UNKNOWN);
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

  /**
   * Tries fort.9, then what SAVEWF saved, then the fort.20 that an optimisation writes at each
   * point.
   */
  private @Nullable Path wavefunction(RunRow failed, RunContent content, Path folder) {
    List<Path> candidates = new ArrayList<>();
    ArchivedFile guess = content.file(ArchivedFile.GUESS);
    for (ArchivedFile file : content.files()) {
      if (file.role().equals(ArchivedFile.WAVEFUNCTION)
          || (!file.equals(guess) && file.name().matches(".*(fort\\.|\\.f)(79|20)"))) {
        candidates.add(
            file.role().equals(ArchivedFile.WAVEFUNCTION) ? 0 : candidates.size(),
            fetched(file, folder));
      }
    }
    if (failed.job() != null && guess != null) {
      Path rewritten = Path.of(failed.job().folder(), Calculation.GUESS);
      if (differ(rewritten, fetched(guess, folder))) {
        candidates.add(rewritten);
      }
    }
    return candidates.stream().filter(FortranRecords::isWhole).findFirst().orElse(null);
  }

  /** Returns the files, other than the deck and fort.34, that the failed run was given. */
  private Map<String, Path> stagedBefore(RunContent content, Path folder) {
    Map<String, Path> extras = new LinkedHashMap<>();
    for (ArchivedFile file : content.files()) {
      boolean guess = file.role().equals(ArchivedFile.GUESS);
      if ((guess
              || (file.role().equals(Submitter.EXTRA) && file.evidence().equals(Submitter.STAGED)))
          && Files.exists(fetched(file, folder))) {
        extras.put(guess ? Calculation.GUESS : file.name(), fetched(file, folder));
      }
    }
    return extras;
  }

  /** A large file was only recorded; where its original has gone, the path leads to nothing. */
  private Path fetched(ArchivedFile file, Path folder) {
    Path target = RunFiles.target(folder, file);
    try {
      if (Files.notExists(target)) {
        archive.files().write(file, target);
      }
      return target;
    } catch (CryioException gone) {
      return target;
    }
  }

  private static boolean differ(Path a, Path b) {
    try {
      return Files.mismatch(a, b) >= 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static @Nullable Path unpacked(RunContent content, String role, Path folder) {
    ArchivedFile file = content.file(role);
    return file == null || !file.stored() ? null : RunFiles.target(folder, file);
  }

  private static @Nullable FoundRun read(@Nullable Path log) {
    try {
      return log == null ? null : Immigration.readOne(log);
    } catch (CryioException notALog) {
      return null;
    }
  }

  private static String text(Path file) {
    try (Input input = Input.open(file)) {
      return Calculation.plain(input.text());
    }
  }

  private static List<String> kindNames(RunContent content) {
    Node structure = content.node(Link.Direction.INPUT, Link.STRUCTURE);
    return structure == null
        ? List.of()
        : structure.structure().atoms().stream().map(Atom::kind).toList();
  }
}
