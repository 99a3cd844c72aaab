package org.cryio.run.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.cryio.output.Log;
import org.cryio.output.Results;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Neighbours;
import org.jspecify.annotations.Nullable;

/** Whether two files show the same energy or geometry, to the digits that CRYSTAL prints. */
final class Likeness {
  /** Energies are printed with 13 digits. */
  private static final double RELATIVE_ENERGY = 2e-12;

  /** In eV. */
  private static final double ABSOLUTE_ENERGY = 1e-8;

  /** In Å. CRYSTAL moves atoms onto nearby special positions. */
  private static final double LENGTH = 2e-3;

  private Likeness() {}

  static double energyTolerance(double energy) {
    return ABSOLUTE_ENERGY + RELATIVE_ENERGY * Math.abs(energy);
  }

  static boolean sameEnergy(@Nullable Double a, @Nullable Double b) {
    return a != null && b != null && Math.abs(a - b) <= energyTolerance(a);
  }

  /** Returns whether a log's energies hold dispersion or gCP terms, which other files may lack. */
  static boolean hasCorrections(Log log) {
    Results results = log.results();
    return results.dispersionEnergy() != null
        || results.gcpEnergy() != null
        || log.scf().stream()
            .anyMatch(scf -> scf.dispersionEnergy() != null || scf.gcpEnergy() != null);
  }

  /** Returns whether both have the same elements, as often each. */
  static boolean sameAtoms(Structure a, Structure b) {
    return a.size() == b.size() && a.formula().equals(b.formula());
  }

  /** Returns whether both are the same cell with the same atoms, in any order and orientation. */
  static boolean sameGeometry(Structure a, @Nullable Structure b) {
    if (b == null || !a.pbc().equals(b.pbc()) || !sameAtoms(a, b) || !sameCell(a, b)) {
      return false;
    }
    Neighbours near = sites(b);
    Mat3 turn = turn(a, b);
    for (Atom atom : a.atoms()) {
      if (near.near(atom.position().times(turn)).stream()
          .noneMatch(hit -> b.atoms().get(hit).atomicNumber() == atom.atomicNumber())) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether two structures of the same geometry also list their atoms alike. */
  static boolean sameOrder(Structure a, Structure b) {
    Neighbours sites = sites(b);
    Mat3 turn = turn(a, b);
    return IntStream.range(0, a.size())
        .allMatch(i -> sites.near(a.atoms().get(i).position().times(turn)).contains(i));
  }

  private static Neighbours sites(Structure structure) {
    List<Vec3> positions = structure.atoms().stream().map(Atom::position).toList();
    return new Neighbours(structure.lattice(), structure.pbc(), positions, LENGTH);
  }

  private static Mat3 turn(Structure from, Structure to) {
    return from.dimensionality() == 3
        ? from.lattice().inverse().times(to.lattice())
        : Mat3.IDENTITY;
  }

  private static boolean sameCell(Structure a, Structure b) {
    for (int i = 0; i < a.dimensionality(); i++) {
      for (int j = 0; j <= i; j++) {
        if (Math.abs(span(a, i, j) - span(b, i, j)) > LENGTH) {
          return false;
        }
      }
    }
    return true;
  }

  /** The lengths of the vectors and of their differences fix the cell's shape. */
  private static double span(Structure structure, int i, int j) {
    Vec3 vector = structure.lattice().row(i);
    return (i == j ? vector : vector.minus(structure.lattice().row(j))).length();
  }
}
