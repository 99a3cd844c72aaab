package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.geometry.GeometryFile;
import org.cryio.output.Log;
import org.cryio.run.RunFile.Role;
import org.cryio.run.internal.Item.FileType;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.jspecify.annotations.Nullable;

/** Pairs fort.34 files with their runs. A name proposes a file, and its content gives its role. */
final class GeometryFiles {
  private record Fit(Role role, String evidence) {}

  private static final int MOST_CANDIDATES = 8;

  /** In Å and degrees: the log prints the input cell with five decimals. */
  private static final double CELL_TOLERANCE = 1e-4;

  private final Contents contents;
  private final Map<String, List<Item>> byStem = new HashMap<>();
  private final List<Item> unnamed = new ArrayList<>();
  private final Map<Item, GeometryFile> unnamedRead = new HashMap<>();

  GeometryFiles(List<Contents> places) {
    contents = places.get(0);
    for (Contents place : places) {
      for (Item item : place.of(FileType.GEOMETRY)) {
        List<Item> logs = place.logsNaming(item);
        for (String stem :
            logs.isEmpty() ? Names.stems(item.name()) : List.of(logs.get(0).stem())) {
          byStem.computeIfAbsent(stem, key -> new ArrayList<>()).add(item);
        }
        if (place == contents
            && logs.isEmpty()
            && item.name().contains("fort.34")
            && unnamed.size() < MOST_CANDIDATES) {
          unnamed.add(item);
        }
      }
    }
  }

  /** Pairs a run's geometry files, and returns the one that it read, if that is still there. */
  @Nullable GeometryFile pair(
      Item item, Log log, @Nullable RunDeck deck, Energies energies, Pairing pairing) {
    if (byStem.isEmpty()) {
      return null;
    }
    GeometryFile input = null;
    for (Map.Entry<Item, String> candidate : candidates(item, deck).entrySet()) {
      Item file = candidate.getKey();
      boolean expected = !unnamed.contains(file) || contents.isOnlyOfItsProgram(item);
      try {
        GeometryFile geometry = read(file);
        Fit fit = input == null ? asInput(geometry, item, log, deck, expected) : null;
        input = fit != null ? geometry : input;
        fit = fit != null ? fit : asOutput(geometry, log, energies);
        if (fit != null) {
          pairing.add(file, fit.role(), candidate.getValue() + ", and " + fit.evidence());
        } else if (expected) {
          pairing.doubt(file, "its geometry is neither the log's first nor its last");
        }
      } catch (CryioException e) {
        if (expected) {
          pairing.doubt(file, e.diagnostic().message());
        }
      }
    }
    return input;
  }

  private GeometryFile read(Item file) {
    return unnamed.contains(file)
        ? unnamedRead.computeIfAbsent(file, key -> StepSet.geometry(key.path()))
        : StepSet.geometry(file.path());
  }

  private static @Nullable Fit asInput(
      GeometryFile file, Item item, Log log, @Nullable RunDeck deck, boolean expected) {
    boolean external =
        log.results().setup().externalGeometry() || (deck != null && deck.isExternal());
    if (!external || hasLastEnergy(file, log)) {
      return null;
    } else if (log.initialStructure() == null) {
      return expected ? new Fit(Role.INPUT_GEOMETRY, "the log shows no geometry against it") : null;
    }
    boolean first = Likeness.sameGeometry(file.structure(), log.initialStructure());
    if (deck == null || !deck.hasEdits()) {
      return first ? new Fit(Role.INPUT_GEOMETRY, "it holds the log's first geometry") : null;
    }
    // EXTPRT writes the edited geometry over the input.
    boolean overwritten = first && deck.deck().geometry().has("EXTPRT");
    boolean cell = (expected || first) && hasCell(file.structure(), item.head().inputCell());
    return cell && !overwritten
        ? new Fit(Role.INPUT_GEOMETRY, "it has the cell that the log read")
        : null;
  }

  private static @Nullable Fit asOutput(GeometryFile file, Log log, Energies energies) {
    if (hasLastEnergy(file, log)) {
      return new Fit(Role.OUTPUT_GEOMETRY, "it holds the log's last energy");
    } else if (Likeness.sameGeometry(file.structure(), log.structure())) {
      return new Fit(Role.OUTPUT_GEOMETRY, "it holds the log's last geometry");
    } else if (Likeness.sameGeometry(file.structure(), log.initialStructure())) {
      return new Fit(Role.OTHER, "it holds the log's first geometry");
    }
    return energies.contains(file.energy())
        ? new Fit(Role.OTHER, "it holds the energy of one of the log's points")
        : null;
  }

  private static boolean hasLastEnergy(GeometryFile file, Log log) {
    return !log.optimisation().isEmpty()
        && Likeness.sameEnergy(file.energy(), log.results().energy());
  }

  private Map<Item, String> candidates(Item log, @Nullable RunDeck deck) {
    Map<Item, String> candidates = new LinkedHashMap<>();
    propose(log.stem(), "same stem", candidates);
    Item deckFile = deck == null ? null : deck.file();
    if (deckFile != null) {
      propose(deckFile.stem(), "the stem of the deck", candidates);
    }
    unnamed.forEach(file -> candidates.put(file, "named fort.34"));
    if (candidates.isEmpty()) {
      log.head().names().stream()
          .sorted()
          .forEach(name -> propose(Names.stem(name), "the stem that the log names", candidates));
    }
    return candidates;
  }

  private void propose(String stem, String place, Map<Item, String> candidates) {
    byStem.getOrDefault(stem, List.of()).stream()
        .limit(MOST_CANDIDATES)
        .forEach(file -> candidates.putIfAbsent(file, place));
  }

  private static boolean hasCell(Structure structure, List<Double> cell) {
    Mat3 m = structure.lattice();
    double[] own = {
      m.a().length(),
      m.b().length(),
      m.c().length(),
      m.b().angle(m.c()),
      m.a().angle(m.c()),
      m.a().angle(m.b())
    };
    for (int i = 0; i < cell.size(); i++) {
      if (Math.abs(own[i] - cell.get(i)) > CELL_TOLERANCE) {
        return false;
      }
    }
    return !cell.isEmpty();
  }
}
