package org.cryio.symmetry.internal;

import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/** Finds the short bases of a lattice. Each result is a whole {@linkplain Cells basis}. */
final class Reduction {
  /** A reduced lattice needs a handful; the bound guards against cycling at a tie. */
  private static final int MOST_STEPS = 100;

  private Reduction() {}

  /** Returns the three shortest independent vectors, right-handed (Minkowski's reduction). */
  static Mat3 shortest(Mat3 lattice) {
    Mat3 reduced = Lattices.completed(Lattices.reduced(lattice, Periodicity.CRYSTAL));
    return Cells.round(reduced.times(lattice.inverse())).times(reduced.determinant() < 0 ? -1 : 1);
  }

  /** Returns the Niggli cell of a reduced lattice, by the steps of Křivý and Gruber (1976). */
  static Mat3 niggli(Mat3 lattice) {
    double epsilon = 1e-6 * Math.pow(Math.abs(lattice.determinant()), 2.0 / 3);
    Mat3 basis = Mat3.IDENTITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      Mat3 change = niggliStep(Cells.metric(basis.times(lattice)), epsilon);
      if (change.distance(Mat3.IDENTITY) == 0) {
        break;
      }
      basis = change.times(basis);
    }
    return basis;
  }

  /** Returns the first change that the metric calls for, or the identity. */
  private static Mat3 niggliStep(Mat3 metric, double epsilon) {
    double a = metric.get(0, 0);
    double b = metric.get(1, 1);
    double c = metric.get(2, 2);
    double xi = 2 * metric.get(1, 2);
    double eta = 2 * metric.get(0, 2);
    double zeta = 2 * metric.get(0, 1);
    if (exceeds(a - b, Math.abs(xi) - Math.abs(eta), epsilon)) {
      return Mat3.of(0, -1, 0, -1, 0, 0, 0, 0, -1);
    }
    if (exceeds(b - c, Math.abs(eta) - Math.abs(zeta), epsilon)) {
      return Mat3.of(-1, 0, 0, 0, 0, -1, 0, -1, 0);
    }
    Mat3 signs = signs(new Vec3(xi, eta, zeta), epsilon);
    if (signs.distance(Mat3.IDENTITY) > 0) {
      return signs;
    }
    if (exceeds(Math.abs(xi) - b, xi > 0 ? zeta - 2 * eta : -zeta, epsilon)) {
      return Mat3.of(1, 0, 0, 0, 1, 0, 0, -Math.signum(xi), 1);
    }
    if (exceeds(Math.abs(eta) - a, eta > 0 ? zeta - 2 * xi : -zeta, epsilon)) {
      return Mat3.of(1, 0, 0, 0, 1, 0, -Math.signum(eta), 0, 1);
    }
    if (exceeds(Math.abs(zeta) - a, zeta > 0 ? eta - 2 * xi : -eta, epsilon)) {
      return Mat3.of(1, 0, 0, -Math.signum(zeta), 1, 0, 0, 0, 1);
    }
    return exceeds(-(xi + eta + zeta + a + b), 2 * (a + eta) + zeta, epsilon)
        ? Mat3.of(1, 0, 0, 0, 1, 0, 1, 1, 1)
        : Mat3.IDENTITY;
  }

  /** Whether a number is positive, or is zero while its tie-breaker is positive. */
  private static boolean exceeds(double number, double tieBreaker, double epsilon) {
    return number > epsilon || (number >= -epsilon && tieBreaker > epsilon);
  }

  /** Reverses two vectors, or none, so that all three angles are acute or none is. */
  private static Mat3 signs(Vec3 products, double epsilon) {
    for (int kept = -1; kept < 3; kept++) {
      Mat3 signs =
          kept < 0
              ? Mat3.IDENTITY
              : Mat3.diagonal(kept == 0 ? 1 : -1, kept == 1 ? 1 : -1, kept == 2 ? 1 : -1);
      Vec3 p = signs.times(products);
      if (Math.min(p.x(), Math.min(p.y(), p.z())) > epsilon
          || Math.max(p.x(), Math.max(p.y(), p.z())) <= epsilon) {
        return signs;
      }
    }
    return Mat3.IDENTITY;
  }
}
