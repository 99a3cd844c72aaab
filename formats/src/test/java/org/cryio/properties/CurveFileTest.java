package org.cryio.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.properties.Written.bandBlock;
import static org.cryio.properties.Written.curves;
import static org.cryio.properties.Written.densityBlock;
import static org.cryio.structure.Units.BOHR;
import static org.cryio.structure.Units.HARTREE;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cryio.properties.BandStructure.Corner;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.structure.Vec3;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;

class CurveFileTest {
  private static final String BAND =
      """
      # NKPT     5 NBND     2 NSPIN     1
      # NPANEL     2
      #      1   (0,0,0)/4
      #      3   (2,0,2)/4
      #      5   (2,1,3)/4
      @ YAXIS LABEL "E-EFERMI (HARTREE)"
      @ XAXIS TICK SPEC     3
      @ XAXIS TICK     0,     0.00000
      @ XAXIS TICK     1,     0.60000
      @ XAXIS TICK     2,     1.00000
        0.00000E+00  0.00000E+00  0.20000E+00
        0.30000E+00 -0.10000E-01  0.15000E+00
        0.60000E+00 -0.20000E-01  0.10000E+00
        0.80000E+00 -0.30000E-01  0.12000E+00
        0.10000E+01 -0.40000E-01  0.14000E+00
      # EFERMI (HARTREE)   -0.25000
      """;
  private static final String DOSS =
      """
      # NEPTS     2 NPROJ     2 NSPIN     2
      #
      @ XAXIS LABEL "E-EFERMI (HARTREE)"
      @ YAXIS LABEL "DENSITY OF STATES (STATES/HARTREE/CELL)"
       -1.0000E-01  1.0000E+00  3.0000E+00
        1.0000E-01  2.0000E+00  5.0000E+00
      # EFERMI (HARTREE)   -0.20000
      &
       -1.0000E-01 -1.5000E+00 -2.0000E+00
        1.0000E-01  1.0000E-01 -7.0000E+00
      # EFERMI (HARTREE)   -0.20000
      """;
  private static final String GAMMA_X = "    0    0    0    2    0    2";

  @Test
  void readsBandsInElectronvoltsFromTheFermiEnergy() {
    CurveFile file = curves(BAND);
    BandStructure bands = file.bands().get(0);

    assertThat(bands.fermiEnergy()).isCloseTo(-0.25 * HARTREE, within(1e-6));
    assertThat(bands.spins().get(0).bands().get(1).get(2)).isCloseTo(0.1 * HARTREE, within(1e-6));
    assertThat(bands.distances().get(4)).isCloseTo(1 / BOHR, within(1e-6));
    assertThat(bands.path().get(1))
        .isEqualTo(new Segment(new Corner(2, 0, 2, 4), new Corner(2, 1, 3, 4), 3, 4, false));
    assertThat(Json.compact(file))
        .startsWith(
            "{\"kind\":\"band\",\"quantity\":\"electrons\",\"n_spins\":1,\"n_bands\":2,\"n_kpoints\":5,")
        .contains("\"energy_zero\":\"fermi\"");
  }

  @Test
  void findsTheGapAndWhetherItIsDirect() {
    BandStructure.Gap gap = curves(BAND).bands().get(0).gap().orElseThrow();
    assertThat(gap.width()).isCloseTo(0.1 * HARTREE, within(1e-6));
    assertThat(List.of(gap.direct(), gap.valence().point(), gap.conduction().point()))
        .isEqualTo(List.of(false, 0, 2));

    assertThat(
            curves(BAND.replace("0.20000E+00", "0.50000E-01"))
                .bands()
                .get(0)
                .gap()
                .orElseThrow()
                .direct())
        .isTrue();
  }

  @Test
  void givesNoGapWhereABandCrossesOrTheFermiEnergyIsAtNoEdge() {
    assertThat(curves(BAND.replace("-0.30000E-01", " 0.30000E-01")).bands().get(0).gap()).isEmpty();
    String shifted = bandBlock(0, 2, 0.1, -0.9, GAMMA_X, List.of(-1.1, -0.3, -1.1, -0.4));
    assertThat(curves(shifted).bands().get(0).gap()).isEmpty();
    String conductor = bandBlock(2, 2, 0.1, -0.3, GAMMA_X, List.of(-0.3, 0.1, -0.4, 0.2));
    assertThat(curves(conductor).bands().get(0).gap()).isEmpty();
    assertThat(curves(conductor.replace("-%-2", "-%-0")).bands().get(0).gap()).isPresent();
  }

