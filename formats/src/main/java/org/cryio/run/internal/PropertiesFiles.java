package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.cryio.output.Log;
import org.cryio.properties.PropertiesResults;
import org.cryio.properties.PropertiesResults.Wavefunction;
import org.cryio.run.Run;
import org.cryio.run.RunFile.Role;
import org.cryio.run.internal.Item.FileType;
import org.cryio.text.CryioException;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Attaches the logs, decks and data of the properties program to the run that they came from. */
final class PropertiesFiles {
  private final Contents contents;
  private final Map<Item, Wavefunction> sources = new HashMap<>();
  private final NavigableMap<Double, List<Item>> byEnergy = new TreeMap<>();

  /** Logs of properties by the stem of the log of crystal that their names begin with. */
  private final Map<String, List<Item>> byParentStem = new HashMap<>();

  private final Map<Item, String> parentStems = new HashMap<>();
  private final Map<String, List<Item>> decksAbove = new HashMap<>();
  private final List<Item> unnamed = new ArrayList<>();

  PropertiesFiles(List<Contents> places) {
    contents = places.get(0);
    contents.of(FileType.PROPERTIES_LOG).forEach(this::index);
    for (Item item : contents.items()) {
      if (role(item) != null && contents.logsNaming(item).isEmpty()) {
        String parent = parentStem(item);
        (parent == null ? unnamed : byParentStem.computeIfAbsent(parent, key -> new ArrayList<>()))
            .add(item);
      }
    }
    for (Contents above : places.subList(1, places.size())) {
      above.of(FileType.PROPERTIES_DECK).stream()
          .filter(deck -> above.logsNaming(deck).isEmpty())
          .forEach(
              deck -> decksAbove.computeIfAbsent(deck.stem(), key -> new ArrayList<>()).add(deck));
    }
  }

  private void index(Item log) {
    Wavefunction source = source(log);
    String parent = parentStem(log);
    if (parent != null) {
      parentStems.put(log, parent);
      byParentStem.computeIfAbsent(parent, key -> new ArrayList<>()).add(log);
    }
    if (source != null && source.energy() != null) {
      sources.put(log, source);
      byEnergy.computeIfAbsent(source.energy(), key -> new ArrayList<>()).add(log);
    }
  }

  private static @Nullable Wavefunction source(Item log) {
    try {
      PropertiesResults results =
          LogRuns.read(log.path(), ReadOptions.DEFAULTS).alone().properties();
      return results == null ? null : results.wavefunction();
    } catch (CryioException e) {
      // Reading it as a run of its own reports this.
      return null;
    }
  }

  /**
   * Returns the longest stem of a log of crystal that a name begins with: mgo for mgo_band.outp.
   */
  private @Nullable String parentStem(Item item) {
    String name = item.name();
    for (int end = name.length() - 1; end > 0; end--) {
      if ("._-".indexOf(name.charAt(end)) >= 0
          && contents.logsWithStem(name.substring(0, end)).stream()
              .anyMatch(log -> log.type() == FileType.LOG)) {
        return name.substring(0, end);
      }
    }
    return null;
  }

  /** Pairs what came from a run of crystal, and returns the logs of properties among it. */
  List<Item> pair(Item item, Run run, Energies energies, Pairing pairing) {
    Log log = Objects.requireNonNull(run.log());
    List<Item> children = new ArrayList<>();
    for (Item child : energies.lookUp(byEnergy)) {
      if (hasTitle(child, log.results().header().title()) && !isNamedAfterTwin(child, item)) {
        pairing.add(child, Role.PROPERTIES_LOG, "it repeats the run's title and total energy");
        children.add(child);
      }
    }
    List<Item> prefixed =
        contents.isLatestWithItsStem(item)
            ? byParentStem.getOrDefault(item.stem(), List.of())
            : List.of();
    for (Item child : prefixed) {
      if (child.isLog() && !pairing.isDecided(child) && fitsBlindly(child, log, energies)) {
        pairing.add(child, Role.PROPERTIES_LOG, "named after the log, with its title and counts");
        children.add(child);
      }
    }
    children.forEach(child -> pairOwnFiles(child, pairing));
    if (contents.isLatestWithItsStem(item) && !hasNamesake(item)) {
      contents
          .namedAfter(item)
          .forEach(file -> pairByContent(file, run, "same stem", true, pairing));
    }
    prefixed.forEach(file -> pairByContent(file, run, "named after the log", false, pairing));
    if (contents.isOnlyOfItsProgram(item)) {
      unnamed.forEach(
          file -> pairByContent(file, run, "beside the only log", hasWritten(run, file), pairing));
    }
    return children;
  }

