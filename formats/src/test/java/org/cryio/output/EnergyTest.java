package org.cryio.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.output.Logs.CLOSE;
import static org.cryio.output.Logs.OPTIMISATION;
import static org.cryio.output.Logs.START;
import static org.cryio.output.Logs.before;
import static org.cryio.output.Logs.eV;
import static org.cryio.output.Logs.read;
import static org.cryio.output.Logs.run;
import static org.cryio.output.Logs.scf;

import org.cryio.output.Results.EnergySource;
import org.junit.jupiter.api.Test;

class EnergyTest {
  private static final String TOTAL = "-1.1250000000000E+01";

  @Test
  void theTotalAfterTheScfOutranksItsClosingLine() {
    Results results = run(scf(TOTAL, "")).results();
    assertThat(results.energy()).isCloseTo(eV(-11.25), CLOSE);
    assertThat(results.energySource()).isEqualTo(EnergySource.SCF);
    assertThat(results.scfIterations()).isEqualTo(1);
  }

  @Test
  void theClosingLineServesOnlyIfTheRunEndsWithoutATotal() {
    String closed = before(scf(TOTAL, ""), " TOTAL ENERGY");
    assertThat(run(closed).results().energy()).isCloseTo(eV(-11), CLOSE);
    assertThat(read(START + closed).results().energy()).isNull();
  }

  @Test
  void correctionsAreIncludedAndGivenApart() {
    Results results =
        run(
                scf(TOTAL, ""),
                " D3 DISPERSION ENERGY (AU)      -2.0000000000000E-01\n",
                " GCP ENERGY (AU)                 5.0000000000000E-02\n",
                " TOTAL ENERGY + DISP + GCP (AU) -1.1400000000000E+01\n")
            .results();
    assertThat(results.energy()).isCloseTo(eV(-11.4), CLOSE);
    assertThat(results.dispersionEnergy()).isCloseTo(eV(-0.2), CLOSE);
    assertThat(results.gcpEnergy()).isCloseTo(eV(0.05), CLOSE);
  }

  @Test
  void aLogThatStopsBeforeAnAnnouncedCorrectionHasNoEnergy() {
    assertThat(read(before(OPTIMISATION, " TOTAL ENERGY + DISP")).results().energy()).isNull();
  }

  @Test
  void anUnconvergedScfGivesNoEnergyThoughTheRunTerminates() {
    Log log = run(scf(TOTAL, "").replace("CONVERGENCE ON ENERGY", "TOO MANY CYCLES      "));
    assertThat(log.results().energy()).isNull();
    assertThat(log.scf().get(0).energy()).isCloseTo(eV(-11.25), CLOSE);
    assertThat(log.ending().lastScf().converged()).isFalse();
    assertThat(log.ending().lastFailedScf().line()).isEqualTo(8);
    assertThat(log.ending().termination().line()).isEqualTo(10);
  }

  @Test
  void anOptimisationGivesNothingOfItsFirstPointAsItsResult() {
    Log log = read(OPTIMISATION);
    Results results = log.results();
    assertThat(results.energy()).isCloseTo(eV(-245.51625), CLOSE);
    assertThat(results.energySource()).isEqualTo(EnergySource.OPTIMISATION);
    assertThat(results.optIterations()).isEqualTo(4);
    assertThat(results.dispersionEnergy()).isNull();
    assertThat(results.forces()).isNull();
    assertThat(results.bands())
        .isEqualTo(new Bands(false, null, 3.75, null, 4.25, 3.75, null, null));

    OptimisationStep first = log.optimisation().get(0);
    assertThat(first.energy()).isCloseTo(eV(-245.5125), CLOSE);
    assertThat(first.forces().get(1).x()).isCloseTo(-5.1422067e-4, CLOSE);
    assertThat(first.stress().get(2, 2)).isCloseTo(14.710508, CLOSE);
    assertThat(first.maxDisplacement()).isNull();
    assertThat(log.optimisation())
        .extracting(OptimisationStep::rejected)
        .containsExactly(false, false, true, false);
    assertThat(log.optimisation().get(3).rmsDisplacement())
        .isEqualTo(new OptimisationStep.Criterion(0.00035, 0.0012, true));
  }

