package org.cryio.structure.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;

/** Short bases for lattices of zero to three dimensions. */
public final class Lattices {
  private static final int MOST_ROUNDS = 200;

  /** In Å. */
  private static final double SHORTEST = 1e-3;

  private Lattices() {}

  /** Returns whether the three vectors enclose a volume: none is zero, and they lie in no plane. */
  public static boolean spans(Mat3 lattice) {
    double a = lattice.a().length();
    double b = lattice.b().length();
    double c = lattice.c().length();
    return Math.min(a, Math.min(b, c)) > SHORTEST
        && Math.abs(lattice.determinant()) > 1e-6 * a * b * c;
  }

  /** Returns the vectors that repeat, made as short as they can be, the shortest first. */
  public static List<Vec3> reduced(Mat3 lattice, Periodicity pbc) {
    List<Vec3> basis = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (pbc.along(axis)) {
        basis.add(lattice.row(axis));
      }
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      basis.sort(Comparator.comparingDouble(Vec3::length));
      if (!shortenOne(basis)) {
        break;
      }
    }
    return List.copyOf(basis);
  }

  private static boolean shortenOne(List<Vec3> basis) {
    for (int i = 1; i < basis.size(); i++) {
      List<Vec3> steps = new ArrayList<>(basis.subList(0, i));
      if (i == 2) {
        steps.add(basis.get(0).plus(basis.get(1)));
        steps.add(basis.get(0).minus(basis.get(1)));
      }
      Vec3 vector = basis.get(i);
      for (Vec3 step : steps) {
        Vec3 shorter = vector.minus(step.times(Math.rint(vector.dot(step) / step.dot(step))));
        if (shorter.length() < vector.length() * (1 - 1e-9)) {
          basis.set(i, shorter);
          return true;
        }
      }
    }
    return false;
  }

  /** Returns up to three vectors, completed by unit vectors normal to them and to each other. */
  public static Mat3 completed(List<Vec3> basis) {
    if (basis.isEmpty()) {
      return Mat3.IDENTITY;
    }
    Vec3 a = basis.get(0);
    Vec3 aside = Math.abs(a.z()) < a.length() / 2 ? new Vec3(0, 0, 1) : new Vec3(1, 0, 0);
    aside = aside.cross(a).length() < a.length() / 4 ? new Vec3(0, 1, 0) : aside;
    Vec3 b = basis.size() > 1 ? basis.get(1) : unit(aside.cross(a));
    return new Mat3(a, b, basis.size() > 2 ? basis.get(2) : unit(a.cross(b)));
  }

  /** Returns the vector scaled to length 1. */
  public static Vec3 unit(Vec3 vector) {
    return vector.times(1 / vector.length());
  }
}
