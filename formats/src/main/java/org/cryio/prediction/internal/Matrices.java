package org.cryio.prediction.internal;

import org.cryio.structure.Mat3;
import org.jspecify.annotations.Nullable;

/** The matrices of edits, which have as many rows as the cell has periodic directions. */
final class Matrices {
  private static final String[] SYSTEMS = {"a molecule", "a polymer", "a slab", "a crystal"};

  private Matrices() {}

  /**
   * Returns the matrix that a step holds from an index on, padded with the elements of another; or
   * null, and ends the prediction, if its size does not fit the cell.
   */
  static @Nullable Mat3 read(Build build, Step step, int from, Mat3 padding) {
    int count = step.size() - from;
    int rows = build.dimension == Build.UNKNOWN ? (int) Math.sqrt(count) : build.dimension;
    if (rows < 1 || rows > 3 || count < rows * rows) {
      String system = SYSTEMS[Math.min(3, rows)];
      String message = step.name() + " takes " + rows * rows + " matrix elements for " + system;
      build.fail(step, PredictionCodes.WRONG_DIMENSION, step.span(), message + ", not " + count);
      return null;
    } else if (count > rows * rows) {
      String message =
          step.name() + " holds " + count + " matrix elements, and " + SYSTEMS[rows] + " takes ";
      build.fail(step, PredictionCodes.WRONG_DIMENSION, step.span(), message + rows * rows);
      return null;
    }
    double[] elements = new double[9];
    for (int i = 0; i < 9; i++) {
      boolean given = i / 3 < rows && i % 3 < rows;
      elements[i] = given ? step.real(from + i / 3 * rows + i % 3) : padding.get(i / 3, i % 3);
    }
    return Mat3.of(elements);
  }

  /** Returns "a slab" for 2, and so on. */
  static String system(int dimension) {
    return SYSTEMS[dimension];
  }
}
