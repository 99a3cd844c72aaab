package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.internal.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * The two nuclei of a cell that lie closest together.
 *
 * @param first a label, from 1
 * @param second a label, the same for an atom and its own periodic image
 * @param distance in Å
 */
public record Contact(int first, int second, double distance) {
  /** Returns a cell's closest contact, or null if it has none. */
  public static @Nullable Contact of(Cell cell) {
    List<Integer> labels = new ArrayList<>();
    List<Site> nuclei = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      if (cell.sites().get(i).hasNucleus()) {
        labels.add(i + 1);
        nuclei.add(cell.sites().get(i));
      }
    }
    Neighbours.Pair pair = Neighbours.closest(cell.withSites(nuclei).structure());
    return pair == null
        ? null
        : new Contact(labels.get(pair.first()), labels.get(pair.second()), pair.distance());
  }
}
