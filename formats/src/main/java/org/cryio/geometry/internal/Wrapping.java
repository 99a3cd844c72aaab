package org.cryio.geometry.internal;

import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;

/** Moves cartesian points by whole periodic vectors. */
final class Wrapping {
  /** Keeps a fraction that rounding left just under the cell's lower edge on that side. */
  private static final double MARGIN = 1e-9;

  private final Mat3 lattice;
  private final Mat3 inverse;
  private final Periodicity pbc;

  Wrapping(Structure cell) {
    pbc = cell.pbc();
    lattice = Placeholders.replaced(cell.lattice(), pbc);
    inverse = lattice.inverse();
  }

  /** Returns the shortest copy of a gap that is much smaller than the cell. */
  Vec3 shortest(Vec3 gap) {
    return into(gap, -0.5);
  }

  /** Returns the copy whose periodic fractions lie from {@code low} to {@code low + 1}. */
  Vec3 into(Vec3 point, double low) {
    Vec3 f = point.times(inverse);
    return point.minus(
        new Vec3(cells(f, 0, low), cells(f, 1, low), cells(f, 2, low)).times(lattice));
  }

  private double cells(Vec3 fractions, int axis, double low) {
    return pbc.along(axis) ? Math.floor(fractions.get(axis) - low + MARGIN) : 0;
  }
}
