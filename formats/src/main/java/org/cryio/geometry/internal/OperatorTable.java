package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.SiteGrid;
import org.jspecify.annotations.Nullable;

/** Cartesian operations that can be looked up and multiplied, modulo a cell's periodic vectors. */
final class OperatorTable {
  /** A point on no symmetry element, whose image tells rotations apart. */
  private static final Vec3 PROBE = new Vec3(7.31, 17.53, 29.17);

  /** Closures that the search for a subgroup may try. */
  private static final int SEARCH_BUDGET = 20_000;

  private final List<SymmetryOperation> operations = new ArrayList<>();
  private final List<Integer> rotationOf = new ArrayList<>();
  private final List<List<Integer>> byRotation = new ArrayList<>();
  private final SiteGrid rotations =
      new SiteGrid(Placeholders.BOX, Periodicity.of(0), Expansion.SAME_SITE);
  private final SiteGrid translations;
  private int budget = SEARCH_BUDGET;
  private BitSet best = new BitSet();

  /** Puts the identity first, and drops operations that repeat another. */
  OperatorTable(Structure cell, List<SymmetryOperation> cartesian) {
    translations = new SiteGrid(cell.lattice(), cell.pbc(), Expansion.SAME_SITE);
    add(SymmetryOperation.IDENTITY);
    cartesian.forEach(this::add);
  }

  private void add(SymmetryOperation operation) {
    int rotation = rotations.find(0, operation.rotation().times(PROBE));
    if (rotation < 0) {
      rotation = rotations.add(0, operation.rotation().times(PROBE));
      byRotation.add(new ArrayList<>());
    }
    if (translations.find(rotation, operation.translation()) < 0) {
      byRotation.get(rotation).add(translations.add(rotation, operation.translation()));
      rotationOf.add(rotation);
      operations.add(operation);
    }
  }

  List<SymmetryOperation> operations() {
    return operations;
  }

  /** Returns the number of pure translations, counting the identity. */
  int latticePoints() {
    return byRotation.get(0).size();
  }

  boolean hasTranslation(Vec3 shift) {
    return translations.find(0, shift) >= 0;
  }

  /** Returns one operation for each rotation: all that a primitive cell needs. */
  List<SymmetryOperation> representatives() {
    return byRotation.stream().map(members -> operations.get(members.get(0))).toList();
  }

  boolean isGroup() {
    List<Integer> generators = new ArrayList<>();
    BitSet reached = closure(generators, false);
    while (reached != null && reached.cardinality() < operations.size()) {
      generators.add(reached.nextClearBit(0));
      reached = closure(generators, false);
    }
    return reached != null;
  }

  /** Returns the largest subgroup found that holds no pure translation. */
  List<SymmetryOperation> withoutTranslations() {
    search(List.of(), 1);
    return best.stream().mapToObj(operations::get).toList();
  }

  /** Tries to extend the generators by each later rotation, with each of its translations. */
  private void search(List<Integer> generators, int firstRotation) {
    BitSet members = budget-- > 0 ? closure(generators, true) : null;
    if (members == null) {
      return;
    }
    best = members.cardinality() > best.cardinality() ? members : best;
    BitSet present = new BitSet();
    members.stream().forEach(member -> present.set(rotationOf.get(member)));
    for (int rotation = firstRotation; rotation < byRotation.size(); rotation++) {
      for (int candidate : present.get(rotation) ? List.<Integer>of() : byRotation.get(rotation)) {
        if (budget <= 0 || best.cardinality() == byRotation.size()) {
          return;
        }
        List<Integer> more = new ArrayList<>(generators);
        more.add(candidate);
        search(more, rotation + 1);
      }
    }
  }

  /** Returns all products; null if one is not in the table, or has a rotation twice if so asked. */
  private @Nullable BitSet closure(List<Integer> generators, boolean distinctRotations) {
    BitSet members = new BitSet();
    BitSet seenRotations = new BitSet();
    members.set(0);
    seenRotations.set(0);
    List<Integer> queue = new ArrayList<>(List.of(0));
    for (int next = 0; next < queue.size(); next++) {
      for (int generator : generators) {
        int product = product(operations.get(generator), operations.get(queue.get(next)));
        if (product < 0
            || (!members.get(product)
                && distinctRotations
                && seenRotations.get(rotationOf.get(product)))) {
          return null;
        } else if (!members.get(product)) {
          members.set(product);
          seenRotations.set(rotationOf.get(product));
          queue.add(product);
        }
      }
    }
    return members;
  }

  private int product(SymmetryOperation outer, SymmetryOperation inner) {
    int rotation = rotations.find(0, outer.rotation().times(inner.rotation().times(PROBE)));
    return rotation < 0 ? -1 : translations.find(rotation, outer.apply(inner.translation()));
  }
}
