package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cryio.geometry.GeometryFile;
import org.cryio.output.Log;
import org.cryio.run.RunInputs;
import org.cryio.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Rebuilds a run's inputs from its deck, its fort.34 and its log. */
final class InputRebuilder {
  private InputRebuilder() {}

  static RunInputs rebuild(
      Log log, @Nullable RunDeck deck, @Nullable GeometryFile geometry, Map<Path, String> doubts) {
    List<String> notes = new ArrayList<>();
    Structure structure = log.initialStructure();
    return new RunInputs(null, structure, log.symmetry(), null, List.of(), notes);
  }
}
