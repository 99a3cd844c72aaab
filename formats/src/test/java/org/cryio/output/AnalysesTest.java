package org.cryio.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.output.Logs.CLOSE;
import static org.cryio.output.Logs.FREQUENCIES;
import static org.cryio.output.Logs.START;
import static org.cryio.output.Logs.eV;
import static org.cryio.output.Logs.read;
import static org.cryio.output.Logs.run;
import static org.cryio.output.Logs.scf;

import java.util.List;
import org.cryio.output.Frequencies.KPoint;
import org.cryio.output.Frequencies.Mode;
import org.cryio.output.internal.LogFormat;
import org.cryio.structure.Mat3;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.junit.jupiter.api.Test;

class AnalysesTest {
  @Test
  void modesHaveTheirIntensities() {
    Frequencies frequencies = read(FREQUENCIES).frequencies();
    assertThat(frequencies.wavenumbers()).containsExactly(-1.5, -1.5, -1.5, 394.9, 394.9, 410.0);
    Frequencies.Raman raman =
        new Frequencies.Raman(350, 200, 150, List.of(120.0, 120.0, 45.0, 120.0, 45.0, 0.0));
    assertThat(frequencies.modes().get(1))
        .isEqualTo(new Mode(4, 2, 394.9, "Eu", true, 810.25, true, raman));
    assertThat(frequencies.zeroPointEnergy()).isCloseTo(eV(0.00273), CLOSE);
    assertThat(frequencies.thermodynamics().get(0).gibbsEnergy())
        .isCloseTo(eV(-275.24770955), CLOSE);
    assertThat(frequencies.thermodynamics().get(0).entropy()).isEqualTo(eV(0.00456) / 1000);
  }

  @Test
  void eigenvectorsAreReadOnlyOnRequest() {
    assertThat(read(FREQUENCIES).frequencies().eigenvectors().get(5).get(1).z())
        .isCloseTo(0.135 * Units.BOHR, CLOSE);
    Log plain = LogFormat.read(Input.of("job.out", FREQUENCIES), ReadOptions.DEFAULTS);
    assertThat(plain.frequencies().eigenvectors()).isNull();
  }

  @Test
  void oldAndLongitudinalTablesAreTold() {
    Frequencies frequencies =
        run("""
                MODES          EV           FREQUENCIES
                              (AU)      (CM**-1)     (THZ)
                1-   3    0.00000400    400.0000   11.9917

                MODES         EIGV          FREQUENCIES    IRREP IR INTENS       SHIFTS
                         (HARTREE**2)   (CM**-1)     (THZ)       (KM/MOL)  (CM**-1)   (THZ)
                1-   3    0.1017E-04    700.0000   20.9855 (F1U)    950.5  300.000   8.9938
            """)
            .frequencies();
    assertThat(frequencies.modes())
        .containsExactly(new Mode(1, 3, 400, null, null, null, null, null));
    assertThat(frequencies.longitudinalModes())
        .containsExactly(new Mode(1, 3, 700, "F1U", null, 950.5, null, null));
  }

  @Test
  void dispersionKeepsEachPointWithItsDivisor() {
    Log log = run(Sections.DISPERSION);
    Frequencies frequencies = log.frequencies();
    assertThat(frequencies.wavenumbers()).containsExactly(0.0, 0.0, 0.0);
    assertThat(frequencies.modes().get(0).irIntensity()).as("not computed").isNull();
    assertThat(frequencies.dispersion().subList(1, 3))
        .containsExactly(
            new KPoint(null, new Vec3(0.5, 0, -11 / 12.0), 6, List.of(-50.0, -50.0, 200.0)),
            new KPoint(1, new Vec3(0.25, 0, 0), 1, List.of(100.0, 100.0, 100.0)));
    assertThat(frequencies.densityOfStates()).endsWith(new Frequencies.Density(100, 0.015));
    assertThat(log.results().parserWarnings()).isEmpty();
  }

