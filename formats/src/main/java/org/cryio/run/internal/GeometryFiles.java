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

  /** Pairs a run's geometry files, and returns the one that holds its initial structure, if any. */
  @Nullable GeometryFile pair(Item item, Log log, @Nullable RunDeck deck, Pairing pairing) {
    if (byStem.isEmpty()) {
      return null;
    }
    boolean external =
        log.results().setup().externalGeometry() || (deck != null && deck.isExternal());
    GeometryFile input = null;
    for (Map.Entry<Item, String> candidate : candidates(item, deck).entrySet()) {
      Item file = candidate.getKey();
      String place = candidate.getValue();
      boolean expected = !unnamed.contains(file) || contents.isOnlyOfItsProgram(item);
      try {
        GeometryFile geometry =
            unnamed.contains(file)
                ? unnamedRead.computeIfAbsent(file, key -> StepSet.geometry(key.path()))
                : StepSet.geometry(file.path());
        Structure structure = geometry.structure();
        boolean written =
            !log.optimisation().isEmpty()
                && Likeness.sameEnergy(geometry.energy(), log.results().energy());
        if (external
            && input == null
            && !written
            && Likeness.sameGeometry(structure, log.initialStructure())) {
          input = geometry;
          pairing.add(file, Role.INPUT_GEOMETRY, place + ", and it holds the log's first geometry");
        } else if (written || Likeness.sameGeometry(structure, log.structure())) {
          pairing.add(
              file,
              Role.OUTPUT_GEOMETRY,
              place + ", and it holds the log's last " + (written ? "energy" : "geometry"));
        } else if (external
            && expected
            && (deck == null || deck.hasEdits())
            && hasCell(structure, item.head().inputCell())) {
          pairing.add(file, Role.INPUT_GEOMETRY, place + ", and it has the cell that the log read");
        } else if (external && expected && log.initialStructure() == null) {
          input = input == null && deck != null && !deck.hasEdits() ? geometry : input;
          pairing.add(file, Role.INPUT_GEOMETRY, place + "; the log shows no geometry to compare");
        } else if (Likeness.sameGeometry(structure, log.initialStructure())) {
          pairing.add(
              file, Role.OUTPUT_GEOMETRY, place + ", and it holds the log's first geometry");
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
