package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.run.Listing;
import org.cryio.run.internal.Item.FileType;
import org.jspecify.annotations.Nullable;

/** The files of one folder by type, and by the log that each is named after. */
final class Contents {
  /** The log of a run that cryio started. */
  private static final String MAIN_LOG = "main.out";

  /** Orders logs by the start time that they print. */
  static final Comparator<Item> BY_START = Comparator.comparing(log -> log.head().started());

  private final List<Item> items = new ArrayList<>();
  private final List<Item> logs = new ArrayList<>();
  private final Map<FileType, List<Item>> byType = new EnumMap<>(FileType.class);
  private final Map<Path, Item> byPath = new HashMap<>();
  private final Map<String, List<Item>> logsByStem = new HashMap<>();
  private final Map<String, List<Item>> namedAfter = new HashMap<>();
  private final Map<Item, String> stemOfLog = new HashMap<>();
  private final Set<String> deckStems = new HashSet<>();

  /** Opens each file. A known log counts as one whatever it holds. */
  Contents(List<Listing.Entry> entries, @Nullable Path knownLog) {
    List<Item> found = entries.stream().map(Item::of).toList();
    Set<String> logStems = new HashSet<>();
    for (Item item : found) {
      if (item.isLog()) {
        logStems.add(item.stem());
      } else if (item.type() == FileType.DECK) {
        deckStems.add(item.stem());
      }
    }
    for (Item item : found) {
      // A parallel run can fail before its banner is written.
      boolean bareLog =
          item.type() == FileType.FRAGMENT
              && !logStems.contains(item.stem())
              && (logStems.isEmpty() || deckStems.contains(item.stem()));
      add(
          !item.isLog() && (bareLog || item.path().equals(knownLog))
              ? item.as(FileType.LOG)
              : item);
    }
    items.stream().filter(item -> !item.isLog()).forEach(this::fileUnderLog);
  }

  private void add(Item item) {
    items.add(item);
    byPath.put(item.path(), item);
    byType.computeIfAbsent(item.type(), key -> new ArrayList<>()).add(item);
    if (item.isLog()) {
      logs.add(item);
      logsByStem.computeIfAbsent(item.stem(), key -> new ArrayList<>()).add(item);
    }
  }

  private void fileUnderLog(Item item) {
    for (String stem : Names.stems(item.name())) {
      if (logsByStem.containsKey(stem)) {
        namedAfter.computeIfAbsent(stem, key -> new ArrayList<>()).add(item);
        stemOfLog.put(item, stem);
        return;
      }
    }
  }

  List<Item> items() {
    return items;
  }

  /** Returns the logs of both programs. */
  List<Item> logs() {
    return logs;
  }

  List<Item> of(FileType type) {
    return byType.getOrDefault(type, List.of());
  }

  @Nullable Item find(Path path) {
    return byPath.get(path);
  }

  List<Item> logsWithStem(String stem) {
    return logsByStem.getOrDefault(stem, List.of());
  }

  /** Returns the logs that a file is named after. */
  List<Item> logsNaming(Item file) {
    String stem = stemOfLog.get(file);
    return stem == null ? List.of() : logsWithStem(stem);
  }

  /** Returns the files, other than logs, that are named after a log. */
  List<Item> namedAfter(Item log) {
    return namedAfter.getOrDefault(log.stem(), List.of());
  }

  boolean hasDeckWithStem(String stem) {
    return deckStems.contains(stem);
  }

  /** Returns whether no other log of the same program is here. */
  boolean isOnlyOfItsProgram(Item log) {
    return of(log.type()).size() == 1;
  }

  /** Returns whether a log started after all others of its program and stem. */
  boolean isLatestWithItsStem(Item log) {
    return logsWithStem(log.stem()).stream()
        .noneMatch(
            other ->
                other != log && other.type() == log.type() && BY_START.compare(other, log) >= 0);
  }

  /** Returns the log that stands for the folder: main.out, or else the latest. */
  @Nullable Item mainLog() {
    List<Item> candidates = of(FileType.LOG).isEmpty() ? logs : of(FileType.LOG);
    return candidates.stream()
        .filter(log -> candidates.size() == 1 || log.name().equals(MAIN_LOG))
        .findFirst()
        .or(() -> candidates.stream().max(BY_START))
        .orElse(null);
  }
}