  @Test
  void theSmallCellIsTheSupercellBeforeItsExpansion() {
    String expansion =
        "        EXPANSION MATRIX OF PRIMITIVE CELL\n E1     3.000     0.000\n E2     1.000     1.000\n E3     0.000     0.000     0.000\n";
    assertThat(run(expansion, Sections.SLAB, Sections.DISPERSION).frequencies().smallCell())
        .isEqualTo(Mat3.of(1, 0, 0, -1, 4, 0, 0, 0, 500));
    assertThat(run(Sections.SLAB, Sections.DISPERSION).frequencies().smallCell()).isNull();
  }

  @Test
  void elasticColumnsMayTouchOrOverflow() {
    Log log = run(Sections.ELASTIC);
    Elastic elastic = log.elastic();
    assertThat(elastic.stiffness().get(1))
        .containsExactly(-1100.25, 300.125, -1100.25, 0.0, 0.0, 0.0);
    assertThat(elastic.stiffness().get(4))
        .containsExactly(0.0, 0.0, 0.0, 12345.678, Double.NaN, 0.0);
    assertThat(elastic.compliance().get(0).get(1)).isEqualTo(-0.11);
    assertThat(elastic.moduli())
        .isEqualTo(
            new Elastic.Moduli(160.25, 130.5, -120.75, -1050, Double.NaN, 125.25, 300.75, 0.185));
    assertThat(elastic.pressure()).isEqualTo(2.5);
    assertThat(log.results().parserWarnings())
        .containsExactly(
            new LogLine(14, "a value is printed as *********, and is null"),
            new LogLine(28, "a value is printed as ********, and is null"));
  }

  @Test
  void aPolymersConstantIsAnEnergy() {
    Elastic elastic =
        run(" SYMMETRIZED ELASTIC CONSTANTS FOR TRICLINIC    CASE, IN HARTREE\n |     2.000 |\n")
            .elastic();
    assertThat(elastic.unit()).isEqualTo("eV");
    assertThat(elastic.stiffness().get(0).get(0)).isCloseTo(eV(2), CLOSE);
  }

  @Test
  void principalValuesSettleTheComponentsThatAreNotListed() {
    String listed =
        """
          COMPONENT    ALPHA(REAL, IMAGINARY)         EPSILON       CHI(1)
             XX       10.0000        0.0000        2.0000        1.0000
             YY       20.0000        0.0000        3.0000        2.0000
         TENSOR IN PRINCIPAL AXES SYSTEM
         AA  2.000000E+00 BB  3.000000E+00 CC  3.000000E+00
        """;
    assertThat(run(listed).dielectric().tensor()).isEqualTo(Mat3.diagonal(2, 3, 3));
    assertThat(run(listed.replace("BB  3.0", "BB  2.5")).dielectric().tensor()).isNull();
  }

  @Test
  void aFrequencyRunAddsBornChargesAndTheVibrationalTensor() {
    Dielectric dielectric = read(FREQUENCIES).dielectric();
    assertThat(dielectric.tensor()).isEqualTo(Mat3.diagonal(3, 3, 3));
    assertThat(dielectric.vibrationalTensor()).isEqualTo(Mat3.diagonal(6.5, 6.5, 6.5));
    assertThat(dielectric.bornCharges()).endsWith(Mat3.diagonal(-1.95, -1.95, -1.95));
  }

  @Test
  void anEquationOfStateLeavesTheReferenceAlone() {
    String unfinished =
        " EOSEOSEOSEOS\n" + Sections.MOLECULE + scf("-1.1E+01", "") + Sections.EOS_VOLUME;
    assertThat(read(START + unfinished).equationOfState().points())
        .containsExactly(new EquationOfState.Point(27, eV(-10.9)));

    Log log = run(unfinished, Sections.EOS_TABLES);
    assertThat(log.results().energy()).isCloseTo(eV(-11), CLOSE);
    assertThat(log.optimisation()).isEmpty();
    assertThat(log.equationOfState().points()).hasSize(2);
    assertThat(log.equationOfState().fits())
        .containsExactly(
            new EquationOfState.Fit("BIRCH-MURNAGHAN 1947", 24.75, eV(-11.0025), 155.25, 4.15),
            new EquationOfState.Fit("THIRD ORDER POLYNOMIAL", 24.7, eV(-11.0026), 151.75, null));
    assertThat(log.equationOfState().thermal())
        .containsExactly(new EquationOfState.Thermal(300, 25.125, 148.5, 3.1e-5));
  }
}
