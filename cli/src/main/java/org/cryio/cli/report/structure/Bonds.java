package org.cryio.cli.report.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.structure.internal.Neighbours;
import org.cryio.structure.internal.Neighbours.Pair;

/** Decides which atoms to join. The rule serves the eye, and is no statement about bonding. */
final class Bonds {
  /** Covalent radii in pm by atomic number, from Cordero et al., Dalton Trans. 2008, 2832. */
  private static final int[] RADII = {
    20, 31, 28, 128, 96, 84, 76, 71, 66, 57, 58, 166, 141, 121, 111, 107, 105, 102, 106, 203, 176,
    170, 160, 153, 139, 139, 132, 126, 124, 132, 122, 122, 120, 119, 120, 120, 116, 220, 195, 190,
    175, 164, 154, 147, 146, 142, 139, 145, 144, 142, 139, 139, 138, 139, 140, 244, 215, 207, 204,
    203, 201, 199, 198, 198, 196, 194, 192, 192, 189, 190, 187, 187, 175, 170, 162, 151, 144, 141,
    136, 136, 132, 145, 146, 148, 140, 150, 150, 260, 221, 215, 206, 200, 196, 190, 187, 180, 169
  };

  private static final Set<Integer> NON_METALS =
      Set.of(1, 2, 5, 6, 7, 8, 9, 10, 14, 15, 16, 17, 18, 33, 34, 35, 36, 52, 53, 54);

  /** A bond is at most this many times the sum of the radii. */
  private static final double STRETCH = 1.17;

  /** Between a metal and an anion it is at most the sum and this, in Å. */
  private static final double IONIC_SLACK = 0.45;

  private static final double COINCIDENT = 0.3;

  // Past these, in atoms per Å³ and bonds per atom, a cell has collapsed and sticks would hide it.
  private static final double DENSEST = 1;
  private static final int MOST_PER_ATOM = 12;

  private Bonds() {}

  /** Returns the covalent radius in Å. */
  static double radius(int atomicNumber) {
    return RADII[Math.min(atomicNumber, RADII.length - 1)] / 100.0;
  }

  static List<Pair> of(Structure structure) {
    if (structure.dimensionality() > 0 && structure.size() > DENSEST * structure.volume()) {
      return List.of();
    }
    List<Atom> atoms = structure.atoms();
    double largest =
        atoms.stream().mapToDouble(atom -> radius(atom.atomicNumber())).max().orElse(1);
    List<Pair> bonds = new ArrayList<>();
    boolean[] cation = new boolean[atoms.size()];
    for (Pair pair : Neighbours.pairs(structure, 2 * STRETCH * largest + IONIC_SLACK)) {
      int one = atoms.get(pair.first()).atomicNumber();
      int other = atoms.get(pair.second()).atomicNumber();
      double distance = pair.distance();
      if (one > 0 && other > 0 && distance > COINCIDENT && distance < longest(one, other)) {
        bonds.add(pair);
        cation[pair.first()] |= isAnion(other) && radius(one) > radius(other);
        cation[pair.second()] |= isAnion(one) && radius(other) > radius(one);
      }
    }
    // Covalent radii would join the metal atoms of an oxide to each other, and to its Si or P.
    bonds.removeIf(
        pair ->
            cation[pair.first()]
                && cation[pair.second()]
                && !(NON_METALS.contains(atoms.get(pair.first()).atomicNumber())
                    && NON_METALS.contains(atoms.get(pair.second()).atomicNumber())));
    return bonds.size() > MOST_PER_ATOM * atoms.size() ? List.of() : bonds;
  }

  private static double longest(int one, int other) {
    boolean ionic =
        (isAnion(one) && !NON_METALS.contains(other))
            || (isAnion(other) && !NON_METALS.contains(one));
    double sum = radius(one) + radius(other);
    return ionic ? sum + IONIC_SLACK : STRETCH * sum;
  }

  private static boolean isAnion(int atomicNumber) {
    return atomicNumber > 1 && NON_METALS.contains(atomicNumber);
  }
}
