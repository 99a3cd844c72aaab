package org.cryio.cli.archive;

import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;

/**
 * Decides whether two structures are one geometry. A log, a fort.34 and a deck print the same
 * geometry with different digits, in different frames and with atoms in different cells, and any
 * rounding would part some pairs that lie astride its boundary. So structures are looked up by a
 * number that changes smoothly with them, and then compared within a tolerance.
 */
final class Shape {
  /** In Å. Above what printing loses, and far below a finite displacement for phonons. */
  static final double TOLERANCE = 1e-4;

  /** Matching atoms in another order takes quadratic time. */
  private static final int REORDER_ATOMS = 3000;

  /** Unrelated to each other, so that symmetric displacements do not cancel. */
  private static final double[] WEIGHTS = {0.577, 0.618, 0.707};

  private final Structure structure;
  private final Periodicity pbc;

  /** The cell, with the vectors that do not repeat as unit vectors. */
  private final Mat3 cell;

  private final List<Vec3> sites;

  Shape(Structure structure) {
    this.structure = structure;
    pbc = structure.pbc();
    cell = new Mat3(vector(0), vector(1), vector(2));
    sites = new Structure(cell, pbc, structure.atoms()).fractionalPositions();
  }

  private Vec3 vector(int axis) {
    Vec3 given = structure.lattice().row(axis);
    if (pbc.along(axis)) {
      return given;
    }
    return given.length() > 0 ? given.times(1 / given.length()) : Mat3.IDENTITY.row(axis);
  }

  /** Returns a length in Å that is blind to frame, atom order and lattice translations. */
  double signature() {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double length = cell.row(axis).length();
      sum += WEIGHTS[axis] * (length + 0.5 * diagonal(axis));
      for (int i = 0; i < sites.size(); i++) {
        double x = sites.get(i).get(axis);
        double phase = WEIGHTS[axis] * (1 + element(i));
        sum +=
            pbc.along(axis)
                ? WEIGHTS[axis] * Math.sin(2 * Math.PI * x + phase) * length / (2 * Math.PI)
                : WEIGHTS[axis] * Math.sin(x + phase);
      }
    }
    return sum;
  }

  /** Returns how far the signature of a matching structure can lie from this one's. */
  double reach() {
    return TOLERANCE * 3 * (sites.size() + 1);
  }

  boolean matches(Shape other) {
    if (!pbc.equals(other.pbc)
        || sites.size() != other.sites.size()
        || cell.determinant() * other.cell.determinant() <= 0) {
      return false;
    }
    for (int axis = 0; axis < 3; axis++) {
      if (!near(cell.row(axis).length(), other.cell.row(axis).length())
          || !near(diagonal(axis), other.diagonal(axis))) {
        return false;
      }
    }
    boolean[] taken = new boolean[sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      int partner = partner(i, other, taken);
      if (partner < 0) {
        return false;
      }
      taken[partner] = true;
    }
    return true;
  }

  private int partner(int atom, Shape other, boolean[] taken) {
    int candidates = taken.length <= REORDER_ATOMS ? taken.length : 1;
    for (int step = 0; step < candidates; step++) {
      int j = (atom + step) % taken.length;
      if (!taken[j] && element(atom) == other.element(j)) {
        Vec3 gap = sites.get(atom).minus(other.sites.get(j));
        Vec3 shortest = new Vec3(wrapped(gap, 0), wrapped(gap, 1), wrapped(gap, 2));
        if (shortest.times(cell).length() <= TOLERANCE) {
          return j;
        }
      }
    }
    return -1;
  }

  private double wrapped(Vec3 gap, int axis) {
    return gap.get(axis) - (pbc.along(axis) ? Math.rint(gap.get(axis)) : 0);
  }

  /** The three face diagonals fix the cell's angles. */
  private double diagonal(int axis) {
    return cell.row((axis + 1) % 3).plus(cell.row((axis + 2) % 3)).length();
  }

  private int element(int atom) {
    return structure.atoms().get(atom).atomicNumber();
  }

  private static boolean near(double one, double other) {
    return Math.abs(one - other) <= TOLERANCE;
  }
}
