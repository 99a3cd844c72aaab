package org.cryio.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.output.Logs.CLOSE;
import static org.cryio.output.Logs.END;
import static org.cryio.output.Logs.OPTIMISATION;
import static org.cryio.output.Logs.START;
import static org.cryio.output.Logs.eV;
import static org.cryio.output.Logs.read;
import static org.cryio.output.Logs.run;
import static org.cryio.output.Logs.scf;

import java.util.List;
import org.cryio.output.Results.EnergySource;
import org.cryio.output.Results.RunType;
import org.cryio.output.internal.LogFormat;
import org.cryio.run.Outcome;
import org.cryio.run.internal.StatusReader;
import org.cryio.structure.Vec3;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic logs of the kinds of run, and of the launchers, that the example logs lack. */
class RarerRunsTest {
  private static final String SCF = scf("-1.1000000000000E+01", "");
  private static final String FIRST_POINT = " COORDINATE OPTIMIZATION - POINT    1\n" + SCF;
  private static final String SECOND_POINT =
      """
       COORDINATE OPTIMIZATION - POINT    2
       TOTAL ENERGY(DFT)(AU)(  4) -1.1250000000000E+01     DE (AU)   -2.500E-01
      """;
  private static final String OPT_END =
      " * OPT END - CONVERGED * E(AU):  -1.125000000000E+01  POINTS    2 *\n";
  private static final String HESSIAN =
      """
                         FORCE CONSTANT MATRIX - NUMERICAL ESTIMATE
          CENTRAL POINT             -1.100000000000E+01     1     0.0000E+00     1
      """;
  private static final String K_POINTS =
      """
       SHRINK. FACT.(MONKH.)    4200  2  NUMBER OF K POINTS IN THE IBZ      5
       *** K POINTS COORDINATES (OBLIQUE COORDINATES IN UNITS OF IS =  4)
         1-R(  0  0  0)   2-C(  1  0  0)   3-C( -1  0  0)   4-R(  2100  0)
         5-R(  0  0  1)
      """;

  @ParameterizedTest
  @ValueSource(strings = {"0: ", "  0: ", "[0] ", "[1,0]<stdout>:", "[prterun-n1-7@1,0]<stdout>: "})
  void aRankLabelOnEveryLineChangesNothing(String label) {
    String plain =
        OPTIMISATION.replace("ASYMMETRIC UNIT", "ASYM PROCESS   3  OF   4  WORKING\nMETRIC UNIT");
    String labelled = plain.replaceAll("(?m)^", label);
    assertThat(LogFormat.recognise(Input.of("job.out", labelled))).isEqualTo(FileKind.STDOUT);
    assertThat(read(labelled)).isEqualTo(read(plain));
    assertThat(read(labelled).structure()).isEqualTo(read(OPTIMISATION).structure());
  }

  @Test
  void rankLabelsAreFoundWithoutABanner() {
    Log log = read((SCF + END).replaceAll("(?m)^", "12: "));
    assertThat(log.results().energy()).isCloseTo(eV(-11), CLOSE);
  }

  @Test
  void piecesOfARuntimeNoteHideNoLine() {
    String note = "Note: The following floating-point exceptions are signalling:";
    String table = Sections.MOLECULE.replace("      2 T", " IEEE_DENORMAL\n      2 T");
    Log log = read(START + table + SCF + note + note + " IEEE_UNDERFLOW_FLAG" + END);
    assertThat(log.structure().size()).isEqualTo(2);
    assertThat(log.ending().termination().text()).isEqualTo(END.strip());
  }

  @Test
  void whatAScriptAppendsAfterTheEndGivesNoValueAndNoFailure() {
    String appended = scf("-1.2000000000000E+01", "") + OPT_END.replace("CONVERGED", "FAILED   ");
    String text = START + SCF + END + appended;
    assertThat(read(text).results().energy()).isCloseTo(eV(-11), CLOSE);
    assertThat(outcome(text).finished()).isTrue();
  }