  @Test
  void trustsTheTicksOfAFileWhoseFirstColumnDrifts() {
    String old =
        BAND.replace("0.80000E+00", "0.90000E+00")
            .replace("0.10000E+01", "0.11000E+01")
            .replaceAll("\\(.,.,.\\)/4", "A")
            .replaceAll("# EFERMI.*\n", "");
    BandStructure bands = curves(old).bands().get(0);

    assertThat(bands.distances()).isEqualTo(curves(BAND).bands().get(0).distances());
    assertThat(bands.path().get(1)).isEqualTo(new Segment(null, null, 3, 4, false));
    assertThat(bands.fermiEnergy()).isNull();
    assertThat(bands.energyZero()).isEqualTo(EnergyZero.FERMI);
  }

  @Test
  void seesAJumpWhereTwoRowsShareAPlace() {
    BandStructure bands = curves(BAND.replace("0.80000E+00", "0.60000E+00")).bands().get(0);

    assertThat(bands.path().get(1))
        .isEqualTo(new Segment(null, new Corner(2, 1, 3, 4), 3, 4, true));
    assertThat(bands.distances().get(3)).isEqualTo(bands.distances().get(2));
  }

  @Test
  void keepsSpinsAndProjectionsApartAndMakesBetaPositive() {
    DensityOfStates density = curves(DOSS).densities().get(0);
    DensityOfStates.Channel beta = density.spins().get(1);

    assertThat(density.spins())
        .extracting(DensityOfStates.Channel::spin)
        .containsExactly(Spin.ALPHA, Spin.BETA);
    assertThat(density.curveCount()).isEqualTo(2);
    assertThat(beta.total().get(1)).isCloseTo(7 / HARTREE, within(1e-7));
    assertThat(beta.projections().get(0).get(1)).isCloseTo(-0.1 / HARTREE, within(1e-7));
  }

  @Test
  void statesThatAnOldDensityHasCrystalsOwnZero() {
    String old = DOSS.replace("E-EFERMI (", "ENERGY (").replaceAll("# EFERMI.*\n", "");

    assertThat(Json.compact(curves(old)))
        .contains("\"energy_zero\":\"absolute\",\"fermi_energy\":null");
  }

  @Test
  void readsPhononFilesInWavenumbers() {
    DensityOfStates density =
        curves(
                "# NEPTS     1 NPROJ     3 NSPIN     0\n@ XAXIS LABEL \"ENERGY (CM-1)\"\n 4.0E+02 1.0E-02\n 2.0E-02 3.0E-02\n")
            .densities()
            .get(0);
    assertThat(density.quantity()).isEqualTo(Quantity.PHONONS);
    assertThat(density.energies()).containsExactly(400.0);
    assertThat(density.spins().get(0).total()).containsExactly(0.03);

    BandStructure branches =
        curves(bandBlock(0, 1, 0.9, 0, GAMMA_X, List.of(-3.0, 510.0))).bands().get(0);
    assertThat(branches.quantity()).isEqualTo(Quantity.PHONONS);
    assertThat(branches.spins().get(0).bands()).containsExactly(List.of(-3.0, 510.0));
  }

  @Test
  void tellsASecondSpinFromATaskThatRanTwice() {
    String closed = bandBlock(0, 1, 0.1, -0.3, GAMMA_X, List.of(-0.3, -0.4));
    String open = closed.replace("-%-0", "-%-1");

    assertThat(curves(closed + closed).bands())
        .extracting(bands -> bands.spins().size())
        .containsExactly(1, 1);
    assertThat(curves(open + open).bands())
        .extracting(bands -> bands.spins().size())
        .containsExactly(2);
    assertThat(curves(open).bands().get(0).spins().get(0).spin()).isEqualTo(Spin.BOTH);
  }

  @Test
  void splitsCountsThatTouchAndReadsAnExponentWithoutItsLetter() {
    String text = densityBlock("0DOSS", 1, -0.2, Collections.nCopies(10_002, 2.0));
    assertThat(text).contains("    110002");
    DensityOfStates density =
        curves(text.replaceFirst(" 2.00000E\\+00 2.00000E\\+00", " 1.00000-101-2.00000E+00"))
            .densities()
            .get(0);

    assertThat(density.energies()).hasSize(10_002);
    assertThat(density.spins().get(0).total().get(0)).isCloseTo(1e-101 / HARTREE, within(1e-110));
    assertThat(density.spins().get(0).total().get(1)).isCloseTo(-2 / HARTREE, within(1e-7));
  }

  @Test
  void givesOverlapPopulationsNoTotal() {
    DensityOfStates coop =
        curves(densityBlock("0COOP", 1, -0.2, List.of(-1.0, 1.0))).densities().get(0);

    assertThat(coop.quantity()).isEqualTo(Quantity.COOP);
    assertThat(coop.spins().get(0).total()).isNull();
    assertThat(coop.spins().get(0).projections().get(0).get(0)).isNegative();
  }

