package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/** An exact operation modulo the lattice: twelve whole numbers of 24ths, R by rows and then t. */
final class Operator {
  private static final int UNIT = 24;

  /** Eight conventional cells of the largest space group. */
  private static final int LARGEST_GROUP = 8 * 192;

  private static final Operator IDENTITY = of(SymmetryOperation.IDENTITY).orElseThrow();

  private final int[] parts;

  private Operator(int[] parts) {
    for (int i = 9; i < 12; i++) {
      parts[i] = Math.floorMod(parts[i], UNIT);
    }
    this.parts = parts;
  }

  /** Returns the operator, unless a number is not a multiple of 1/24. */
  static Optional<Operator> of(SymmetryOperation operation) {
    int[] parts = new int[12];
    for (int i = 0; i < 12; i++) {
      double value =
          UNIT
              * (i < 9
                  ? operation.rotation().get(i / 3, i % 3)
                  : operation.translation().get(i - 9));
      parts[i] = (int) Math.rint(value);
      if (!(Math.abs(value - parts[i]) < 5e-3)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Operator(parts));
  }

  /**
   * Returns the group that operations generate, unless it is infinite or inexact: one operation for
   * each rotation, the identity first, then the same again for each pure translation.
   */
  static Optional<List<SymmetryOperation>> generate(List<SymmetryOperation> generators) {
    List<Operator> exact = new ArrayList<>();
    List<Operator> group = new ArrayList<>(List.of(IDENTITY));
    Set<Operator> seen = new HashSet<>(group);
    for (SymmetryOperation generator : generators) {
      Optional<Operator> next = of(generator);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      exact.add(next.get());
      for (int i = 0; i < group.size() && group.size() <= LARGEST_GROUP; i++) {
        for (Operator factor : exact) {
          Operator product = factor.times(group.get(i));
          if (seen.add(product)) {
            group.add(product);
          }
        }
      }
    }
    return group.size() > LARGEST_GROUP ? Optional.empty() : Optional.of(byTranslation(group));
  }

  private static List<SymmetryOperation> byTranslation(List<Operator> group) {
    List<Operator> representatives = new ArrayList<>();
    Set<Operator> rotations = new HashSet<>();
    for (Operator member : group) {
      if (rotations.add(member.withoutTranslation())) {
        representatives.add(member);
      }
    }
    List<SymmetryOperation> operations = new ArrayList<>();
    for (Operator member : group) {
      if (member.withoutTranslation().equals(IDENTITY)) {
        for (Operator representative : representatives) {
          operations.add(member.times(representative).toOperation());
        }
      }
    }
    return List.copyOf(operations);
  }

  private Operator withoutTranslation() {
    int[] rotation = parts.clone();
    Arrays.fill(rotation, 9, 12, 0);
    return new Operator(rotation);
  }

  /** Returns the operator that applies the other first, then this. */
  private Operator times(Operator other) {
    int[] product = new int[12];
    for (int row = 0; row < 3; row++) {
      for (int k = 0; k < 3; k++) {
        int factor = parts[3 * row + k];
        for (int column = 0; column < 3; column++) {
          product[3 * row + column] += factor * other.parts[3 * k + column];
        }
        product[9 + row] += factor * other.parts[9 + k];
      }
      product[9 + row] += UNIT * parts[9 + row];
    }
    for (int i = 0; i < 12; i++) {
      product[i] /= UNIT;
    }
    return new Operator(product);
  }

  private SymmetryOperation toOperation() {
    return new SymmetryOperation(new Mat3(vector(0), vector(3), vector(6)), vector(9));
  }

  private Vec3 vector(int from) {
    double unit = UNIT;
    return new Vec3(parts[from] / unit, parts[from + 1] / unit, parts[from + 2] / unit);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operator operator && Arrays.equals(parts, operator.parts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parts);
  }
}
