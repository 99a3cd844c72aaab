package org.cryio.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cryio.geometry.Samples.kinds;
import static org.cryio.geometry.Samples.read;

import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.SymmetrySearch;
import org.junit.jupiter.api.Test;

class Fort34Test {
  /** A synthetic step file with irreducible atoms, in P-1. */
  private static final String STEP =
      """
         3   1   1 E -2.0000000000000E+02 DE-1.0E-07( 17)
      5 0 0
      0 6 0
      0 0 7
      2
      1 0 0
      0 1 0
      0 0 1
      0 0 0
      -1 0 0
      0 -1 0
      0 0 -1
      0 0 0
      3
      8 1.0 1.0 1.0
      228 0 0 0
      28 0.250000000000E+01 0.000000000000E+00 0.350000000000E+01
      """;

  @Test
  void imagesFollowTheirAtomAndTheEnergyIsInElectronvolts() {
    GeometryFile file = read(STEP);
    assertThat(kinds(file)).containsExactly("O", "O", "Ni1", "Ni2");
    assertThat(file.structure().atoms().get(1).position()).isEqualTo(new Vec3(-1, -1, -1));
    assertThat(file.symmetry().equivalentSites()).containsExactly(0, 0, 2, 3);
    assertThat(file.symmetry().spaceGroup()).isEqualTo(2);
    assertThat(file.energy()).isEqualTo(-200 * Units.HARTREE);
    assertThat(file.header()).isEqualTo(new Fort34Header(1, 1, null, -1e-7 * Units.HARTREE, 17));
    assertThat(Geometries.fort34(file.structure(), file.symmetry()).text())
        .contains("\n  228  0.0")
        .endsWith("    2    2\n");
  }

