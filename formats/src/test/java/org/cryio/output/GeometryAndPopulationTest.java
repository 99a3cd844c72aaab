package org.cryio.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.output.Logs.CLOSE;
import static org.cryio.output.Logs.OPTIMISATION;
import static org.cryio.output.Logs.before;
import static org.cryio.output.Logs.eV;
import static org.cryio.output.Logs.read;
import static org.cryio.output.Logs.run;
import static org.cryio.output.Logs.scf;

import org.cryio.structure.Atom;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.junit.jupiter.api.Test;

class GeometryAndPopulationTest {
  @Test
  void aCentredCellIsReadAsItsPrimitiveOne() {
    Log log = read(OPTIMISATION);
    assertThat(log.initialStructure().volume()).isCloseTo(4.3 * 4.3 * 4.3 / 4, CLOSE);
    assertThat(log.results().volume()).isCloseTo(4.2 * 4.2 * 4.2 / 4, CLOSE);
    assertThat(log.structure().atoms())
        .containsExactly(Atom.ofConventional(228, Vec3.ZERO), Atom.of(8, new Vec3(2.1, 2.1, 2.1)));
    assertThat(log.symmetry().operations()).hasSize(6);
  }

  @Test
  void aSlabMixesFractionsWithAngstromsAndHasAnArea() {
    Log log = run(Sections.SLAB);
    assertThat(log.structure().atoms().get(0).position()).isEqualTo(new Vec3(0.3, 0, 1.25));
    assertThat(log.structure().dimensionality()).isEqualTo(2);
    assertThat(log.results().area()).isEqualTo(12);
    assertThat(log.results().volume()).isNull();
    assertThat(log.results().parserWarnings()).isEmpty();
  }

  @Test
  void aMoleculeHasNoCell() {
    Log log = run(Sections.MOLECULE);
    assertThat(log.structure().dimensionality()).isZero();
    assertThat(log.structure().atoms().get(1))
        .isEqualTo(Atom.ofConventional(101, new Vec3(0, 0, 0.925)));
  }

  @Test
  void operatorsRegainTheDigitsThatTheLogDrops() {
    assertThat(run(Sections.SLAB).symmetry().operations().get(1).translation().x())
        .isCloseTo(0.437, CLOSE);
    SymmetryOperation screw = run(Sections.HELIX).symmetry().operations().get(1);
    assertThat(screw.rotation().get(1, 1)).isCloseTo(Math.cos(2 * Math.PI / 5), CLOSE);
    assertThat(screw.translation()).isEqualTo(new Vec3(0.2, 0, 0));
  }

  @Test
  void operatorsThatDoNotFitAreLeftOut() {
    Log log = run(Sections.SLAB.replace(".44", ".15"));
    assertThat(log.symmetry()).isNull();
    assertThat(log.results().parserWarnings())
        .containsExactly(
            new LogLine(
                18, "the symmetry operators do not fit the last geometry, and are left out"));
  }

  @Test
  void aDamagedTableIsAWarningAndTheRestIsRead() {
    Log log = run(Sections.SLAB.replace("3.370000000000E-01", "3.37oops"), scf("-1.1E+01", ""));
    assertThat(log.structure()).isNull();
    assertThat(log.results().energy()).isCloseTo(eV(-11), CLOSE);
    assertThat(log.results().parserWarnings())
        .containsExactly(
            new LogLine(15, "cannot read the atom table of line 11: a number was expected"));
  }

  @Test
  void anAbsurdCountIsRefusedWithoutMemory() {
    Log log = run(Sections.MOLECULE.replace("CELL:    2", "CELL: 2000000000"));
    assertThat(log.results().parserWarnings().get(0).text()).contains("it claims 2000000000 atoms");
  }

  @Test
  void chargesAreRightForPseudopotentialsAndGhosts() {
    Results results = run(Sections.SLAB, Sections.SLAB_POPULATIONS).results();
    assertThat(results.mullikenElectrons()).containsExactly(17.875, 17.875, 0.25);
    assertThat(results.mullikenCharges()).containsExactly(0.125, 0.125, -0.25);
  }

  @Test
  void anUnknownCoreChargeIsNeverGuessed() {
    Results results =
        run(before(Sections.SLAB, " ATOMIC NUMBER"), Sections.SLAB_POPULATIONS).results();
    assertThat(results.mullikenCharges()).containsExactly(Double.NaN, Double.NaN, -0.25);
    assertThat(results.parserWarnings().get(0).text())
        .isEqualTo("the core charge of atomic number 278 is not known");
  }

  @Test
  void spinsComeFromTheSecondTable() {
    Results results = read(OPTIMISATION).results();
    assertThat(results.mullikenCharges()).containsExactly(1.48, -1.48);
    assertThat(results.mullikenSpins()).containsExactly(1.72, 0.28);
    assertThat(results.mullikenSpinTotal()).isEqualTo(2);
  }

  @Test
  void withoutPpanTheLastCycleGivesThePopulations() {
    Log log =
        run(
            Sections.MOLECULE,
            " * ATOMS TRANSFORMED INTO GHOSTS :   1\n   2(101)\n",
            scf("-1.1E+01", " TOTAL ATOMIC CHARGES:\n   8.9500000   0.0500000\n"));
    assertThat(log.results().setup().ghosts()).containsExactly(2);
    assertThat(log.results().mullikenCharges()).containsExactly(0.05, -0.05);
  }
}