  @Test
  void eachIndexOfAKPointCountsStepsOfItsOwnDirection() {
    assertThat(run(K_POINTS).kPoints())
        .containsExactly(
            Vec3.ZERO,
            new Vec3(0.25, 0, 0),
            new Vec3(-0.25, 0, 0),
            new Vec3(0.5, 0.5, 0),
            new Vec3(0, 0, 0.5));
  }

  @Test
  void aShortListOfKPointsIsLeftOut() {
    Log log = run(K_POINTS.replace("   5-R(  0  0  1)\n", ""), SCF);
    assertThat(log.kPoints()).isNull();
    assertThat(log.results().parserWarnings())
        .containsExactly(new LogLine(9, "cannot read the k points of line 7: a row is missing"));
    assertThat(log.scf().get(0).cycles()).hasSize(2);
  }

  @Test
  void anOptimisationGoesOnAfterItsNumericalHessian() {
    Results results = run(Sections.MOLECULE, FIRST_POINT, HESSIAN, SECOND_POINT, OPT_END).results();
    assertThat(results.energy()).isCloseTo(eV(-11.25), CLOSE);
    assertThat(results.energySource()).isEqualTo(EnergySource.OPTIMISATION);
    assertThat(results.runType()).isEqualTo(RunType.OPTIMISATION);
  }

  @Test
  void aRestartedOptimisationNeedsNoScfInItsLog() {
    Log log = run(Sections.MOLECULE, SECOND_POINT, OPT_END);
    assertThat(log.optimisation()).extracting(OptimisationStep::point).containsExactly(2);
    assertThat(log.results().energy()).isCloseTo(eV(-11.25), CLOSE);
    assertThat(log.results().scfIterations()).isNull();
  }

  @Test
  void correctionsAfterTheEndOfAnOptimisationAreThoseOfItsLastPoint() {
    String first = " D3 DISPERSION ENERGY (AU)      -1.0000000000000E-02\n";
    String last =
        """
         ENERGY CONTRIBUTIONS OF SEMICLASSICAL CORRECTIONS
          D3 DISPERSION ENERGY (AU)      -2.000000000000E-02
          GCP ENERGY (AU)                 5.000000000000E-03
        """;
    Results results = run(FIRST_POINT, first, SECOND_POINT, OPT_END, last).results();
    assertThat(results.energy()).isCloseTo(eV(-11.25), CLOSE);
    assertThat(results.dispersionEnergy()).isCloseTo(eV(-0.02), CLOSE);
    assertThat(results.gcpEnergy()).isCloseTo(eV(0.005), CLOSE);
  }

  @Test
  void anEnthalpyIsPointedOutOnce() {
    String line = " TOTAL ENERGY CORRECTED: EXTERNAL STRESS CONTRIBUTION =    0.250E-01\n";
    Log log = run(FIRST_POINT, line, SECOND_POINT, line.replace("250", "240"), OPT_END);
    assertThat(log.results().warnings()).extracting(LogLine::text).containsExactly(line.strip());
  }

  @Test
  void aCentralPointDoesNotUndoACorrection() {
    String grimme =
        """
         GRIMME DISPERSION ENERGY (AU) -5.0000000000000E-02
         TOTAL ENERGY + DISP (AU) -1.1050000000000E+01
        """;
    assertThat(run(SCF, grimme, HESSIAN).results().energy()).isCloseTo(eV(-11.05), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {" STRAIN MATRIX   1 :\n", " ENERGY OF CENTRAL POINT (a.u.)  -11.0\n"})
  void noEnergyOfAStrainedCellIsTheRuns(String mark) {
    String hessian = HESSIAN.replace("-1.10", "-1.09");
    Results results = run(Sections.SLAB, SCF, mark, SECOND_POINT, OPT_END, hessian).results();
    assertThat(results.energy()).isCloseTo(eV(-11), CLOSE);
  }

  @Test
  void aSecondScfOfAnotherEnergyIsAWarning() {
    assertThat(run(SCF, SCF).results().parserWarnings()).isEmpty();
    Results results = run(SCF, SCF.replace("-1.10", "-1.20")).results();
    assertThat(results.energy()).isCloseTo(eV(-12), CLOSE);
    assertThat(results.parserWarnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.text()).contains("no new geometry is printed"));
  }