  @Test
  void ofJoinedStepFilesTheFirstIsReadWithAWarning() {
    GeometryFile file = read(STEP + STEP.replace("0 0 7", "0 0 8"));
    assertThat(file.structure()).isEqualTo(read(STEP).structure());
    assertThat(file.header()).isEqualTo(read(STEP).header());
    assertThat(file.warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.message()).contains("another geometry starts here");
              assertThat(warning.span().line()).isEqualTo(18);
            });
  }

  @Test
  void anEnergyOfStarsIsNoNumber() {
    GeometryFile file = read(STEP.replace("-2.0000000000000E+02", "*******"));
    assertThat(file.energy()).isNull();
    assertThat(file.warnings().get(0).toString())
        .isEqualTo("f:1:1: warning[doubtful-geometry]: the energy '*******' is no number");
  }

  @Test
  void damageIsRefusedAtItsLine() {
    assertThatThrownBy(() -> read(STEP.substring(0, STEP.length() - 6)))
        .hasMessage("f:17:1: error[geometry-syntax]: the file ends within its last coordinate");
    assertThatThrownBy(() -> read(STEP.replace("\n3\n", "\n4\n")))
        .hasMessageContaining("the file ends before atom 4 of 4");
    assertThatThrownBy(() -> read(STEP.replace("8 1.0 1.0", "8 1.0 l.0")))
        .hasMessage(
            "f:15:7: error[geometry-syntax]: expected a number in atom 1 of 3, found 'l.0'");
    assertThatThrownBy(() -> read(STEP.replace("\n2\n", "\n2000000000\n")))
        .hasMessageContaining("5:1: error[too-large]");
    assertThatThrownBy(() -> read(STEP.replace("0 6 0", "5 0 0")))
        .hasMessageContaining("2:1: error[flat-cell]");
  }

  @Test
  void atomsPastTheCountAreReported() {
    assertThat(read(STEP.replace("\n3\n", "\n2\n")).warnings().get(0).toString())
        .startsWith("f:17:1: warning[unread-atoms]");
  }

  @Test
  void anOperatorThatBreaksTheLatticeMakesNoAtoms() {
    GeometryFile file = read(STEP.replace("-1 0 0\n0 -1 0", "0 1 0\n1 0 0"));
    assertThat(file.structure().size()).isEqualTo(3);
    assertThat(file.warnings().get(0).toString())
        .startsWith("f:10:1: warning[operators-misfit]: operator 2 of 2");
  }

  @Test
  void operatorsThatDoNotFitAreRefused() {
    GeometryFile file = read(STEP);
    Structure broken = file.structure().withAtoms(file.structure().atoms().subList(1, 4));
    assertThatThrownBy(() -> Geometries.fort34(broken, file.symmetry()))
        .hasMessage(
            "error[operators-misfit]: operator 2 carries atom 1 (O) onto no atom of its kind");
    SymmetryOperation fourfold =
        new SymmetryOperation(Mat3.of(0, -1, 0, 1, 0, 0, 0, 0, 1), Vec3.ZERO);
    Symmetry open =
        Symmetry.of(Symmetry.Basis.CARTESIAN, List.of(SymmetryOperation.IDENTITY, fourfold));
    assertThatThrownBy(() -> Geometries.fort34(Samples.rockSalt(), open))
        .hasMessageContaining("form no group");
  }

  @Test
  void pureTranslationsReduceTheCellOrAreDropped() {
    Structure salt = Samples.rockSalt();
    Symmetry symmetry = SymmetrySearch.of(salt).symmetry();
    Written kept = Geometries.fort34(salt, symmetry);
    assertThat(read(kept.text()).structure().size()).isEqualTo(8);
    assertThat(kept.text()).startsWith("   3   1   6\n").endsWith("  221   48\n");
    assertThat(kept.notes().get(0).message())
        .contains("was kept, with the 48 of its 192 operators");
    Written reduced = Geometries.fort34(salt, symmetry, CellChoice.PRIMITIVE);
    assertThat(read(reduced.text()).structure().lattice())
        .isEqualTo(Mat3.of(0, 2, 2, 2, 0, 2, 2, 2, 0));
    assertThat(reduced.text()).startsWith("   3   5   6\n").endsWith("  225   48\n");
    assertThat(reduced.notes().get(0).message()).contains("reduced to the primitive cell of 2");
  }

  @Test
  void noiseIsRemovedSoThatTheOperatorsAreExact() {
    Structure salt = Samples.rockSalt();
    Structure rough = new Structure(Mat3.diagonal(4.003, 4, 4), salt.pbc(), salt.atoms());
    Written written = Geometries.fort34(rough, SymmetrySearch.of(rough).symmetry());
    Mat3 lattice = read(written.text()).structure().lattice();
    assertThat(lattice.distance(Mat3.IDENTITY.times(lattice.get(0, 0)))).isLessThan(1e-10);
    assertThat(written.notes().get(0).message())
        .startsWith("the cell and atoms were moved by up to 0.00");
  }

  @Test
  void aSlabAndAPolymerAreTurnedToCrystalsAxes() {
    List<Atom> atoms = List.of(Atom.of(6, Vec3.ZERO), Atom.of(8, new Vec3(0, 1.2, 0)));
    Mat3 lattice = Mat3.diagonal(3, 20, 4);
    Structure slab =
        read(Geometries.fort34(
                    new Structure(lattice, new Periodicity(true, false, true), atoms), null)
                .text())
            .structure();
    assertThat(slab.lattice()).isEqualTo(Mat3.diagonal(3, 4, 500));
    assertThat(slab.atoms().get(1).position()).isEqualTo(new Vec3(0, 0, -1.2));
    Structure polymer =
        read(Geometries.fort34(
                    new Structure(lattice, new Periodicity(false, false, true), atoms), null)
                .text())
            .structure();
    assertThat(polymer.pbc()).isEqualTo(Periodicity.of(1));
    assertThat(polymer.lattice()).isEqualTo(Mat3.diagonal(4, 500, 500));
    assertThat(polymer.atoms().get(1).position().x()).isZero();
  }
}
