package org.cryio.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.junit.jupiter.api.Test;

class SymmetrySearchTest {
  private static final Structure CSCL =
      crystal(Mat3.diagonal(4, 4, 4), Atom.of(55, Vec3.ZERO), Atom.of(17, new Vec3(2, 2, 2)));

  private static Structure crystal(Mat3 lattice, Atom... atoms) {
    return new Structure(lattice, Periodicity.CRYSTAL, List.of(atoms));
  }

  private static Structure oneAtom(CellParameters cell) {
    return crystal(cell.lattice(), Atom.of(84, Vec3.ZERO));
  }

  @Test
  void aSupercellKeepsTheGroupButOnlyTheRotationsThatFitIt() {
    Structure perovskite =
        crystal(
            Mat3.diagonal(4, 4, 4),
            Atom.of(22, Vec3.ZERO),
            Atom.of(8, new Vec3(2, 0, 0)),
            Atom.of(8, new Vec3(0, 2, 0)),
            Atom.of(8, new Vec3(0, 0, 2)));
    Symmetry symmetry = SymmetrySearch.of(Crystals.repeated(perovskite, 1, 1, 2)).symmetry();
    assertThat(symmetry.spaceGroup()).isEqualTo(221);
    assertThat(symmetry.crystalSystem()).isEqualTo(CrystalSystem.CUBIC);
    assertThat(symmetry.operations()).hasSize(32);
    assertThat(symmetry.equivalentSites()).containsExactly(0, 1, 1, 3, 0, 1, 1, 3);
  }

  @Test
  void aVacancyLeavesItsSiteSymmetry() {
    Structure supercell = Crystals.repeated(CSCL, 6, 6, 6);
    assertThat(SymmetrySearch.of(supercell).symmetry().operations()).hasSize(48 * 216);
    List<Atom> atoms = new ArrayList<>(supercell.atoms());
    atoms.remove(201);
    assertThat(SymmetrySearch.of(supercell.withAtoms(atoms)).symmetry().operations()).hasSize(48);
  }

  @Test
  void noiseWithinHalfTheToleranceHidesNoTranslation() {
    for (int seed = 0; seed < 10; seed++) {
      Structure noisy = Crystals.shaken(Crystals.repeated(CSCL, 5, 5, 5), 0.0025, new Random(seed));
      assertThat(SymmetrySearch.of(noisy).spaceGroup().number()).isEqualTo(221);
    }
  }

  @Test
  void aSlowModulationIsNoTranslation() {
    List<Atom> chain = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      chain.add(Atom.of(6, new Vec3(0.1 * Math.sin(2 * Math.PI * i / 400), 0, 2.0 * i)));
    }
    Structure wave = new Structure(Mat3.diagonal(5, 6, 800), Periodicity.CRYSTAL, chain);
    assertThat(SymmetrySearch.of(wave).primitive().structure().size()).isEqualTo(400);
  }

  @Test
  void kindsLowerTheSymmetryAndSurviveEveryCell() {
    Structure doubled = Crystals.repeated(CSCL, 1, 1, 2);
    List<Atom> atoms = new ArrayList<>(doubled.atoms());
    atoms.set(2, atoms.get(2).withKind("Cs2"));
    SymmetrySearch search = SymmetrySearch.of(doubled.withAtoms(atoms));
    assertThat(search.spaceGroup().symbol()).isEqualTo("P4/mmm");
    for (var cell : List.of(search.primitive(), search.conventional(), search.idealPrimitive())) {
      assertThat(cell.structure().atoms())
          .extracting(Atom::kind)
          .containsExactly("Cs", "Cl", "Cs2", "Cl");
    }
  }

  @Test
  void aStandardCellStaysAsItIs() {
    for (int number : new int[] {14, 62, 141, 152, 167, 186, 227}) {
      Structure standard =
          SymmetrySearch.of(Crystals.inSetting(SpaceGroup.ofNumber(number), new Random(number)))
              .idealConventional()
              .structure();
      Structure again = SymmetrySearch.of(standard).conventional().structure();
      assertThat(again.lattice().distance(standard.lattice())).isLessThan(1e-9);
      assertThat(again.atoms().get(0).position().minus(standard.atoms().get(0).position()).length())
          .isLessThan(1e-9);
    }
  }

  @Test
  void freeAxesAreOrderedAndRhombohedraGetHexagonalOnes() {
    Structure box = oneAtom(new CellParameters(5, 3, 4, 90, 90, 90));
    assertThat(SymmetrySearch.of(box).idealConventional().structure().lattice())
        .isEqualTo(Mat3.diagonal(3, 4, 5));
    Structure hexagonal =
        SymmetrySearch.of(oneAtom(new CellParameters(4, 4, 4, 50, 50, 50)))
            .idealConventional()
            .structure();
    assertThat(hexagonal.size()).isEqualTo(3);
    assertThat(Math.round(CellParameters.of(hexagonal.lattice()).gamma())).isEqualTo(120);
  }

  @Test
  void anglesHaveTheirOwnTolerance() {
    Structure leaning = oneAtom(new CellParameters(3, 4, 5, 90, 90.5, 90));
    assertThat(SymmetrySearch.of(leaning).spaceGroup().number()).isEqualTo(10);
    Symmetry loose = SymmetrySearch.of(leaning, 0.01, 2).symmetry();
    assertThat(loose.spaceGroup()).isEqualTo(47);
    assertThat(loose.computation()).isEqualTo(new Symmetry.Computation(0.01, 2.0));
  }

  @Test
  void aToleranceThatGivesNoGroupIsLoweredAndRecorded() {
    // Each edge is within the tolerance of the next, but the first is not of the last.
    Symmetry symmetry =
        SymmetrySearch.of(oneAtom(new CellParameters(4, 4.004, 4.013, 90, 90, 90))).symmetry();
    assertThat(symmetry.symbol()).isEqualTo("P4/mmm");
    assertThat(symmetry.computation().symprec()).isBetween(0.004, 0.009);
  }

  @Test
  void unusableStructuresAreRefused() {
    Atom atom = Atom.of(8, Vec3.ZERO);
    assertThatThrownBy(
            () -> SymmetrySearch.of(crystal(CSCL.lattice(), atom, atom.at(new Vec3(4, 0, 0.001)))))
        .hasMessage(
            "error[symmetry-search-failed]: atoms 1 and 2 (O) lie within 0.01 Å of each other");
    assertThatThrownBy(() -> SymmetrySearch.of(crystal(Mat3.of(1, 0, 0, 0, 1, 0, 1, 1, 0), atom)))
        .hasMessageContaining("the cell is flat");
    assertThatThrownBy(
            () -> SymmetrySearch.of(crystal(CSCL.lattice(), atom.at(new Vec3(Double.NaN, 0, 0)))))
        .hasMessageContaining("atom 1 has no usable position");
    assertThatThrownBy(() -> SymmetrySearch.of(crystal(CSCL.lattice())))
        .hasMessageContaining("no atoms");
    assertThatThrownBy(() -> SymmetrySearch.of(CSCL, 0))
        .hasMessage("symprec must be positive, not 0.0");
  }

  @Test
  void tooManyOperationsAreRefusedButThePrimitiveCellIsNot() {
    SymmetrySearch search = SymmetrySearch.of(Crystals.repeated(CSCL, 22, 22, 22));
    assertThatThrownBy(search::symmetry)
        .hasMessageContaining("has 511104 operations, and at most 500000");
    assertThat(search.primitive().structure().size()).isEqualTo(2);
  }
}
