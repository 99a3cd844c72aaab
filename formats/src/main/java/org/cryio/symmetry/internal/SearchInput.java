package org.cryio.symmetry.internal;

import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.text.internal.Decimals;

/** Refuses structures whose symmetry cannot be searched. */
final class SearchInput {
  /** In Å: beyond this a coordinate has lost the digits that the search needs. */
  private static final double FARTHEST = 1e7;

  /** In Å. */
  private static final double THINNEST = 1e-3;

  private SearchInput() {}

  static void checkCell(Structure structure) {
    if (structure.size() == 0) {
      throw SymmetryCodes.NO_STRUCTURE.refuse("the structure has no atoms");
    }
    if (structure.dimensionality() < 3) {
      throw SymmetryCodes.NOT_PERIODIC.refuse(
          "the structure is a "
              + List.of("molecule", "polymer", "slab").get(structure.dimensionality())
              + ", and the search needs three periodic directions");
    }
    Mat3 lattice = structure.lattice();
    double longest =
        Math.max(lattice.a().length(), Math.max(lattice.b().length(), lattice.c().length()));
    if (!(longest < FARTHEST && structure.volume() > 1e-12 * Math.pow(longest, 3))
        || Reduction.shortest(lattice).times(lattice).a().length() < THINNEST) {
      throw SymmetryCodes.SEARCH_FAILED.refuse("the cell is flat, or of no usable size");
    }
    for (int i = 0; i < structure.size(); i++) {
      if (!(structure.atoms().get(i).position().length() < FARTHEST)) {
        throw SymmetryCodes.SEARCH_FAILED.refuse("atom " + (i + 1) + " has no usable position");
      }
    }
  }

  static void checkDistances(Structure structure, int[] kinds, double tolerance) {
    SiteGrid grid = new SiteGrid(structure.lattice(), structure.pbc(), tolerance);
    for (int i = 0; i < kinds.length; i++) {
      Atom atom = structure.atoms().get(i);
      int twin = grid.find(kinds[i], atom.position());
      if (twin >= 0) {
        throw SymmetryCodes.SEARCH_FAILED.refuse(
            "atoms "
                + (twin + 1)
                + " and "
                + (i + 1)
                + " ("
                + atom.kind()
                + ") lie within "
                + Decimals.trimmed(tolerance, 10)
                + " Å of each other");
      }
      grid.add(kinds[i], atom.position());
    }
  }
}
