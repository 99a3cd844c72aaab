package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/** Gives vectors that do not repeat a usable value. */
public final class Placeholders {
  /** The lattice of a molecule. */
  static final Mat3 BOX = Mat3.IDENTITY.times(Structure.NON_PERIODIC_LENGTH);

  private Placeholders() {}

  /** Returns the lattice, with placeholders where it needs them; refuses flat periodic vectors. */
  static Mat3 usable(Mat3 lattice, Periodicity pbc, String file, int line) {
    Mat3 usable = Lattices.spans(lattice) ? lattice : replaced(lattice, pbc);
    if (!Lattices.spans(usable)) {
      throw GeometryCodes.FLAT_CELL.refuse(
          file, line, "the periodic lattice vectors are zero, parallel or in one plane");
    }
    return usable;
  }

  /**
   * Returns the structure centred in a box that leaves so many Å between the atoms and their
   * copies.
   */
  public static Structure withVacuum(Structure structure, double vacuum) {
    Mat3 lattice = replaced(structure.lattice(), structure.pbc());
    Vec3[] rows = {lattice.a(), lattice.b(), lattice.c()};
    Vec3 shift = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      if (!structure.pbc().along(axis)) {
        Vec3 normal = Lattices.unit(rows[axis]);
        DoubleSummaryStatistics heights =
            structure.atoms().stream()
                .mapToDouble(atom -> atom.position().dot(normal))
                .summaryStatistics();
        rows[axis] = normal.times(heights.getMax() - heights.getMin() + vacuum);
        shift = shift.plus(normal.times(vacuum / 2 - heights.getMin()));
      }
    }
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      atoms.add(atom.at(atom.position().plus(shift)));
    }
    return new Structure(new Mat3(rows[0], rows[1], rows[2]), structure.pbc(), atoms);
  }

  /** Replaces each vector that does not repeat by one of 500 Å, normal to the others. */
  static Mat3 replaced(Mat3 lattice, Periodicity pbc) {
    List<Vec3> directions = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (pbc.along(axis)) {
        directions.add(Lattices.unit(normalPart(lattice.row(axis), directions)));
      }
    }
    Vec3[] rows = {lattice.a(), lattice.b(), lattice.c()};
    for (int axis = 0; axis < 3; axis++) {
      if (!pbc.along(axis)) {
        Vec3 normal = Vec3.ZERO;
        for (int trial = 0; trial < 3 && normal.length() < 0.5; trial++) {
          normal = normalPart(Mat3.IDENTITY.row((axis + trial) % 3), directions);
        }
        directions.add(Lattices.unit(normal));
        rows[axis] = Lattices.unit(normal).times(Structure.NON_PERIODIC_LENGTH);
      }
    }
    return new Mat3(rows[0], rows[1], rows[2]);
  }

  /** Returns what is left of a vector without its parts along orthonormal directions. */
  static Vec3 normalPart(Vec3 vector, List<Vec3> directions) {
    Vec3 rest = vector;
    for (Vec3 direction : directions) {
      rest = rest.minus(direction.times(rest.dot(direction)));
    }
    return rest;
  }
}