  /** Files that share a stem with a log of properties go where that log goes. */
  private boolean hasNamesake(Item log) {
    return contents.logsWithStem(log.stem()).stream()
        .anyMatch(other -> other.type() == FileType.PROPERTIES_LOG);
  }

  /** A log with a run of properties appended accounts for the files that the program names. */
  private static boolean hasWritten(Run run, Item file) {
    return Names.isScratch(file.name())
        && run.laterRuns().stream().anyMatch(later -> later.kind() == FileKind.PROPERTIES);
  }

  private boolean hasTitle(Item child, @Nullable String title) {
    Wavefunction source = sources.get(child);
    return source != null
        && title != null
        && LogHead.titleKey(source.title()).equals(LogHead.titleKey(title));
  }

  /** A repeated run has the same energy, and then the name decides. */
  private boolean isNamedAfterTwin(Item child, Item log) {
    String parent = parentStems.get(child);
    return parent != null
        && !parent.equals(log.stem())
        && contents.logsWithStem(parent).stream()
            .anyMatch(twin -> twin.head().title().equals(log.head().title()));
  }

  /** The log of an optimisation with dispersion never prints the energy that fort.9 holds. */
  private boolean fitsBlindly(Item child, Log log, Energies energies) {
    Wavefunction source = sources.get(child);
    return source != null
        && source.energy() != null
        && ((Likeness.hasCorrections(log) && !log.optimisation().isEmpty())
            || log.results().method().smearing() != null)
        && energies.isNear(source.energy())
        && hasTitle(child, log.results().header().title())
        && Objects.equals(source.nAo(), log.results().calculation().nAo());
  }

  /** Pairs the deck and the data of a log of properties. */
  void pairOwnFiles(Item log, Pairing pairing) {
    String evidence = "the stem of " + log.name();
    if (contents.isLatestWithItsStem(log)) {
      contents.namedAfter(log).forEach(file -> add(file, evidence, pairing));
      decksAbove.getOrDefault(log.stem(), List.of()).forEach(file -> add(file, evidence, pairing));
    }
    if (contents.isOnlyOfItsProgram(log)) {
      unnamed.stream()
          .filter(file -> Names.isScratch(file.name()) || file.name().equals("INPUT"))
          .forEach(file -> add(file, "beside the only log of properties", pairing));
    }
  }

  /** Pairs a file unless its numbers are another run's; a weak name needs them to agree. */
  private static void pairByContent(
      Item file, Run run, String place, boolean trusted, Pairing pairing) {
    if (role(file) == null || pairing.isDecided(file)) {
      return;
    }
    DataFit fit = file.type() == FileType.PROPERTIES_DATA ? DataFit.of(file, run) : DataFit.UNKNOWN;
    if (fit.agrees()) {
      add(file, place + ", and " + fit.reason(), pairing);
    } else if (fit.equals(DataFit.UNKNOWN) && trusted) {
      add(file, place, pairing);
    } else if (!fit.equals(DataFit.UNKNOWN) && trusted) {
      pairing.doubt(file, fit.reason());
    }
  }

  private static void add(Item file, String evidence, Pairing pairing) {
    Role role = role(file);
    if (role != null) {
      pairing.add(file, role, evidence);
    }
  }

  private static @Nullable Role role(Item file) {
    return switch (file.type()) {
      case PROPERTIES_DECK -> Role.PROPERTIES_DECK;
      case PROPERTIES_DATA -> Role.PROPERTIES_DATA;
      default -> null;
    };
  }
}
