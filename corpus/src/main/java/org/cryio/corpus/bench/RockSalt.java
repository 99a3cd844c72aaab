package org.cryio.corpus.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;

/** Cubic boxes of magnesium oxide. */
final class RockSalt {
  /** In Å. */
  private static final double BOND = 2.105;

  private RockSalt() {}

  /** Returns so many atoms, each up to 0.1 Å off its site, in the least cube that holds them. */
  static Structure shaken(int count) {
    int edge = (int) Math.ceil(Math.cbrt(count) - 1e-9);
    Random random = new Random(count);
    List<Atom> atoms = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      int i = n % edge;
      int j = n / edge % edge;
      int k = n / edge / edge;
      Vec3 offset = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      atoms.add(
          Atom.of(
              (i + j + k) % 2 == 0 ? 12 : 8,
              new Vec3(i, j, k).times(BOND).plus(offset.times(0.1))));
    }
    return new Structure(Mat3.IDENTITY.times(edge * BOND), Periodicity.CRYSTAL, atoms);
  }

  static double edge(Structure box) {
    return box.lattice().a().x();
  }
}
