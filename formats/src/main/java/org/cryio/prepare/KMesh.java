package org.cryio.prepare;

import java.util.Arrays;
import java.util.List;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.structure.Mat3;
import org.cryio.symmetry.SymmetryOperation;

/** Chooses SHRINK from a cell. */
final class KMesh {
  private KMesh() {}

  /** Returns {@code scf.k_points} for points at most so far apart, in 1/Å with the 2π included. */
  static List<Object> of(SymmetricCell cell, double spacing) {
    int dimensionality = cell.structure().dimensionality();
    Mat3 reciprocal = cell.structure().lattice().inverse().transpose().times(2 * Math.PI);
    int[] counts = {1, 1, 1};
    for (int axis = 0; axis < dimensionality; axis++) {
      counts[axis] = (int) Math.max(1, Math.ceil(reciprocal.row(axis).length() / spacing - 1e-9));
    }
    // CRYSTAL stops if axes that an operator mixes have different factors. Two rounds link all
    // three.
    for (int round = 0; round < 2; round++) {
      for (SymmetryOperation operation : cell.fractionalOperations()) {
        equalise(counts, operation.rotation(), dimensionality);
      }
    }
    int most = Arrays.stream(counts).max().orElse(1);
    boolean even = Arrays.stream(counts, 0, dimensionality).allMatch(count -> count == most);
    // The second factor is the denser net that CRYSTAL uses only for a conductor.
    return List.of(even ? most : List.of(counts[0], counts[1], counts[2]), 2 * most);
  }

  private static void equalise(int[] counts, Mat3 rotation, int dimensionality) {
    for (int i = 0; i < dimensionality; i++) {
      for (int j = 0; j < dimensionality; j++) {
        if (Math.abs(rotation.get(i, j)) > 0.5) {
          counts[i] = Math.max(counts[i], counts[j]);
          counts[j] = counts[i];
        }
      }
    }
  }
}
