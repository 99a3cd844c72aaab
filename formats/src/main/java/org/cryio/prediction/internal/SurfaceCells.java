package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/** The primitive cells that CRYSTAL may choose with two vectors in a lattice plane. */
final class SurfaceCells {
  /** Primitive Miller indices are whole once multiplied by this, for every centring. */
  private static final int CENTRING = 6;

  private SurfaceCells() {}

  /**
   * Returns the choices for the plane (h k l) of the conventional cell, the likeliest first, with
   * vectors as rows. The first two are as short as can be, and point to the side where their last
   * non-zero index is positive; the third is a shortest one that makes the cell right-handed.
   */
  static List<Mat3> of(Lattice lattice, Vec3 miller) {
    Mat3 basis = alongPlane(lattice, miller);
    List<Vec3> plane = Lattices.reduced(basis, Periodicity.of(2));
    Vec3 u = plane.get(0);
    Vec3 v = plane.get(1);
    List<Vec3> candidates = new ArrayList<>();
    for (Vec3 vector : List.of(u, v, u.plus(v), u.minus(v))) {
      candidates.add(rank(lattice, vector) > 0 ? vector : vector.times(-1));
    }
    candidates.sort(Comparator.comparingDouble(vector -> rank(lattice, vector)));
    List<Mat3> cells = new ArrayList<>();
    for (Vec3 a : candidates) {
      for (Vec3 b : candidates) {
        if (isAsLong(a, u) && isAsLong(b, v) && a.cross(b).length() > u.cross(v).length() / 2) {
          boolean acute = a.dot(b) > Lattice.TIE;
          // Logs show only right and obtuse angles, so an acute one may get turned into those.
          for (Vec3 second : acute ? List.of(b.times(-1), b) : List.of(b)) {
            complete(a, second, basis.c(), cells);
          }
        }
      }
    }
    return cells;
  }

  private static void complete(Vec3 a, Vec3 b, Vec3 across, List<Mat3> cells) {
    Vec3 normal = Lattices.unit(a.cross(b));
    Vec3 up = across.dot(normal) > 0 ? across : across.times(-1);
    Mat3 axes = axes(new Mat3(a, b, up));
    Lattice surface = new Lattice(2, new Mat3(axes.times(a), axes.times(b), Vec3.ZERO));
    for (Vec3 third : surface.nearestImages(axes.times(up))) {
      cells.add(new Mat3(a, b, third.times(axes)));
    }
  }

  /**
   * Returns the rotation that puts a cell's first vector along x, and its second in the xy plane.
   */
  static Mat3 axes(Mat3 cell) {
    Vec3 x = Lattices.unit(cell.a());
    Vec3 z = Lattices.unit(cell.a().cross(cell.b()));
    return new Mat3(x, z.cross(x), z);
  }

  /** Returns a basis whose first two vectors lie in the plane, by Euclid's algorithm. */
  private static Mat3 alongPlane(Lattice lattice, Vec3 miller) {
    Vec3 normal = lattice.conventional().inverse().times(miller).times(CENTRING);
    List<Vec3> basis = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      basis.add(lattice.vectors().row(axis));
    }
    for (int i = 0; i < 2; i++) {
      Vec3 kept = basis.get(2);
      Vec3 reduced = basis.get(i);
      long keptIndex = Math.round(kept.dot(normal));
      long index = Math.round(reduced.dot(normal));
      while (index != 0) {
        long quotient = keptIndex / index;
        Vec3 rest = kept.minus(reduced.times((double) quotient));
        long restIndex = keptIndex % index;
        kept = reduced;
        keptIndex = index;
        reduced = rest;
        index = restIndex;
      }
      basis.set(i, reduced);
      basis.set(2, kept);
    }
    return new Mat3(basis.get(0), basis.get(1), basis.get(2));
  }

  /** Orders lattice vectors by their last index first; a vector's negative gets the negative. */
  private static double rank(Lattice lattice, Vec3 vector) {
    Vec3 f = lattice.fractions(vector);
    return (Math.rint(f.z()) * 1e4 + Math.rint(f.y())) * 1e4 + Math.rint(f.x());
  }

  private static boolean isAsLong(Vec3 vector, Vec3 other) {
    return Math.abs(vector.length() - other.length()) < Lattice.TIE;
  }
}
