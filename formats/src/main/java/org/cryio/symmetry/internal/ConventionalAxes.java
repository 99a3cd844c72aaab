package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.CrystalSystem;
import org.cryio.symmetry.SymmetryOperation;

/**
 * Lists the right-handed cells along a group's symmetry axes, one of which is its standard cell.
 */
final class ConventionalAxes {
  private final Mat3 lattice;
  private final Mat3 metric;

  /** The distinct proper rotations (improper ones times -1), indexed by their order. */
  private final List<List<Mat3>> byOrder = new ArrayList<>();

  /** The lattice must be reduced and right-handed. */
  ConventionalAxes(PrimitiveGroup group, Mat3 lattice) {
    this.lattice = lattice;
    metric = group.idealMetric(lattice);
    for (int order = 0; order <= 6; order++) {
      byOrder.add(new ArrayList<>());
    }
    for (SymmetryOperation operation : group.operations()) {
      Mat3 rotation = operation.rotation();
      if (rotation.determinant() > 0) {
        byOrder.get(order(rotation)).add(rotation);
      } else if (group.withRotation(rotation.times(-1)) == null) {
        byOrder.get(order(rotation.times(-1))).add(rotation.times(-1));
      }
    }
  }

  private static int order(Mat3 proper) {
    return switch ((int) (proper.get(0, 0) + proper.get(1, 1) + proper.get(2, 2))) {
      case -1 -> 2;
      case 0 -> 3;
      case 1 -> 4;
      case 2 -> 6;
      default -> 1;
    };
  }

  CrystalSystem system() {
    if (!byOrder.get(3).isEmpty()) {
      return byOrder.get(3).size() > 2
          ? CrystalSystem.CUBIC
          : byOrder.get(6).isEmpty() ? CrystalSystem.TRIGONAL : CrystalSystem.HEXAGONAL;
    }
    if (!byOrder.get(4).isEmpty()) {
      return CrystalSystem.TETRAGONAL;
    }
    return byOrder.get(2).isEmpty()
        ? CrystalSystem.TRICLINIC
        : byOrder.get(2).size() == 1 ? CrystalSystem.MONOCLINIC : CrystalSystem.ORTHORHOMBIC;
  }

  /** Returns the candidates as whole {@linkplain Cells bases}. */
  List<Mat3> candidates() {
    List<Mat3> cells =
        switch (system()) {
          case TRICLINIC -> List.of(Reduction.niggli(lattice));
          case MONOCLINIC -> monoclinic(byOrder.get(2).get(0));
          case ORTHORHOMBIC -> alongAxes(2);
          case TETRAGONAL -> aroundMainAxis(4);
          case TRIGONAL, HEXAGONAL -> aroundMainAxis(3);
          case CUBIC -> alongAxes(byOrder.get(4).isEmpty() ? 2 : 4);
        };
    List<Mat3> rightHanded = new ArrayList<>();
    for (Mat3 cell : cells) {
      if (cell.determinant() > 0) {
        rightHanded.add(cell);
      }
    }
    return rightHanded;
  }

  /** Returns a lattice vector's length in Å, without the lattice's distortion. */
  double length(Vec3 vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private double dot(Vec3 u, Vec3 v) {
    return u.dot(metric.times(v));
  }

  /** Unique axis b, and a beta that is not acute. Three short vectors give every cell choice. */
  private List<Mat3> monoclinic(Mat3 twofold) {
    List<Vec3> plane = shortestInPlane(twofold, 2);
    Vec3 u = plane.get(0);
    Vec3 v = plane.get(1);
    List<Vec3> edges = bothWays(List.of(u, v, dot(u, v) > 0 ? u.minus(v) : u.plus(v)));
    List<Mat3> cells = new ArrayList<>();
    for (Vec3 b : bothWays(List.of(axis(twofold, 2)))) {
      for (Vec3 a : edges) {
        for (Vec3 c : edges) {
          if (dot(a, c) < 1e-8 * length(a) * length(c)) {
            cells.add(new Mat3(a, b, c));
          }
        }
      }
    }
    return cells;
  }

  private List<Mat3> alongAxes(int order) {
    List<Vec3> axes = new ArrayList<>();
    for (Mat3 rotation : byOrder.get(order)) {
      Vec3 axis = axis(rotation, order);
      boolean known = false;
      for (Vec3 other : axes) {
        known |= other.cross(axis).length() == 0;
      }
      if (!known) {
        axes.add(axis);
      }
    }
    List<Vec3> edges = bothWays(axes);
    List<Mat3> cells = new ArrayList<>();
    for (Vec3 a : edges) {
      for (Vec3 b : edges) {
        for (Vec3 c : edges) {
          cells.add(new Mat3(a, b, c));
        }
      }
    }
    return cells;
  }

  private List<Mat3> aroundMainAxis(int order) {
    List<Mat3> cells = new ArrayList<>();
    for (Mat3 rotation : byOrder.get(order)) {
      Vec3 first = shortestInPlane(rotation, order).get(0);
      List<Vec3> star = new ArrayList<>(List.of(first, rotation.times(first)));
      if (order == 3) {
        star.add(rotation.times(star.get(1)));
      }
      for (Vec3 c : bothWays(List.of(axis(rotation, order)))) {
        for (Vec3 a : bothWays(star)) {
          cells.add(new Mat3(a, rotation.times(a), c));
        }
      }
    }
    return cells;
  }

  private static List<Vec3> bothWays(List<Vec3> vectors) {
    List<Vec3> both = new ArrayList<>(vectors);
    for (Vec3 vector : vectors) {
      both.add(vector.times(-1));
    }
    return both;
  }

  /** The sum of a rotation's powers: its columns lie along the axis, its rows annul the plane. */
  private static Mat3 sumOfPowers(Mat3 rotation, int order) {
    Mat3 sum = Mat3.IDENTITY;
    for (int power = 1; power < order; power++) {
      sum = sum.times(rotation).plus(Mat3.IDENTITY);
    }
    return sum;
  }

  private static Vec3 axis(Mat3 rotation, int order) {
    Vec3 v = nonZeroRow(sumOfPowers(rotation, order).transpose());
    long divisor = Cells.gcd(Cells.gcd((long) v.x(), (long) v.y()), (long) v.z());
    return Cells.round(v.times(1.0 / divisor));
  }

  private static Vec3 nonZeroRow(Mat3 m) {
    return m.a().length() > 0 ? m.a() : m.b().length() > 0 ? m.b() : m.c();
  }

  /** Returns the two shortest independent lattice vectors normal to the axis, shorter first. */
  private List<Vec3> shortestInPlane(Mat3 rotation, int order) {
    Vec3 normal = nonZeroRow(sumOfPowers(rotation, order));
    // Euclid's algorithm on the heights above the plane leaves two basis vectors within it.
    Vec3 rising = Mat3.IDENTITY.a();
    Vec3[] plane = {Mat3.IDENTITY.b(), Mat3.IDENTITY.c()};
    for (int i = 0; i < 2; i++) {
      while (normal.dot(plane[i]) != 0) {
        Vec3 rest =
            rising.minus(plane[i].times(Math.rint(normal.dot(rising) / normal.dot(plane[i]))));
        rising = plane[i];
        plane[i] = rest;
      }
    }
    Vec3 u = plane[0];
    Vec3 v = plane[1];
    while (true) {
      v = v.minus(u.times(Math.rint(dot(u, v) / dot(u, u))));
      if (!(length(v) < length(u) * (1 - 1e-10))) {
        return List.of(u, v);
      }
      Vec3 shorter = v;
      v = u;
      u = shorter;
    }
  }
}
