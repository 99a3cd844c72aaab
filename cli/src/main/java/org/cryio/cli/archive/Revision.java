package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Joins what the archive has of a run with what its folder holds now. Folders get tidied, and decks
 * get edited for the next job, so what has since gone or been overwritten stays as it was archived.
 */
final class Revision {
  private static final String SUPERSEDED = "superseded";

  /** The roles of the files that, beside the log, settle a run's outcome and results. */
  private static final Set<String> WITNESSES = Set.of(ArchivedFile.SCHEDULER, "error", "step");

  private final RunContent kept;
  private final RunContent incoming;
  private final boolean grown;
  private final Map<String, ArchivedFile> files = new LinkedHashMap<>();
  private final List<String> changes = new ArrayList<>();
  private final RunContent content;

  /**
   * @param grown whether the incoming log is longer; otherwise it is the same
   * @param startsWith whether a file begins with all of another
   */
  Revision(
      RunContent kept,
      RunContent incoming,
      boolean grown,
      BiPredicate<ArchivedFile, ArchivedFile> startsWith) {
    this.kept = kept;
    this.incoming = incoming;
    this.grown = grown;
    if (!Objects.equals(kept.source(), incoming.source())) {
      changes.add("moved from " + kept.source());
    }
    for (ArchivedFile file : kept.files()) {
      boolean renamed = incoming.files().stream().anyMatch(now -> isRenamed(file, now));
      if (!renamed) {
        files.put(file.name(), file);
      }
    }
    for (ArchivedFile file : incoming.files()) {
      take(file, startsWith);
    }
    List<ArchivedFile> lost = new ArrayList<>(files.values());
    lost.removeIf(file -> incoming.files().stream().anyMatch(now -> isSame(file, now)));
    boolean ownInputs = lost.stream().anyMatch(ArchivedFile::isInput);
    boolean ownResults = !grown && lost.stream().anyMatch(file -> WITNESSES.contains(file.role()));
    List<Link> links = links(ownInputs, ownResults);
    if (changes.isEmpty() && !keys(links).equals(keys(kept.links()))) {
      changes.add("read again, with other results");
    }
    Facts facts = ownResults ? kept.facts() : incoming.facts();
    content = new RunContent(incoming.source(), facts, links, List.copyOf(files.values()));
  }

  RunContent content() {
    return content;
  }

  /** Returns what differs from the archived run, in words; empty if nothing does. */
  List<String> changes() {
    return changes;
  }

  private void take(ArchivedFile file, BiPredicate<ArchivedFile, ArchivedFile> startsWith) {
    String name = file.name();
    ArchivedFile old = files.get(name);
    if (old == null) {
      changes.add(name + " is new");
    } else if (isSame(old, file)) {
      if (file.stored() && !old.stored()) {
        changes.add(name + " was copied");
      }
      files.put(name, file.as(name, old.role(), old.evidence(), old.stored() || file.stored()));
      return;
    } else if (old.isInput()) {
      // An optimisation writes its result over its fort.34.
      if (grown && !file.isInput()) {
        changes.add(name + " was written over; the new one is " + setAside(file, file.role()));
      }
      return;
    } else if (startsWith.test(file, old)) {
      changes.add(name + " grew from " + old.size() + " to " + file.size() + " bytes");
    } else if (grown) {
      changes.add(name + " changed");
    } else if (old.role().startsWith("properties")) {
      changes.add(name + " changed; the earlier one is " + setAside(old, SUPERSEDED));
    } else {
      return;
    }
    files.put(name, file);
  }

  private String setAside(ArchivedFile file, String role) {
    ArchivedFile aside = file.aside(role);
    files.put(aside.name(), aside);
    return aside.name();
  }

  private List<Link> links(boolean ownInputs, boolean ownResults) {
    RunContent inputs = ownInputs ? kept : incoming;
    List<Link> links = new ArrayList<>();
    inputs.links().stream().filter(Link::isInput).forEach(links::add);
    for (Link link : (ownInputs ? incoming : kept).links()) {
      if (link.isInput() && inputs.node(link.direction(), link.label()) == null) {
        links.add(link);
      }
    }
    (ownResults ? kept : incoming).links().stream().filter(l -> !l.isInput()).forEach(links::add);
    return links;
  }

  private static Set<String> keys(List<Link> links) {
    return links.stream()
        .filter(link -> !link.isDerived())
        .map(link -> link.direction() + link.fullLabel() + link.node().hash)
        .collect(Collectors.toSet());
  }

  private static boolean isSame(ArchivedFile one, ArchivedFile other) {
    return one.name().equals(other.name()) && one.sha256().equals(other.sha256());
  }

  /** A run has one log, under the name that it has now. */
  private static boolean isRenamed(ArchivedFile old, ArchivedFile now) {
    return old.role().equals(ArchivedFile.LOG)
        && now.role().equals(ArchivedFile.LOG)
        && !old.name().equals(now.name());
  }
}
