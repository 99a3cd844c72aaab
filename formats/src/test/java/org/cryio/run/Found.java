package org.cryio.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that immigration reports of a tree, by paths from its root. */
final class Found {
  final Map<String, FoundRun> runs = new TreeMap<>();
  final Map<String, Skipped> skipped = new TreeMap<>();
  private final Path root;

  Found(Path root) {
    this.root = root;
    Immigration.find(
        root, run -> runs.put(name(run.log()), run), file -> skipped.put(name(file.path()), file));
  }

  private String name(Path path) {
    return root.relativize(path).toString().replace('\\', '/');
  }

  /** Returns "ROLE name" for each file of a run but its log. */
  List<String> files(String log) {
    List<String> files = new ArrayList<>();
    runs.get(log).files().stream()
        .skip(1)
        .forEach(file -> files.add(file.role() + " " + name(file.path())));
    return files;
  }

  RunInputs inputs(String log) {
    return runs.get(log).inputs();
  }
}
