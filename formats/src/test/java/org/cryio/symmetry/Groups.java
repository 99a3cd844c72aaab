package org.cryio.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;

/** What every list of operations must satisfy. */
public final class Groups {
  private Groups() {}

  /** The identity is first, nothing repeats, and products stay within, modulo the lattice. */
  public static void assertGroup(String name, List<SymmetryOperation> operations, Periodicity pbc) {
    Set<List<Long>> members = keys(operations, pbc);
    assertThat(members).as(name).hasSize(operations.size());
    assertThat(operations.get(0).rotation().distance(Mat3.IDENTITY)).as(name).isLessThan(1e-12);
    for (SymmetryOperation g : operations) {
      for (SymmetryOperation h : operations) {
        var product =
            new SymmetryOperation(g.rotation().times(h.rotation()), g.apply(h.translation()));
        if (!members.contains(key(product, pbc))) {
          throw new AssertionError(name + " lacks " + product);
        }
      }
    }
  }

  /** The operations in a form that compares equal modulo the lattice and rounding errors. */
  public static Set<List<Long>> keys(List<SymmetryOperation> operations, Periodicity pbc) {
    Set<List<Long>> keys = new HashSet<>();
    operations.forEach(operation -> keys.add(key(operation, pbc)));
    return keys;
  }

  private static List<Long> key(SymmetryOperation operation, Periodicity pbc) {
    long scale = 24 * 5 * 7 * 100;
    Long[] key = new Long[12];
    for (int i = 0; i < 9; i++) {
      key[i] = Math.round(operation.rotation().get(i / 3, i % 3) * (double) scale);
    }
    for (int axis = 0; axis < 3; axis++) {
      long shift = Math.round(operation.translation().get(axis) * (double) scale);
      key[9 + axis] = pbc.along(axis) ? Math.floorMod(shift, scale) : shift;
    }
    return List.of(key);
  }
}
