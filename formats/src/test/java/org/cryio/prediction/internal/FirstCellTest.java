package org.cryio.prediction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.prediction.internal.Geometries.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cryio.prediction.Prediction;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.internal.SiteMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstCellTest {
  @ParameterizedTest
  @CsvSource({
    "CRYSTAL;0 0 0;227;5.4;1;14 .125 .125 .125;, Si2, 48",
    "CRYSTAL;0 0 1;227;5.4;1;14 0 0 0;, Si2, 48",
    "CRYSTAL;0 0 0;227;5.4;1;14 0 0 0;, Si4, 48",
    "CRYSTAL;0 0 2;154;0 0 16;4.9 5.4;2;14 .47 0 0;8 .41 .27 .12;, O6Si3, 6",
    "CRYSTAL;1 0 0;P B N M;5.5 5.6 7.9;1;57 .99 .03 .25;, La4, 8",
    "CRYSTAL;1 0 0;P 1 1 2/M;4 5 6 100;1;8 .1 .2 0;, O2, 4",
    "CRYSTAL;1 0 0;C -1;5 9 7 91 104 89;1;13 .3 .2 .1;, Al2, 2",
    "CRYSTAL;0 0 0;194;3.2 5.2;1;12 .3333 .6667 .25;, Mg2, 24",
    "CRYSTAL;0 0 0;225;4;3;13 0 0 0;13 .5 .5 0;13 0 .5 .5;, Al, 48",
    "SLAB;47;4 6;1;8 .2 0 1;, O4, 8",
    "POLYMER;4;2.5;1;6 0 .4 0;, C2, 2",
    "HELIX;7 4;11;1;6 0 1.5 0;, C7, 7",
    "MOLECULE;44;2;6 0 0 0;1 .63 .63 .63;, CH4, 24",
    "MOLECULE;47;1;6 3 1 .5;, C120, 120"
  })
  void expandsTheAsymmetricUnit(String geometry, String formula, int operators) {
    Prediction predicted = build(geometry).prediction();

    assertThat(predicted.formula()).isEqualTo(formula);
    assertThat(predicted.nSymops()).isEqualTo(operators);
  }

  @Test
  void everySpaceGroupGivesAGeneralOrbitThatItsOperatorsFit() {
    for (int number : IntStream.rangeClosed(1, 230).toArray()) {
      String cell =
          number <= 2
              ? "7 8 9 85 95 100"
              : number <= 15 ? "7 8 9 100" : number <= 74 ? "7 8 9" : number <= 194 ? "7 9" : "9";
      Forecast forecast = build("CRYSTAL;0 0 0;" + number + ";" + cell + ";1;6 .071 .213 .397;");
      Structure structure = forecast.structure();
      Symmetry symmetry = forecast.symmetry();
      SiteMatcher matcher = new SiteMatcher(structure, 1e-6);

      assertThat(structure.size())
          .as("group %d", number)
          .isEqualTo(SpaceGroup.ofNumber(number).pointOperations().size());
      assertThat(symmetry.operations())
          .hasSize(structure.size())
          .allMatch(op -> matcher.misfit(op.toCartesian(structure.lattice())) == SiteMatcher.FITS);
    }
  }

  @Test
  void putsBAlongYAndNumbersAnOrbitInCrystalsOrder() {
    Structure hexagonal = build("CRYSTAL;0 0 0;191;2 3;1;5 0 0 0;").structure();
    List<Vec3> oxygen = build(Geometries.RUTILE).structure().fractionalPositions().subList(2, 6);

    assertThat(hexagonal.lattice().distance(Mat3.of(Math.sqrt(3), -1, 0, 0, 2, 0, 0, 0, 3)))
        .isLessThan(1e-12);
    assertThat(oxygen.stream().map(f -> Math.round(10 * f.x()) + " " + Math.round(10 * f.y())))
        .containsExactly("3 3", "-3 -3", "-2 2", "2 -2");
  }

  @Test
  void rhombohedralAndHexagonalAxesGiveOneCell() {
    double edge = Math.sqrt(4.8 * 4.8 / 3 + 13.0 * 13.0 / 9);
    double alpha = Math.toDegrees(2 * Math.asin(4.8 / 2 / edge));
    Structure hexagonal = build("CRYSTAL;0 0 0;167;4.8 13;1;13 0 0 .35;").structure();
    Structure rhombohedral =
        build("CRYSTAL;0 1 0;167;" + edge + " " + alpha + ";1;13 .35 .35 .35;").structure();

    assertThat(rhombohedral.lattice().distance(hexagonal.lattice())).isLessThan(1e-9);
    assertThat(hexagonal.lattice().a().x()).isCloseTo(4.8 / Math.sqrt(3), within(1e-9));
    for (int i = 0; i < 4; i++) {
      Vec3 gap = rhombohedral.atoms().get(i).position().minus(hexagonal.atoms().get(i).position());
      assertThat(gap.length()).isLessThan(1e-9);
    }
  }

  @Test
  void countsShellsOrbitalsAndValenceElectrons() {
    String basis =
        "END;212 1;HAYWLC;0 1 1 0. 1.;.4 1 1;8 3;1 0 3 2. 0.;1 1 3 8. 0.;0 3 1 0. 1.;.6 1;99 0;END;";
    Prediction predicted =
        Forecast.of(
                Geometries.deck(
                    Geometries.ROCK_SALT.replace(";12 ", ";212 ") + basis + "SHRINK;4 4;END;"),
                null)
            .prediction();

    assertThat(
            List.of(
                predicted.nAtoms(), predicted.nShells(), predicted.nAo(), predicted.nElectrons()))
        .containsExactly(2, 4, 14, 10);
    assertThat(predicted.volume()).isCloseTo(4.2 * 4.2 * 4.2 / 4, within(1e-9));
    assertThat(predicted.shortestDistance()).isCloseTo(2.1, within(1e-9));
    assertThat(predicted.omitted()).isEmpty();
  }

  @Test
  void aLibraryGivesOnlyWhatIsKnownOfIt() {
    Prediction known =
        Forecast.of(Geometries.deck(Geometries.ROCK_SALT + "BASISSET;sto-3g;SHRINK;4 4;END;"), null)
            .prediction();
    Prediction partly =
        Forecast.of(Geometries.deck(Geometries.RUTILE + "BASISSET;POB-TZVP;SHRINK;4 4;END;"), null)
            .prediction();

    assertThat(List.of(known.nShells(), known.nAo(), known.nElectrons()))
        .containsExactly(8, 14, 20);
    assertThat(partly.nElectrons()).isEqualTo(76);
    assertThat(partly.omitted())
        .singleElement()
        .satisfies(
            omission -> {
              assertThat(omission.figures()).containsExactly("n_shells", "n_ao");
              assertThat(omission.keyword()).isEqualTo("BASISSET");
            });
  }

  @Test
  void anExternalDeckPrefersItsOwnStemToFort34(@TempDir Path folder) throws IOException {
    String file = "3 1 1\n%d 0 0\n0 4 0\n0 0 4\n1\n1 0 0\n0 1 0\n0 0 1\n0 0 0\n1\n3 0 0 0\n";
    Files.writeString(folder.resolve("fort.34"), file.replace("%d", "4"));
    Files.writeString(folder.resolve("li.gui"), file.replace("%d", "5"));
    var deck = Geometries.deck("EXTERNAL;SUPERCEL;2 0 0;0 1 0;0 0 1;TESTGEOM;END;");

    assertThat(Forecast.of(deck, folder.resolve("li.d12.gz")).structure().volume())
        .isCloseTo(160, within(1e-9));
    assertThat(Forecast.of(deck, folder.resolve("INPUT")).structure().volume())
        .isCloseTo(128, within(1e-9));
    assertThat(Forecast.of(deck, null).structure()).isNull();
  }
}
