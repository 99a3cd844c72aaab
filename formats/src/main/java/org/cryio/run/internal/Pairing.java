package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.run.RunFile;
import org.cryio.run.RunFile.Role;

/** The files that have been given to one run, and those that were refused. */
final class Pairing {
  private final Map<Path, RunFile> files = new LinkedHashMap<>();
  private final Map<Path, String> doubts = new LinkedHashMap<>();

  /** Gives the run a file, unless it has it already. */
  void add(Item item, Role role, String evidence) {
    add(new RunFile(item.path(), role, evidence));
  }

  void add(RunFile file) {
    files.putIfAbsent(file.path(), file);
  }

  /** Records why a file whose name or place suggests this run was left out. */
  void doubt(Item item, String reason) {
    doubts.putIfAbsent(item.path(), reason);
  }

  boolean isDecided(Item item) {
    return files.containsKey(item.path()) || doubts.containsKey(item.path());
  }

  List<RunFile> files() {
    return new ArrayList<>(files.values());
  }

  Map<Path, String> doubts() {
    doubts.keySet().removeAll(files.keySet());
    return doubts;
  }
}
