package org.cryio.output.internal;

import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/** The geometry that recovers what a log prints only in part. */
final class Frames {
  private static final int MOST_ITERATIONS = 60;

  private Frames() {}

  /** Returns the cell's length, area or volume, if it has that many periodic directions. */
  static @Nullable Double extent(@Nullable Structure structure, int dimensions) {
    if (structure == null || structure.dimensionality() != dimensions) {
      return null;
    }
    Mat3 lattice = structure.lattice();
    return tidy(
        switch (dimensions) {
          case 1 -> lattice.a().length();
          case 2 -> lattice.a().cross(lattice.b()).length();
          default -> structure.volume();
        });
  }

  /**
   * Turns a lattice into the frame of another. Each step of CRYSTAL's optimiser strains the cell
   * without rotating it, which gives the frame of a step of which only edges and angles are
   * printed.
   */
  static Mat3 strainedFrom(Mat3 reference, Mat3 lattice) {
    return tidy(lattice.times(nearestOrthogonal(reference.inverse().times(lattice)).transpose()));
  }

  /** Returns the orthogonal factor of the polar decomposition, by Newton's iteration. */
  static Mat3 nearestOrthogonal(Mat3 matrix) {
    Mat3 current = matrix;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Mat3 next = current.plus(current.inverse().transpose()).times(0.5);
      if (next.distance(current) < 1e-13) {
        return next;
      }
      current = next;
    }
    return current;
  }

  /** Rounds to ten decimals: the rest of a computed length is noise. */
  static double tidy(double value) {
    return Math.rint(value * 1e10) / 1e10 + 0.0;
  }

  static Vec3 tidy(Vec3 v) {
    return new Vec3(tidy(v.x()), tidy(v.y()), tidy(v.z()));
  }

  static Mat3 tidy(Mat3 m) {
    return new Mat3(tidy(m.a()), tidy(m.b()), tidy(m.c()));
  }
}