  @Test
  void readsAMapWithItsCellAndSkipsAnUnknownBlock() {
    CurveFile file =
        curves(
            """
            -%-0EMDP    1    1 0.10000E+01 0.10000E+01 0.00000E+00
             0.00000E+00 0.00000E+00
            -%-1MAPN    2    3 0.10000E+01 0.10000E+01 0.00000E+00
             0.00000E+00-1.00000E+00 0.00000E+00 0.00000E+00 0.00000E+00 0.00000E+00
             2.00000E+00 0.00000E+00 0.00000E+00       1   2
             1.00000E+00-2.00000E+00 3.00000E+00 4.00000E+00 5.00000E+00 6.00000E+00
             228 NI  1.000000000000E+00 -5.000000000000E-01  0.000000000000E+00
              0.300000000000E+01  0.000000000000E+00  0.000000000000E+00
              0.000000000000E+00  0.300000000000E+01  0.000000000000E+00
              0.000000000000E+00  0.000000000000E+00  0.500000000000E+03
            """);
    FieldMap map = file.maps().get(0);

    assertThat(map.values())
        .containsExactly(List.of(1.0, -2.0), List.of(3.0, 4.0), List.of(5.0, 6.0));
    assertThat(map.position(1, 0)).isEqualTo(new Vec3(1, -1, 0));
    assertThat(map.structure().formula() + map.structure().dimensionality()).isEqualTo("Ni2");
    assertThat(file.warnings())
        .singleElement()
        .hasToString(
            "file:1:1: warning[properties-skipped-block]: a block of type EMDP was skipped");
  }

  @Test
  void takesNoFermiEnergyFromACutLine() {
    assertThat(curves(BAND.substring(0, BAND.length() - 5)).bands().get(0).fermiEnergy()).isNull();
    assertThat(curves(BAND.strip())).isEqualTo(curves(BAND));
  }

  @Test
  void readsAFileAsEditorsSaveIt() {
    String saved =
        BAND.toLowerCase(Locale.ROOT).replace("  ", "\t\u00a0").replace("\n", " \r\n\r\n");

    assertThat(curves(saved)).isEqualTo(curves(BAND));
  }

  @Test
  void givesNullForAsterisks() {
    CurveFile file = curves(BAND.replace(" 0.15000E+00", "************"));

    assertThat(file.bands().get(0).spins().get(0).bands().get(1).get(1)).isNaN();
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .startsWith("file:12:1: warning[properties-unreadable-number]");
  }

  @Test
  void refusesDamageWithItsLine() {
    assertThatThrownBy(() -> curves(BAND.replace("0.15000E+00", "0.15O00E+00")))
        .hasMessage(
            "file:12:1: error[properties-malformed]: expected a number, found '0.15O00E+00'");
    assertThatThrownBy(() -> curves(BAND.replace("0.15000E+00", "")))
        .hasMessage(
            "file:12:1: error[properties-malformed]: expected 3 numbers in this row, found 2");
    assertThatThrownBy(() -> curves(BAND.substring(0, BAND.indexOf("14000E") + 3)))
        .hasMessage(
            "file:15:1: error[properties-incomplete]: the header announces 5 rows, but there are only 4");
    assertThatThrownBy(() -> curves(BAND.replace("NKPT     5", "NKPT 999999999")))
        .hasMessageContaining("file:1:1: error[too-large]");
  }

  @Test
  void keepsTheEarlierTasksOfACutFileButNoPartOfTheLast() {
    String text =
        bandBlock(0, 1, 0.1, -0.3, GAMMA_X, List.of(-0.3, -0.4))
            + densityBlock("0DOSS", 1, -0.3, List.of(1.0, 1.0))
            + densityBlock("0DOSS", 2, -0.3, List.of(3.0, 3.0));
    CurveFile file = curves(text.substring(0, text.length() - 4));

    assertThat(file.kind()).isEqualTo(FileKind.FORT25);
    assertThat(file.bands()).hasSize(1);
    assertThat(file.densities()).isEmpty();
    assertThat(file.warnings())
        .singleElement()
        .hasToString(
            "file:9:1: warning[properties-incomplete]: this DOSS block announces 2 numbers, but holds 1");
  }

  @Test
  void putsAnAppendedTableInLaterRuns() {
    assertThat(Json.fields(curves(DOSS + DOSS)))
        .extractingByKey("later_runs")
        .isEqualTo(curves(DOSS).densities());
  }
}
