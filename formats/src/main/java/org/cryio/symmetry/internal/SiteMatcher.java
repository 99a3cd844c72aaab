package org.cryio.symmetry.internal;

import java.util.List;
import java.util.Optional;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;

/**
 * Tests cartesian operations on a structure with 0 to 3 periodic directions, each in time linear in
 * the atoms. Atoms of different kinds never match.
 */
public final class SiteMatcher {
  /** What {@link #misfit} returns for an operation that fits. */
  public static final int FITS = -1;

  /** What {@link #misfit} returns for an operation that does not map the lattice onto itself. */
  public static final int LATTICE = -2;

  private final Structure structure;
  private final int[] kinds;
  private final SiteGrid atoms;
  private final SiteGrid latticePoints;

  /** Prepares the tests; an image may miss an atom by the tolerance, in Å. */
  public SiteMatcher(Structure structure, double tolerance) {
    this.structure = structure;
    kinds = Orbits.kinds(structure);
    atoms = new SiteGrid(structure.lattice(), structure.pbc(), tolerance);
    for (int atom = 0; atom < kinds.length; atom++) {
      atoms.add(kinds[atom], structure.atoms().get(atom).position());
    }
    latticePoints = new SiteGrid(structure.lattice(), structure.pbc(), tolerance);
    latticePoints.add(0, Vec3.ZERO);
  }

  /** Returns the atom that each atom is carried onto, if the operation is a symmetry. */
  public Optional<int[]> permutation(SymmetryOperation cartesian) {
    int[] images = new int[kinds.length];
    return match(cartesian, images) == FITS ? Optional.of(images) : Optional.empty();
  }

  /** Returns the first atom, from 0, that lands on none; else {@link #LATTICE} or {@link #FITS}. */
  public int misfit(SymmetryOperation cartesian) {
    return match(cartesian, new int[kinds.length]);
  }

  /** Returns the first atom equivalent to each atom, if every operation is a symmetry. */
  public Optional<List<Integer>> equivalentSites(List<SymmetryOperation> cartesian) {
    Orbits orbits = new Orbits(kinds.length);
    int[] images = new int[kinds.length];
    for (SymmetryOperation operation : cartesian) {
      if (match(operation, images) != FITS) {
        return Optional.empty();
      }
      orbits.join(images);
    }
    return Optional.of(orbits.firsts());
  }

  private int match(SymmetryOperation operation, int[] images) {
    if (!(Math.abs(Math.abs(operation.rotation().determinant()) - 1) < 0.01)) {
      return LATTICE;
    }
    for (int axis = 0; axis < 3; axis++) {
      Vec3 image = operation.rotation().times(structure.lattice().row(axis));
      if (structure.pbc().along(axis) && latticePoints.find(0, image) < 0) {
        return LATTICE;
      }
    }
    for (int atom = 0; atom < kinds.length; atom++) {
      images[atom] =
          atoms.find(kinds[atom], operation.apply(structure.atoms().get(atom).position()));
      if (images[atom] < 0) {
        return atom;
      }
    }
    return FITS;
  }
}