  @Test
  void aKilledOptimisationKeepsItsLastEnergyAndGeometry() {
    Log log = read(before(OPTIMISATION, " TOTAL ENERGY(DFT)(AU)( 11)"));
    assertThat(log.results().energy()).isCloseTo(eV(-245.5161), CLOSE);
    assertThat(log.results().energySource()).isEqualTo(EnergySource.UNCONVERGED_OPTIMISATION);
    assertThat(log.results().optIterations()).isEqualTo(2);
    assertThat(log.results().optConverged()).isFalse();
    assertThat(log.results().mullikenElectrons()).isNull();
    assertThat(log.optimisation().get(2).energy()).isNull();
    assertThat(log.structure().lattice().get(0, 1)).isCloseTo(4.23 / 2, CLOSE);
    assertThat(log.structure().lattice().get(0, 0)).isCloseTo(0, CLOSE);
  }

  @Test
  void displacedAndStrainedGeometriesNeverGiveTheEnergy() {
    String later = scf("-1.0500000000000E+01", "");
    assertThat(
            run(Sections.MOLECULE, scf(TOTAL, ""), " STRAIN MATRIX   1 :\n", later)
                .results()
                .energy())
        .isCloseTo(eV(-11.25), CLOSE);
    Results results =
        run(
                scf(TOTAL, ""),
                "    CENTRAL POINT    -1.125000400000E+01   0   0.0000E+00   6\n",
                later)
            .results();
    assertThat(results.energy()).isCloseTo(eV(-11.250004), CLOSE);
    assertThat(results.energySource()).isEqualTo(EnergySource.CENTRAL_POINT);
  }

  @Test
  void gapsComeFromTheLastCycleForEachSpin() {
    Bands bands = read(OPTIMISATION).scf().get(0).bands();
    assertThat(bands.alphaGap()).isEqualTo(4.0817);
    assertThat(bands.betaGap()).isEqualTo(5.1702);
    assertThat(bands.direct()).isFalse();
    assertThat(bands.valenceTop()).isCloseTo(eV(-0.21), CLOSE);
  }

  @Test
  void anOldLogsGapComesFromItsEdgesLessTheLevelShift() {
    String edges =
        """
         INSULATING STATE - LEVEL SHIFTER    0.50 au
         TOP OF VALENCE BANDS -    BAND     10; K    1; EIG -7.0000000E-01 AU
         BOTTOM OF VIRTUAL BANDS - BAND     11; K    1; EIG  1.0000000E-01 AU
        """;
    assertThat(run(scf(TOTAL, edges)).results().bands().gap()).isCloseTo(eV(0.3), CLOSE);
  }

  @Test
  void aMetalHasAFermiLevelAndNoGap() {
    String state =
        " POSSIBLY CONDUCTING STATE - EFERMI(AU) -1.5000000E-01 (RES. CHARGE  1.00E-12)\n";
    Bands bands = run(scf(TOTAL, state)).results().bands();
    assertThat(bands.fermiEnergy()).isCloseTo(eV(-0.15), CLOSE);
    assertThat(bands.gap()).isNull();
  }

  @Test
  void aLongScfKeepsItsFirstAndLastCycles() {
    StringBuilder cycles = new StringBuilder(START);
    for (int i = 0; i < 5000; i++) {
      cycles.append(" CYC").append(i < 1000 ? " " + i : i);
      cycles.append(" ETOT(AU) -1.000000000000E+01 DETOT -1.00E-03 tst  1.00E-105 PX  2.000-105\n");
    }
    Scf scf = read(cycles.toString()).scf().get(0);
    assertThat(scf.converged()).isNull();
    assertThat(scf.cycles()).hasSize(2000);
    assertThat(scf.cycles().get(0).cycle()).isZero();
    assertThat(scf.cycles().get(1999))
        .isEqualTo(new Scf.Cycle(4999, eV(-10), eV(-1e-3), 1e-105, 2e-105));
  }
}
