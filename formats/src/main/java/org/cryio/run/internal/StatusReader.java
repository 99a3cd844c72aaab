package org.cryio.run.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cryio.run.Run;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;

/**
 * Judges logs together with the files beside them. It remembers the folders that it has seen, so
 * make a new one to see later changes. Safe to use from many threads.
 */
public final class StatusReader {
  private static final int REMEMBERED_FOLDERS = 256;

  private final Map<Path, Lazy<Folder>> folders = new LinkedHashMap<>(16, 0.75f, true);

  /** Judges a log or a run folder. */
  public Run read(Path path, ReadOptions options) {
    if (Files.isDirectory(path)) {
      return RunFormat.readFolder(path, options);
    }
    try (Input input = Input.open(path)) {
      return read(input, options);
    }
  }

  /** Judges an open log; one that is a stream has no neighbours. */
  public Run read(Input input, ReadOptions options) {
    FileKind kind = Recogniser.require(input);
    if (kind != FileKind.STDOUT && kind != FileKind.PROPERTIES) {
      throw TextCodes.WRONG_KIND.refuse(
          input.name(), 0, "this is a " + kind.description() + ", not a log or a run folder");
    }
    LogRuns runs = new LogRuns(input, options);
    Path path = input.path();
    return path == null || !Files.isRegularFile(path)
        ? runs.alone()
        : runs.within(path, () -> folder(TreeWalk.folderOf(path)).get());
  }

  private synchronized Lazy<Folder> folder(Path path) {
    if (folders.size() >= REMEMBERED_FOLDERS && !folders.containsKey(path)) {
      folders.remove(folders.keySet().iterator().next());
    }
    return folders.computeIfAbsent(
        path, key -> new Lazy<>(() -> new Folder(key, TreeWalk.single(key).entries(), null)));
  }
}
