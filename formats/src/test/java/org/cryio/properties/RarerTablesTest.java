package org.cryio.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.properties.Written.curves;
import static org.cryio.properties.Written.densityBlock;
import static org.cryio.structure.Units.HARTREE;

import java.util.List;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PHONBANDS.DAT, COHP and COOP, with made-up numbers. */
class RarerTablesTest {
  private static final String PHONONS =
      """
      # NKPT     4 NBND     2 NSPIN     1
      # NPANEL     1
      #      1   (0,0,0)/4
      #      4   (2,0,2)/4
      @ YAXIS LABEL "FREQUENCY (CM-1)"
      @ XAXIS TICK     0,     0.00000
      @ XAXIS TICK     1,     0.90000
        0.00000E+00 -0.20000E+01  0.40000E+03
        0.30000E+00  0.10000E+03  0.41000E+03
        0.60000E+00  0.18000E+03  0.42000E+03
        0.90000E+00  0.22000E+03  0.43000E+03
      """;

  @Test
  void phononBandsKeepTheirWavenumbersAndTheirOwnAxis() {
    CurveFile file = curves(PHONONS);
    BandStructure bands = file.bands().get(0);

    assertThat(file.warnings()).isEmpty();
    assertThat(bands.quantity()).isEqualTo(Quantity.PHONONS);
    assertThat(bands.energyZero()).isEqualTo(EnergyZero.ABSOLUTE);
    assertThat(bands.fermiEnergy()).isNull();
    assertThat(bands.gap()).isEmpty();
    assertThat(bands.distances()).containsExactly(0.0, 0.3, 0.6, 0.9);
    assertThat(bands.spins().get(0).bands().get(0)).containsExactly(-2.0, 100.0, 180.0, 220.0);
  }

  @Test
  void phononBandsMayLackRows() {
    CurveFile file = curves(PHONONS.replaceAll("  0.60000E.*\n", ""));

    assertThat(file.warnings()).map(Diagnostic::code).containsExactly("properties-incomplete");
    assertThat(file.bands().get(0).distances()).containsExactly(0.0, 0.3, 0.9);
    assertThat(file.bands().get(0).path()).map(Segment::lastPoint).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({"COHP, 0", "COOP, 1"})
  void aBondsPopulationKeepsItsSignsInBothLayouts(Quantity quantity, int powerOfEnergy) {
    String table =
        """
        # NEPTS     2 NPROJ     1 NSPIN     1
        @ XAXIS LABEL "E-EFERMI (HARTREE)"
        @ YAXIS LABEL "NAME"
         -3.0000E-01 -4.0000E-01
         -2.9000E-01  2.0000E-01
        # EFERMI (HARTREE)   -0.20000
        """
            .replace("NAME", quantity.name());

    for (String text : List.of(table, densityBlock("0" + quantity, 1, -0.2, List.of(-0.4, 0.2)))) {
      DensityOfStates bond = curves(text).densities().get(0);
      assertThat(bond.quantity()).isEqualTo(quantity);
      assertThat(bond.energies().get(0)).isCloseTo(-0.3 * HARTREE, within(1e-6));
      assertThat(bond.spins().get(0).total()).isNull();
      assertThat(bond.spins().get(0).projections().get(0).get(0))
          .isCloseTo(-0.4 / Math.pow(HARTREE, powerOfEnergy), within(1e-7));
    }
  }
}
