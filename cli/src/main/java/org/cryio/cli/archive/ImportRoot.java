package org.cryio.cli.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.run.FoundRun;
import org.cryio.run.Listing;
import org.cryio.run.RunFile.Role;

/**
 * A place that an import starts from: a tree, or the files that were named in one folder. Those are
 * taken together, since pairing each of {@code *.out} apart would take quadratic time.
 *
 * @param named each named file's tally; empty for a tree
 */
record ImportRoot(Path path, ImportTally tally, Map<Path, ImportTally> named) {
  /** Returns the roots of these paths, whose tallies are given in the same order. */
  static List<ImportRoot> of(List<Path> paths, List<ImportTally> tallies) {
    List<ImportRoot> roots = new ArrayList<>();
    Map<Path, ImportRoot> byFolder = new HashMap<>();
    for (int i = 0; i < paths.size(); i++) {
      Path path = SourcePaths.resolved(paths.get(i));
      ImportRoot root = new ImportRoot(path, tallies.get(i), new HashMap<>());
      ImportRoot first = null;
      if (Files.isRegularFile(path)) {
        first = byFolder.putIfAbsent(path.resolveSibling(""), root);
        (first == null ? root : first).named.putIfAbsent(path, root.tally);
      }
      if (first == null) {
        roots.add(root);
      }
    }
    return roots;
  }

  boolean isTree() {
    return named.isEmpty();
  }

  /** Returns the listing to read, without the problems of the walk. */
  Listing toRead(Listing walked) {
    Path only = named.size() > 1 ? null : walked.only();
    return new Listing(walked.folder(), walked.entries(), only, List.of());
  }

  boolean wants(Path file) {
    return isTree() || named.containsKey(file);
  }

  /** A properties log brings the run that it belongs to. */
  boolean wants(FoundRun run) {
    return run.files().stream()
        .anyMatch(
            file ->
                (file.role() == Role.LOG || file.role() == Role.PROPERTIES_LOG)
                    && wants(file.path()));
  }

  ImportTally tallyOf(Path file) {
    return named.getOrDefault(file, tally);
  }
}
