package org.cryio.structure.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  @Property(seed = "5", tries = 60)
  void agreesWithTryingEveryImage(@ForAll long seed, @ForAll @IntRange(max = 3) int dimensions) {
    Random random = new Random(seed);
    Mat3 lattice =
        Mat3.of(2 + 4 * random.nextDouble(), 0, 0, 5 * random.nextDouble(), 3, 0, 1, -2, 2.5);
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Vec3 fraction = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      atoms.add(Atom.of(6, fraction.times(lattice)));
    }
    Structure structure = new Structure(lattice, Periodicity.of(dimensions), atoms);
    List<Double> all = everyDistanceTwice(structure);

    assertThat(2 * Neighbours.pairs(structure, 3.4).size())
        .isEqualTo(all.stream().filter(distance -> distance <= 3.4).count());
    assertThat(Neighbours.closest(structure).distance())
        .isCloseTo(Collections.min(all), within(1e-9));
  }

  @Test
  void aLoneAtomIsClosestToItsOwnImage() {
    List<Atom> atom = List.of(Atom.of(26, Vec3.ZERO));
    Mat3 skewed = Mat3.of(5, 0, 0, 500, 2.5, 0, 0, 0, 7);

    assertThat(Neighbours.closest(new Structure(skewed, Periodicity.CRYSTAL, atom)).distance())
        .isCloseTo(2.5, within(1e-9));
    assertThat(Neighbours.closest(new Structure(skewed, Periodicity.of(0), atom))).isNull();
  }

  @Test
  void aHeapOfAtomsIsFoundWithoutListingItsPairs() {
    List<Atom> heap = Collections.nCopies(40_000, Atom.of(1, new Vec3(1, 1, 1)));
    Structure structure = new Structure(Mat3.diagonal(9, 9, 9), Periodicity.CRYSTAL, heap);

    assertThat(Neighbours.closest(structure).distance()).isZero();
  }

  private static List<Double> everyDistanceTwice(Structure structure) {
    List<Double> distances = new ArrayList<>();
    int cells = (int) Math.pow(17, structure.dimensionality());
    for (int n = 0; n < cells; n++) {
      Vec3 cell =
          new Vec3(
              cells > 1 ? n % 17 - 8 : 0,
              cells > 17 ? n / 17 % 17 - 8 : 0,
              cells > 289 ? n / 289 - 8 : 0);
      for (Atom from : structure.atoms()) {
        for (Atom to : structure.atoms()) {
          Vec3 image = to.position().plus(cell.times(structure.lattice()));
          double distance = image.minus(from.position()).length();
          if (distance > 0 && distance < 12) {
            distances.add(distance);
          }
        }
      }
    }
    return distances;
  }
}
