package org.cryio.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.structure.Units.HARTREE;

import java.util.List;
import org.cryio.properties.PropertiesResults.BandTask;
import org.cryio.properties.PropertiesResults.DensityTask;
import org.cryio.properties.PropertiesResults.PathLine;
import org.cryio.run.Run;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.junit.jupiter.api.Test;

class PropertiesResultsTest {
  private static final String LOG =
      """
       EEEEEEEEEE STARTING  DATE 02 03 2021 TIME 10:00:00.0
       *******************************************************************************
       synthetic sheet
       CRYSTAL - PROPERTIES - TYPE OF CALCULATION :  UNRESTRICTED OPEN SHELL
       *******************************************************************************
       DIRECT LATTICE VECTOR COMPONENTS (ANGSTROM)
               3.00000    0.00000    0.00000
               0.00000    3.00000    0.00000
               0.00000    0.00000  500.00000

       LATTICE PARAMETERS  (ANGSTROM AND DEGREES) - PRIMITIVE CELL
             A          B          C         ALPHA      BETA     GAMMA        VOLUME
          3.00000    3.00000  500.00000     90.0000   90.0000   90.0000       9.00000
       N. OF ATOMS PER CELL         2 COULOMB OVERLAP TOL          (T1) 10**   -6
       NUMBER OF AO              1002 EXCHANGE OVERLAP TOL         (T3) 10**   -6
         ATOM N.AT.  SHELL    X(A)      Y(A)      Z(A)      EXAD       N.ELECT.
          1  228 NI    5     0.000     0.000     0.000   1.000E+00      17.000
          2    8 O     2     1.500     1.500    -0.100   3.000E-01       9.000
       TOTAL ENERGY -2.4000000000000E+02  CONVERGENCE ON ENER       -1.000E-09
       N. OF SCF CYCLES               12  FERMI ENERGY              -0.200E+00
       WEIGHT OF F(I) IN F(I+1)      30
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT gordsh1     TELAPSE        0.01 TCPU        0.00
       FERMI ENERGY AND DENSITY MATRIX CALCULATION ON COMPUTED EIGENVECTORS
       TOP OF VALENCE BANDS -    BAND     10; K    9; EIG -2.0000000E-01 AU
       TOP OF VALENCE BANDS -    BAND     10; K    1; EIG -2.5000000E-01 AU
       BOTTOM OF VIRTUAL BANDS - BAND     11; K    1; EIG  1.0000000E-01 AU
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT NEWK        TELAPSE        0.04 TCPU        0.04
       *  BAND STRUCTURE                                                             *
       *  Gamma to M                                                                 *
       *  FROM BAND   3 TO BAND  14                                                  *
       LINE  1 ( 0.00 0.00 0.00: 0.50-0.50 0.00) IN TERMS OF PRIMITIVE LATTICE VECTORS
       172 POINTS - SHRINKING_FACTOR1026
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT BAND        TELAPSE        0.05 TCPU        0.05
       TOTAL AND PROJECTED DENSITY OF STATES - FOURIER LEGENDRE METHOD
       FROM BAND    1 TO BAND   14 ENERGY RANGE -0.20000E+01  0.10000E+01
       *** PROJECTION   1 ATOMIC ORBITALS     1   2
                                            99910001001
       BAND     INTEGRATED DOSS PER PROJECTION AND TOTAL
         1   0.50000   1.00000
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT DOSS        TELAPSE        0.06 TCPU        0.06
           ALPHA+BETA ELECTRONS
        ATOM    Z CHARGE  SHELL POPULATION
         1 NI 228 17.100  2.000  8.000
                          7.100
         2 O    8  8.900  2.000  6.900
           ALPHA-BETA ELECTRONS
        ATOM    Z CHARGE  SHELL POPULATION
         1 NI 228  1.800  0.000  0.000  1.800
         2 O    8  0.200  0.000  0.200
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT PPAN        TELAPSE        0.07 TCPU        0.07
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT END         TELAPSE        0.07 TCPU        0.07
       EEEEEEEEEE TERMINATION  DATE 02 03 2021 TIME 10:00:01.0
      """;

  private static PropertiesResults read(String log) {
    return ((Run) Written.read(log)).properties();
  }

  @Test
  void describesTheWavefunctionAndItsCell() {
    PropertiesResults results = read(LOG);

    assertThat(results.wavefunction())
        .isEqualTo(
            new PropertiesResults.Wavefunction(
                "synthetic sheet",
                "unrestricted open shell",
                -240 * HARTREE,
                12,
                2,
                null,
                1002,
                null,
                null));
    assertThat(results.structure().formula() + results.structure().dimensionality())
        .isEqualTo("NiO2");
    assertThat(results.structure().atoms().get(1).position()).isEqualTo(new Vec3(1.5, 1.5, -0.1));
  }

  @Test
  void convertsTheLatticeOfAReleaseThatPrintsBohr() {
    PropertiesResults results = read(LOG.replace("COMPONENTS (ANGSTROM)", "COMPONENTS (BOHR)"));

    assertThat(results.structure().lattice().a().x()).isCloseTo(3 * Units.BOHR, within(1e-9));
    assertThat(results.structure().atoms().get(1).position().x()).isEqualTo(1.5);
  }

  @Test
  void readsEachTask() {
    PropertiesResults results = read(LOG);

    assertThat(results.tasks()).containsExactly("NEWK", "BAND", "DOSS", "PPAN");
    assertThat(results.bandGap()).isCloseTo(0.3 * HARTREE, within(1e-6));
    assertThat(results.fermiEnergy()).isCloseTo(-0.2 * HARTREE, within(1e-6));
    assertThat(results.bands())
        .containsExactly(
            new BandTask(
                "Gamma to M",
                3,
                14,
                List.of(new PathLine(Vec3.ZERO, new Vec3(0.5, -0.5, 0), 172))));
    assertThat(results.densities())
        .containsExactly(new DensityTask(1, 14, List.of(List.of(1, 2, 999, 1000, 1001))));
    assertThat(results.mullikenElectrons()).containsExactly(17.1, 8.9);
    assertThat(results.mullikenSpins()).containsExactly(1.8, 0.2);
  }

  @Test
  void givesAConductorNoGap() {
    PropertiesResults results =
        read(
            LOG.replaceFirst(
                "TOP OF VALENCE.*",
                "POSSIBLY CONDUCTING STATE - EFERMI(AU) -1.0000000E-01 (RES. CHARGE  1.0E-12;IT. 9)"));

    assertThat(results.conducting()).isTrue();
    assertThat(results.bandGap()).isNull();
    assertThat(results.fermiEnergy()).isCloseTo(-0.1 * HARTREE, within(1e-6));
  }

  @Test
  void leavesOutACellWithoutVolume() {
    assertThat(
            read(LOG.replace("0.00000    3.00000    0.00000", "3.00000    0.00000    0.00000"))
                .structure())
        .isNull();
  }

  @Test
  void leavesOutACellWithoutAtoms() {
    String header = LOG.substring(0, LOG.indexOf("   ATOM N.AT."));

    assertThat(read(header.replace("PER CELL         2", "PER CELL         0")).structure())
        .isNull();
  }

  @Test
  void leavesOutATableThatTheLogCuts() {
    assertThat(read(LOG.substring(0, LOG.indexOf("   2 O    8  8.9"))).mullikenElectrons())
        .isEmpty();
    assertThat(read(LOG.substring(0, LOG.indexOf("    2    8 O"))).structure()).isNull();
  }
}
