package org.cryio.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.SiteMatcher;

class SearchLawsTest {
  @Property(seed = "1", tries = 530, generation = GenerationMode.EXHAUSTIVE)
  void aStructureGeneratedInAnySettingIsIdentifiedInAnyDisguise(
      @ForAll @IntRange(min = 1, max = 530) int hallNumber) {
    SpaceGroup group = SpaceGroup.ofHallNumber(hallNumber);
    Random random = new Random(hallNumber);
    Structure plain = Crystals.inSetting(group, random);
    Symmetry symmetry = SymmetrySearch.of(plain, 1e-4).symmetry();
    assertThat(keys(symmetry.operations())).isEqualTo(keys(group.operations()));

    SymmetrySearch search = SymmetrySearch.of(Crystals.disguised(plain, random), 1e-4);
    assertThat(search.spaceGroup()).isSameAs(SpaceGroup.ofNumber(group.number()));
    assertThat(search.symmetry().operations()).hasSameSizeAs(group.operations());
    assertThat(Set.copyOf(search.symmetry().equivalentSites())).hasSize(3);
    assertThat(keys(search.conventional().symmetry().operations()))
        .isEqualTo(keys(search.spaceGroup().operations()));
  }

  @Property(seed = "2", tries = 60)
  void theStandardCellDependsOnNeitherCellOriginOrientationNorOrder(
      @ForAll @IntRange(min = 1, max = 530) int hallNumber, @ForAll long seed) {
    Random random = new Random(seed);
    Structure plain = Crystals.inSetting(SpaceGroup.ofHallNumber(hallNumber), random);
    Structure other = Crystals.disguised(Crystals.repeated(plain, 1, 2, 1), random);
    Structure expected = SymmetrySearch.of(plain).idealConventional().structure();
    Structure got = SymmetrySearch.of(other).idealConventional().structure();
    assertThat(got.lattice().distance(expected.lattice())).isLessThan(1e-7);
    assertThat(got.formula()).isEqualTo(expected.formula());
  }

  @Property(seed = "3", tries = 60)
  void everyCellHoldsTheSameCrystalAndIdealOnesAreExact(
      @ForAll @IntRange(min = 1, max = 530) int hallNumber, @ForAll long seed) {
    Random random = new Random(seed);
    SpaceGroup group = SpaceGroup.ofHallNumber(hallNumber);
    Structure given =
        Crystals.disguised(
            Crystals.shaken(Crystals.inSetting(group, random), 5e-4, random), random);
    SymmetrySearch search = SymmetrySearch.of(given);
    assertThat(search.spaceGroup().number()).isEqualTo(group.number());
    for (SymmetricStructure cell :
        List.of(search.primitive(), search.standardPrimitive(), search.idealPrimitive())) {
      assertThat(cell.structure().size()).isEqualTo(3 * group.pointOperations().size());
      assertFits(cell, 0.01);
    }
    assertFits(search.conventional(), 0.01);
    for (SymmetricStructure cell : List.of(search.idealPrimitive(), search.idealConventional())) {
      assertFits(cell, 1e-8);
      assertThat(
              cell.structure().volume() / cell.structure().size() * given.size() / given.volume())
          .isCloseTo(1, within(1e-5));
    }
  }

  @Property(seed = "4", tries = 120)
  void operationsInNoiseNearTheToleranceFormAGroupWhateverTheOrder(
      @ForAll @IntRange(min = 108, max = 505) int hallNumber,
      @ForAll @DoubleRange(min = 0.15, max = 0.45) double noise,
      @ForAll long seed) {
    Random random = new Random(seed);
    Structure plain = Crystals.inSetting(SpaceGroup.ofHallNumber(hallNumber), random);
    Structure noisy = Crystals.shaken(plain, 0.01 * noise, random);
    Symmetry symmetry = SymmetrySearch.of(noisy).symmetry();
    Groups.assertGroup("noisy " + hallNumber, symmetry.operations(), Periodicity.CRYSTAL);
    assertFits(new SymmetricStructure(noisy, symmetry), 0.02);
    assertThat(symmetry.computation().symprec()).isLessThanOrEqualTo(0.01);
    assertThat(GroupIdentifier.identify(noisy.lattice(), symmetry.operations())).isPresent();
    assertThat(SymmetrySearch.of(Crystals.disguised(noisy, random)).spaceGroup().number())
        .isEqualTo(symmetry.spaceGroup());
  }

  private static void assertFits(SymmetricStructure cell, double tolerance) {
    List<SymmetryOperation> cartesian =
        cell.symmetry().operations().stream()
            .map(op -> op.toCartesian(cell.structure().lattice()))
            .toList();
    assertThat(new SiteMatcher(cell.structure(), tolerance).equivalentSites(cartesian))
        .contains(cell.symmetry().equivalentSites());
  }

  private static Set<List<Long>> keys(List<SymmetryOperation> operations) {
    return Groups.keys(operations, Periodicity.CRYSTAL);
  }
}
