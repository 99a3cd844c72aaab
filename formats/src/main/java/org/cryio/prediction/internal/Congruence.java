package org.cryio.prediction.internal;

import java.util.List;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.structure.internal.Neighbours;

/** Tells whether several readings are one structure, up to axes, origin, labels and handedness. */
final class Congruence {
  /** The comparison takes every pair of atoms, so it is given up past this many pairs. */
  private static final double MOST_PAIRS = 3e6;

  private Congruence() {}

  static boolean holds(List<Cell> readings) {
    Structure first = readings.get(0).structure();
    double reach = reach(first);
    double images = 1;
    for (Vec3 vector : Lattices.reduced(first.lattice(), first.pbc())) {
      images *= 1.6 * reach / vector.length() + 1;
    }
    if (images * first.size() * first.size() / 2 * readings.size() > MOST_PAIRS) {
      return false;
    }
    double expected = fingerprint(readings.get(0), reach);
    for (Cell cell : readings.subList(1, readings.size())) {
      if (Math.abs(fingerprint(cell, reach) - expected) > 1e-10 * expected) {
        return false;
      }
    }
    return true;
  }

  /** Returns a distance within which every atom has an image of every other. */
  private static double reach(Structure structure) {
    double squares = 0;
    for (Vec3 vector : Lattices.reduced(structure.lattice(), structure.pbc())) {
      squares += vector.dot(vector) / 4;
    }
    for (int axis = structure.dimensionality(); axis < 3; axis++) {
      int along = axis;
      var span =
          structure.atoms().stream().mapToDouble(a -> a.position().get(along)).summaryStatistics();
      squares += span.getCount() == 0 ? 0 : Math.pow(span.getMax() - span.getMin(), 2);
    }
    return Math.sqrt(squares) + 1;
  }

  private static double fingerprint(Cell cell, double reach) {
    double sum = cell.lattice().size();
    for (Neighbours.Pair pair : cell.search(reach).pairs()) {
      double weights =
          weight(cell.sites().get(pair.first())) * weight(cell.sites().get(pair.second()));
      sum += weights * Math.pow(reach - pair.distance(), 2);
    }
    return sum;
  }

  private static double weight(Site site) {
    return 2 + Math.sin(site.number() + (site.ghost() ? 0.5 : 0));
  }
}
