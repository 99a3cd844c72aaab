package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;

/** Atoms sorted into orbits, as permutations join them. */
public final class Orbits {
  /** Each atom points to an earlier one of its orbit, and the first one to itself. */
  private final int[] earlier;

  /** Starts with each atom on its own. */
  public Orbits(int atoms) {
    earlier = new int[atoms];
    for (int atom = 0; atom < atoms; atom++) {
      earlier[atom] = atom;
    }
  }

  /** Puts each atom in one orbit with its image. */
  public void join(int[] permutation) {
    for (int atom = 0; atom < permutation.length; atom++) {
      int one = first(atom);
      int other = first(permutation[atom]);
      earlier[Math.max(one, other)] = Math.min(one, other);
    }
  }

  /** Returns the first atom of an atom's orbit. */
  public int first(int atom) {
    int at = atom;
    while (earlier[at] != at) {
      earlier[at] = earlier[earlier[at]];
      at = earlier[at];
    }
    return at;
  }

  /** Returns {@link #first} of every atom. */
  public List<Integer> firsts() {
    List<Integer> firsts = new ArrayList<>(earlier.length);
    for (int atom = 0; atom < earlier.length; atom++) {
      firsts.add(first(atom));
    }
    return firsts;
  }

  /**
   * Completes a structure: each atom is followed by its images under cartesian operations, leaving
   * out whatever falls within the tolerance, in Å, of an atom of its kind. Images are not moved
   * into the cell.
   */
  public static Structure expand(
      Structure structure, List<SymmetryOperation> cartesian, double tolerance) {
    SiteGrid grid = new SiteGrid(structure.lattice(), structure.pbc(), tolerance);
    int[] kinds = kinds(structure);
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      Atom atom = structure.atoms().get(i);
      for (int n = -1; n < cartesian.size(); n++) {
        Vec3 image = n < 0 ? atom.position() : cartesian.get(n).apply(atom.position());
        if (grid.find(kinds[i], image) < 0) {
          grid.add(kinds[i], image);
          atoms.add(atom.at(image));
        }
      }
    }
    return structure.withAtoms(atoms);
  }

  /**
   * Numbers the atoms' kinds from 0, whatever the atoms' order. Atoms that differ in element or in
   * conventional number differ in kind too.
   */
  public static int[] kinds(Structure structure) {
    Map<String, List<Integer>> members = new TreeMap<>();
    for (int i = 0; i < structure.size(); i++) {
      Atom atom = structure.atoms().get(i);
      String name = atom.atomicNumber() + " " + atom.conventionalNumber() + " " + atom.kind();
      List<Integer> atoms = members.get(name);
      if (atoms == null) {
        atoms = new ArrayList<>();
        members.put(name, atoms);
      }
      atoms.add(i);
    }
    int[] kinds = new int[structure.size()];
    int kind = 0;
    for (List<Integer> atoms : members.values()) {
      for (int atom : atoms) {
        kinds[atom] = kind;
      }
      kind++;
    }
    return kinds;
  }
}
