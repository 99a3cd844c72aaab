package org.cryio.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cryio.properties.Populations.Share;
import org.cryio.structure.Units;
import org.junit.jupiter.api.Test;

class PopulationsTest {
  private static final String PPAN =
      """
      # Mulliken Populations:
      # NSPIN,NATOM
      # IAT,NSHELL
               2          1
             229          2
           0.000     2.000  -100.000
           3.500     1.000     2.500
               9
           1.000     0.100     0.200     0.300     0.400     0.500     0.600     0.200
           0.200
             229          2
           0.000     2.000  -100.000
          -0.500    -0.000    -0.500
               9
           0.000     0.000     0.000     0.000     0.000     0.000     0.000     0.000
          -0.500
      """;

  @Test
  void readsElectronsAndSpinsByShellAndOrbital() {
    Populations.Site atom = ((Populations) Written.read(PPAN)).atoms().get(0);

    assertThat(atom.atomicNumber()).isEqualTo(29);
    assertThat(atom.position().y()).isCloseTo(2 * Units.BOHR, within(1e-6));
    assertThat(atom.electrons())
        .isEqualTo(
            new Share(
                3.5, List.of(1.0, 2.5), List.of(1.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.2, 0.2)));
    assertThat(atom.spin().shells()).containsExactly(0.0, -0.5);
  }

  @Test
  void keepsAnAppendedAnalysis() {
    assertThat(((Populations) Written.read(PPAN + PPAN)).laterRuns())
        .containsExactly((Populations) Written.read(PPAN));
  }

  @Test
  void refusesAFileThatEndsInsideANumber() {
    assertThatThrownBy(() -> Written.read(PPAN.substring(0, PPAN.length() - 3)))
        .hasMessage(
            "file:16:1: error[properties-incomplete]: the file ends before the orbital charges of atom 1");
  }
}
