package org.cryio.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.archive.Families.Family;
import org.cryio.cli.archive.Families.Member;
import org.cryio.cli.archive.Filing.Action;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;

/**
 * Copies other archives into one, with no duplicates. A merge that was cut short can be repeated.
 */
public final class Merger {
  /** What one archive brought; a run that is among the problems was left out. */
  public record Merged(int added, int updated, int unchanged, List<Diagnostic> problems) {}

  private record Incoming(RunRow row, RunContent content, List<Event> events) {}

  private static final int BATCH_RUNS = 250;

  private final Archive target;
  private final Runnable step;

  public Merger(Archive target) {
    this(target, () -> {});
  }

  /** Makes a merger that calls {@code step} after each run. */
  public Merger(Archive target, Runnable step) {
    this.target = target;
    this.step = step;
  }

  /** Copies an archive's runs, families and codes, and leaves it as it is. */
  public Merged merge(Archive source) {
    List<Diagnostic> problems = new ArrayList<>();
    Map<Action, Integer> counts = new EnumMap<>(Action.class);
    Runnable copyStamps = new FolderStamps(source).copyingTo(new FolderStamps(target));
    Filing filing = new Filing(target, false);
    List<Incoming> batch = after(source, 0);
    while (!batch.isEmpty()) {
      List<Incoming> whole =
          batch.stream().filter(run -> copyFiles(source, run, problems)).toList();
      target.database.change(
          () -> {
            for (Incoming run : whole) {
              Action action = filing.merged(run.row(), run.content(), run.events()).action();
              counts.merge(action, 1, Integer::sum);
            }
          });
      filing.tidy();
      batch = after(source, batch.get(batch.size() - 1).row().id());
    }
    if (problems.isEmpty()) {
      copyStamps.run();
    }
    source.families().all().forEach(family -> copyFamily(source, family, problems));
    source.codes().all().forEach((label, code) -> copyCode(source, label, code, problems));
    return new Merged(
        counts.getOrDefault(Action.ADDED, 0),
        counts.getOrDefault(Action.UPDATED, 0),
        counts.getOrDefault(Action.UNCHANGED, 0),
        problems);
  }

  private static List<Incoming> after(Archive source, long id) {
    Runs runs = source.runs();
    return source.database.read(
        () ->
            runs.where("WHERE id > ? ORDER BY id LIMIT ?", id, BATCH_RUNS).stream()
                .map(row -> new Incoming(row, runs.content(row), runs.events(row)))
                .toList());
  }

  /** Checks a run against its hashes on the way, so that damage does not spread. */
  private boolean copyFiles(Archive source, Incoming run, List<Diagnostic> problems) {
    step.run();
    List<String> damaged = new ArrayList<>();
    for (Link link : run.content().links()) {
      if (!link.node().isSound()) {
        damaged.add(link.fullLabel());
      }
    }
    for (ArchivedFile file : run.content().files()) {
      if (file.stored() && !target.blobs.has(file.sha256()) && !copy(source, file)) {
        damaged.add(file.name());
      }
    }
    if (!damaged.isEmpty()) {
      String message =
          "run "
              + run.row().id()
              + " was left out; missing or damaged: "
              + String.join(", ", damaged);
      problems.add(ArchiveCodes.DAMAGED.at(source.folder().toString(), Span.NONE, message));
    }
    return damaged.isEmpty();
  }

  private boolean copy(Archive source, ArchivedFile file) {
    try (InputStream in = source.blobs.open(file.sha256())) {
      return target.blobs.put(in, null).sha256().equals(file.sha256());
    } catch (IOException e) {
      return false;
    }
  }

  private void copyFamily(Archive source, Family family, List<Diagnostic> problems) {
    Families families = target.families();
    List<Member> incoming = source.families().members(family.name());
    target.database.change(
        () -> {
          List<Member> held = families.members(family.name());
          families.describe(family.name(), held.isEmpty() ? family.description() : null);
          for (Member member : incoming) {
            Member own =
                held.stream()
                    .filter(one -> one.element().equals(member.element()))
                    .findFirst()
                    .orElse(null);
            if (own == null) {
              families.put(family.name(), member);
            } else if (!own.node().hash.equals(member.node().hash)) {
              String what =
                  "the " + member.element() + " set of the family '" + family.name() + "'";
              problems.add(conflict(source, what));
            }
          }
        });
  }

  private void copyCode(Archive source, String label, Node code, List<Diagnostic> problems) {
    Node own = target.codes().add(label, code) ? code : target.codes().find(label);
    if (own != null && !own.hash.equals(code.hash)) {
      problems.add(conflict(source, "the code '" + label + "'"));
    }
  }

  private static Diagnostic conflict(Archive source, String what) {
    return ArchiveCodes.MERGE_CONFLICT.at(
        source.folder().toString(), Span.NONE, what + " differs here, and was not copied");
  }
}
