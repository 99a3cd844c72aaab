package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.run.Listing;
import org.jspecify.annotations.Nullable;

/**
 * One folder, shared by all its runs. Each part is read once, when a run first needs it, so that
 * the work is linear in the number of runs. Safe to use from many threads.
 */
final class Folder {
  private final Lazy<Contents> contents;
  private final Lazy<JobFiles> jobFiles = new Lazy<>(() -> new JobFiles(contents()));
  private final Map<String, StepSet> stepsByStem = new LinkedHashMap<>();
  private final List<StepSet> unnamedSteps = new ArrayList<>();

  /** Takes the entries of the folder itself and of its step folders, and ignores the others. */
  Folder(Path path, List<Listing.Entry> entries, @Nullable Path knownLog) {
    List<Listing.Entry> files = new ArrayList<>();
    Map<Path, List<Listing.Entry>> steps = new LinkedHashMap<>();
    for (Listing.Entry entry : entries) {
      Path parent = TreeWalk.folderOf(entry.path());
      boolean own = parent.equals(path);
      boolean inStepFolder = Names.isStepFolder(Names.plain(parent));
      if (own || (inStepFolder && TreeWalk.folderOf(parent).equals(path))) {
        if (Names.stepNumber(Names.plain(entry.path()), !own) > 0) {
          steps.computeIfAbsent(parent, key -> new ArrayList<>()).add(entry);
        } else if (own) {
          files.add(entry);
        }
      }
    }
    steps.forEach(
        (parent, members) -> {
          StepSet set = new StepSet(members);
          String name = Names.plain(parent);
          if (parent.equals(path) || Names.extension(name).isEmpty()) {
            unnamedSteps.add(set);
          } else {
            stepsByStem.put(Names.stem(name), set);
          }
        });
    contents = new Lazy<>(() -> new Contents(files, knownLog));
  }

  Contents contents() {
    return contents.get();
  }

  JobFiles jobFiles() {
    return jobFiles.get();
  }

  /** Returns the steps in a folder that is named after a log, such as job.optstory, or null. */
  @Nullable StepSet stepsNamedAfter(Path log) {
    return stepsByStem.get(Names.stem(Names.plain(log)));
  }

  /** Returns the steps that lie loose, or in a folder whose name says nothing of their run. */
  List<StepSet> unnamedSteps() {
    return unnamedSteps;
  }
}
