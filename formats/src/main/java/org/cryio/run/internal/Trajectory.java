package org.cryio.run.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.geometry.GeometryFile;
import org.cryio.output.Log;
import org.cryio.output.OptimisationStep;
import org.cryio.output.internal.LogEdits;
import org.cryio.run.Evidence;
import org.cryio.run.RunFile;
import org.cryio.run.RunFile.Role;
import org.cryio.run.internal.StepSet.Step;
import org.cryio.structure.Structure;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Completes a log's optimisation from the step files that are its own. */
final class Trajectory {
  /** A step file this much older than the one before it is left from an earlier run. */
  private static final long STALE_MILLIS = 60_000;

  private static final double SAME_VOLUME = 1e-5;

  private final Path path;
  private final ReadOptions options;
  private final Map<Integer, OptimisationStep> points = new TreeMap<>();
  private final List<RunFile> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final boolean open;
  private final int firstPoint;
  private final int lastEnergy;
  private Log log;
  private @Nullable Evidence damage;

  /** Whether the files' energies hold the same terms as any that the log has. */
  private boolean comparable;

  private Trajectory(Log log, Path path, ReadOptions options) {
    this.path = path;
    this.log = log;
    this.options = options;
    log.optimisation().forEach(step -> points.put(step.point(), step));
    open = Verdicts.isOpenEnded(log) && log.ending().optimisationEnds().isEmpty();
    firstPoint = points.keySet().stream().findFirst().orElse(1);
    lastEnergy =
        points.values().stream()
            .filter(step -> step.energy() != null)
            .mapToInt(OptimisationStep::point)
            .max()
            .orElse(0);
  }

  /**
   * Looks for a run's steps in a folder.
   *
   * @param last whether no other run of crystal follows it in its log
   */
  static Trajectory of(Log log, Path path, boolean last, Folder folder, ReadOptions options) {
    Trajectory trajectory = new Trajectory(log, path, options);
    if (log.optimisation().isEmpty() && !trajectory.open) {
      return trajectory;
    }
    StepSet named = folder.stepsNamedAfter(path);
    if (named != null
        && trajectory.take(named.read(), last ? "in a folder named after the log" : null)) {
      return trajectory;
    }
    for (StepSet set : folder.unnamedSteps()) {
      boolean alone = last && folder.contents().of(Item.FileType.LOG).size() == 1;
      if (trajectory.take(set.shared(), alone ? "the only log in the folder" : null)) {
        break;
      }
    }
    return trajectory;
  }

  /**
   * Takes a set if its content fits, or if its place says so and nothing readable is against it.
   */
  private boolean take(List<Step> steps, @Nullable String place) {
    Step first =
        steps.stream()
            .filter(step -> step.point() >= firstPoint && step.geometry() != null)
            .findFirst()
            .orElse(null);
    GeometryFile start = first == null ? null : first.geometry();
    String evidence;
    if (first == null || start == null) {
      evidence = points.isEmpty() ? null : place;
    } else if (Likeness.sameEnergy(start.energy(), energyAt(first.point()))) {
      comparable = true;
      evidence = "its energy is that of the log's point";
    } else {
      evidence =
          place != null
                  && (lastEnergy > 0 || outlastsLog(steps))
                  && startsAlike(first.point(), start)
              ? place + ", and the geometry fits"
              : null;
    }
    if (evidence != null) {
      add(steps, evidence);
    }
    return evidence != null;
  }

  private boolean startsAlike(int point, GeometryFile geometry) {
    boolean energyDiffers = geometry.energy() != null && energyAt(point) != null;
    if (energyDiffers && !Likeness.hasCorrections(log)) {
      return false;
    }
    comparable = lastEnergy == 0 && !Likeness.hasCorrections(log);
    Structure initial = log.initialStructure();
    return initial != null
        && (point == 1
            ? Likeness.sameGeometry(geometry.structure(), initial)
            : Likeness.sameAtoms(geometry.structure(), initial));
  }

  /** With no energy to compare, only its time tells a step from that of an earlier attempt. */
  private boolean outlastsLog(List<Step> steps) {
    try {
      long written = Files.getLastModifiedTime(path).toMillis();
      return open && steps.get(steps.size() - 1).file().modifiedMillis() >= written - STALE_MILLIS;
    } catch (IOException e) {
      return false;
    }
  }

  private void add(List<Step> steps, String evidence) {
    long newest = Long.MIN_VALUE + STALE_MILLIS;
    boolean overwritten = false;
    for (Step step : steps) {
      boolean beyond = step.point() > lastEnergy;
      GeometryFile geometry = step.geometry();
      if (beyond
          && (overwritten
              || !(open || points.containsKey(step.point()))
              || step.file().modifiedMillis() < newest - STALE_MILLIS)) {
        break;
      } else if (step.point() < firstPoint) {
        continue;
      } else if (geometry == null) {
        damage = damage == null ? step.damage() : damage;
      } else if (!fits(step.point(), geometry)) {
        // A rejected step writes no file, so an earlier run's stays under its number.
        OptimisationStep own = points.get(step.point());
        overwritten |= own == null || !own.rejected();
        continue;
      } else if (beyond && open) {
        extend(step, geometry);
      } else {
        attach(step.point(), geometry.structure());
      }
      newest = Math.max(newest, step.file().modifiedMillis());
      files.add(new RunFile(step.file().path(), Role.STEP, evidence));
    }
    log = LogEdits.withSteps(log, List.copyOf(points.values()));
  }

  private boolean fits(int point, GeometryFile geometry) {
    Structure initial = log.initialStructure();
    Double energy = energyAt(point);
    OptimisationStep step = points.get(point);
    Double volume = step == null ? null : step.volume();
    return (volume == null || Math.abs(geometry.structure().volume() / volume - 1) < SAME_VOLUME)
        && (initial == null || Likeness.sameAtoms(geometry.structure(), initial))
        && (!comparable || energy == null || Likeness.sameEnergy(geometry.energy(), energy));
  }

  private @Nullable Double energyAt(int point) {
    OptimisationStep step = points.get(point);
    return step == null ? null : step.energy();
  }

  private void attach(int point, Structure structure) {
    OptimisationStep step = points.get(point);
    if (step != null && options.trajectory()) {
      points.put(point, StepSet.withStructure(step, structure));
    }
  }

  /** Adds a point that the log, whose buffer was lost with the job, does not show. */
  private void extend(Step step, GeometryFile geometry) {
    Structure structure = geometry.structure();
    Double energy = comparable ? geometry.energy() : null;
    points.put(step.point(), StepSet.point(step.point(), energy, structure, options.trajectory()));
    notes.clear();
    if (energy == null) {
      notes.add(
          "the energies of step files up to "
              + step.file().path()
              + " are left out: they may lack terms that the log's have");
    } else {
      log = LogEdits.reaching(log, step.point(), energy, structure, geometry.symmetry());
      notes.add("the last energy and geometry are those of " + step.file().path());
      if (lastEnergy == 0) {
        notes.add(
            "the log stops before its first energy, so any dispersion or gCP term may be missing");
      }
    }
  }

  Log log() {
    return log;
  }

  List<RunFile> files() {
    return files;
  }

  List<String> notes() {
    return notes;
  }

  /** Returns what is wrong with the first step file that cannot be read, or null. */
  @Nullable Evidence damage() {
    return damage;
  }
}
