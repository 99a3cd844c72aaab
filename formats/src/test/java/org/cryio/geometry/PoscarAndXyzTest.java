package org.cryio.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cryio.geometry.Samples.kinds;
import static org.cryio.geometry.Samples.read;

import java.util.List;
import org.cryio.convert.Conversion;
import org.cryio.convert.Format;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;

class PoscarAndXyzTest {
  private static final String POSCAR =
      """
      two kinds of nickel
      -64
      1 0 0
      0 1 0
      0 0 1
      Ni_pv Ni O
      1 1 1
      Selective dynamics
      cartesian
      0 0 0 F F F
      0.5 0.5 0 T T T Ni
      0.5 0 0 T T F
      """;

  @Test
  void aPoscarIsScaledAndKeepsWhatIsFixed() {
    GeometryFile file = read(POSCAR);
    assertThat(file.structure().lattice()).isEqualTo(Mat3.diagonal(4, 4, 4));
    assertThat(file.structure().atoms().get(1).position()).isEqualTo(new Vec3(2, 2, 0));
    assertThat(kinds(file)).containsExactly("Ni1", "Ni2", "O");
    assertThat(file.atomProps().unfixed()).containsExactly(2, 3);
    assertThat(file.warnings().get(0).toString())
        .startsWith("f:12:1: warning[doubtful-geometry]: an atom that is fixed along some axes");
    for (Format format : List.of(Format.POSCAR, Format.XYZ, Format.YAML)) {
      assertThat(read(Conversion.to(format).apply(file).text()).atomProps())
          .isEqualTo(file.atomProps());
    }
  }

  @Test
  void anElementThatReturnsLaterIsOneKind() {
    assertThat(kinds(read(POSCAR.replace("Ni_pv Ni O", "H O H")))).containsExactly("H", "O", "H");
  }

  @Test
  void withoutSymbolsOnlyTheTitleCanNameTheElements() {
    String old = POSCAR.replace("Ni_pv Ni O\n", "");
    assertThat(kinds(read(old.replace("two kinds of nickel", "Li Co O"))))
        .containsExactly("Li", "Co", "O");
    assertThatThrownBy(() -> read(old))
        .hasMessageStartingWith(
            "f:6:1: error[geometry-element]: the line of element symbols is missing");
  }

  @Test
  void tagsBecomeKindsAndZeroVectorsPlaceholders() {
    GeometryFile file =
        read(
            """
        2
        energy=-1.5 Lattice="3 0 0 0 3 0 0 0 0" Properties=tags:I:1:species:S:1:pos:R:3 pbc="T T F"
        0 Fe 0 0 0
        2 Fe 1.5 1.5 1
        """);
    assertThat(kinds(file)).containsExactly("Fe", "Fe2");
    assertThat(file.structure().lattice()).isEqualTo(Mat3.diagonal(3, 3, 500));
    assertThat(file.structure().pbc()).isEqualTo(Periodicity.of(2));
    assertThat(file.energy()).isEqualTo(-1.5);
  }

  @Test
  void aTrajectoryKeepsItsFramesAndEndsInItsStructure() {
    GeometryFile plain = read("1\n\nHE 0 0 0\n1\nenergy=-2.9\n2 0 0 1\n");
    assertThat(plain.structure().atoms()).containsExactly(Atom.of(2, new Vec3(0, 0, 1)));
    assertThat(plain.structure().dimensionality()).isZero();
    assertThat(plain.energy()).as("an energy of unknown unit").isNull();
    assertThat(read(Geometries.xyz(plain.frames()).text()).frames())
        .hasSize(2)
        .isEqualTo(plain.frames());
  }

  @Test
  void aWrongCountIsRefused() {
    assertThatThrownBy(() -> read("1\n\nH 0 0 0\nH 0 0 1\n"))
        .hasMessage("f:4:1: error[geometry-syntax]: more atoms follow than the count announces");
  }

  @Test
  void structureDataNameTheKeyPath() {
    String json = Json.pretty(Samples.rockSalt());
    assertThatThrownBy(() -> read(json.replace("[12, 12,", "[12, 212,")))
        .hasMessageEndingWith("from 0 to 118, found 212 [key path: 'atomic_numbers.1']");
    assertThatThrownBy(() -> read(json.replace("\"kinds\"", "\"kind\"")))
        .hasMessageContaining("did you mean 'kinds'?");
  }
}
