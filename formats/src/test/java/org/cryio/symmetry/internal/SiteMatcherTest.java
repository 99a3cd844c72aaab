package org.cryio.symmetry.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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
import org.cryio.symmetry.SymmetryOperation;
import org.junit.jupiter.api.Test;

class SiteMatcherTest {
  private static final Mat3 BOX = Mat3.diagonal(4, 5, 6);
  private static final SymmetryOperation MIRROR =
      new SymmetryOperation(Mat3.diagonal(1, 1, -1), Vec3.ZERO);

  private static Structure pair(int dimensionality, double z) {
    return new Structure(
        BOX,
        Periodicity.of(dimensionality),
        List.of(Atom.of(8, new Vec3(1, 1, 1)), Atom.of(8, new Vec3(1, 1, z))));
  }

  @Test
  void onlyPeriodicDirectionsWrap() {
    assertThat(new SiteMatcher(pair(3, 5), 0.01).permutation(MIRROR).orElseThrow())
        .containsExactly(1, 0);
    assertThat(new SiteMatcher(pair(2, 5), 0.01).misfit(MIRROR)).isZero();
    assertThat(new SiteMatcher(pair(0, -1), 0.01).equivalentSites(List.of(MIRROR)))
        .contains(List.of(0, 0));
  }

  @Test
  void kindsAndPseudopotentialsTellAtomsApart() {
    Structure pair = pair(3, -1);
    Atom second = pair.atoms().get(1);
    for (Atom other : List.of(second.withKind("O2"), Atom.ofConventional(208, second.position()))) {
      Structure unlike = pair.withAtoms(List.of(pair.atoms().get(0), other));
      assertThat(new SiteMatcher(unlike, 0.01).permutation(MIRROR)).isEmpty();
    }
  }

  @Test
  void anOperationMustKeepTheLattice() {
    var swap = new SymmetryOperation(Mat3.of(0, 1, 0, 1, 0, 0, 0, 0, 1), Vec3.ZERO);
    assertThat(new SiteMatcher(pair(3, 5), 0.01).misfit(swap)).isEqualTo(SiteMatcher.LATTICE);
    assertThat(new SiteMatcher(pair(0, 5), 0.01).misfit(swap)).isEqualTo(SiteMatcher.FITS);
  }

  @Test
  void expansionMergesImages() {
    Structure expanded =
        Orbits.expand(pair(3, 3), List.of(SymmetryOperation.IDENTITY, MIRROR), 0.01);
    assertThat(expanded.atoms().stream().map(atom -> atom.position().z()))
        .containsExactly(1.0, -1.0, 3.0);
  }

  @Property(seed = "4", tries = 40)
  void theGridFindsEverySiteWithinReachAndNoneBeyond(
      @ForAll long seed, @ForAll @IntRange(max = 3) int dimensionality) {
    Random random = new Random(seed);
    Mat3 lattice = Mat3.of(9, 0, 1, 7, 8, 0, -3, 2, 11);
    SiteGrid grid = new SiteGrid(lattice, Periodicity.of(dimensionality), 0.3);
    List<Vec3> sites = new ArrayList<>();
    for (int kind = 0; kind < 100; kind++) {
      sites.add(gaussian(random).times(15));
      grid.add(kind, sites.get(kind));
    }
    for (int kind = 0; kind < 100; kind++) {
      Vec3 image = sites.get(kind);
      for (int axis = 0; axis < dimensionality; axis++) {
        image = image.plus(lattice.row(axis).times(random.nextInt(7) - 3));
      }
      Vec3 step = gaussian(random);
      assertThat(grid.find(kind, image.plus(step.times(0.299 / step.length())))).isEqualTo(kind);
      assertThat(grid.find(kind, image.plus(step.times(0.301 / step.length())))).isEqualTo(-1);
    }
  }

  private static Vec3 gaussian(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