  @Test
  void ofRepeatedFitsThoseToAllPointsAreKept() {
    String early =
        """
         EQUATION OF STATE             VOL(A^3)        E(AU)       BM(GPa)   BM PRIME
         BIRCH-MURNAGHAN 1947           24.9000       -11.00200000  140.00     4.00
         ENTERING POLYNOMIAL FITTING
        """;
    assertThat(run(early, Sections.EOS_TABLES).equationOfState().fits())
        .extracting(EquationOfState.Fit::bulkModulus)
        .containsExactly(155.25, 151.75);
  }

  @Test
  void piezoelectricTensorsHaveARowForEachAxis() {
    String rows =
        """

         |     0.000    0.000    0.000    0.000   -0.250    0.000 |
         |     0.000    0.000    0.000   -0.250    0.000    0.000 |
         |  -100.500-1100.500    1.250    0.000    0.000    0.000 |
        """;
    Piezoelectric tensors =
        run(
                " PIEZOELECTRIC CONSTANTS FOR HEXAGONAL    CASE, IN C/m^2\n" + rows,
                " PIEZOELECTRIC STRAIN (CONVERSE) CONSTANTS (pC/N = pm/V)\n",
                rows.replace("1.250", "7.500"))
            .piezoelectric();
    assertThat(tensors.direct().get(2)).containsExactly(-100.5, -1100.5, 1.25, 0.0, 0.0, 0.0);
    assertThat(tensors.converse().get(2).get(2)).isEqualTo(7.5);
  }

  @Test
  void aTwoComponentRunHasPopulations() {
    String densities =
        """
         ATOMIC PARTICLE-No DENSITY:
           9.2500000   0.7500000
         TOTAL X-COMP MAGNETIZATION    0.00000000
         ATOMIC MX                 :
           0.0000000   0.0000000
        """;
    Log log = run(Sections.MOLECULE, scf("-1.1000000000000E+01", densities));
    assertThat(log.results().mullikenCharges()).isEqualTo(List.of(-0.25, 0.25));
  }

  @Test
  void theBriefFormOfTheCellParametersIsRead() {
    String slab =
        Logs.before(Sections.SLAB, " ****   2")
            .replace("BOHR =  .5291772083 ANGSTROM\n", "")
            .replace("DEGREES) -  PRIMITIVE", "DEGREES) - PRIMITIVE");
    assertThat(run(slab).results().area()).isCloseTo(12, CLOSE);
  }

  @Test
  void aLaterPointDoesNotStandInForALostInitialStructure() {
    Log log = read(OPTIMISATION.replaceFirst("ATOMS IN THE ASYMMETRIC", "ATOMS ?? THE ASYMMETRIC"));
    assertThat(log.initialStructure()).isNull();
    assertThat(log.structure()).isEqualTo(read(OPTIMISATION).structure());
    assertThat(log.results().parserWarnings())
        .contains(
            new LogLine(
                Logs.lineOf(OPTIMISATION, " GEOMETRY FOR WAVE"),
                "the atoms of this geometry are not found"));
  }

  @Test
  void aTestOfSizesFinishesWithANote() {
    String text =
        START + Sections.MOLECULE + " TESTPDIM TEST - SIZE OF DENSITY MATRIX EVALUATED\n" + END;
    assertThat(read(text).results().runType()).isEqualTo(RunType.TEST);
    assertThat(outcome(text).finished()).isTrue();
    assertThat(outcome(text).notes()).singleElement().asString().contains("before any SCF");
  }

  private static Outcome outcome(String text) {
    return new StatusReader().read(Input.of("job.out", text), ReadOptions.DEFAULTS).outcome();
  }
}
