package org.cryio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.run.Job.OTHER;
import static org.cryio.run.Job.SALT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.cryio.Cryio;
import org.cryio.output.OptimisationStep;
import org.cryio.run.internal.PreparedRuns;
import org.cryio.run.internal.RunFormat;
import org.cryio.run.internal.StatusReader;
import org.cryio.structure.Mat3;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  private static final String WALLTIME = "=>> PBS: job killed: walltime 70 exceeded limit 60\n";
  private static final String CANCELLED =
      "slurmstepd: *** JOB 7 ON n1 CANCELLED AT 2021-03-02T11:00:00 ***\n";
  private static final String DEPENDENT = " ERROR **** CHOLSK **** BASIS SET LINEARLY DEPENDENT\n";
  private static final String ABORT =
      "application called MPI_Abort(MPI_COMM_WORLD, 1) - process 7\n";

  @TempDir Path folder;

  @Test
  void nothingBesideItOverrulesALogThatEndedWell() {
    write("job.out", DEPENDENT + SALT.finished() + WALLTIME + DEPENDENT);
    write("fort.87", DEPENDENT);
    write("job.e7", WALLTIME);

    assertThat(run().outcome().cause()).isEqualTo(Cause.FINISHED);
    assertThat(run().kind()).isEqualTo(FileKind.RUN);
    assertThat(run().energy()).isCloseTo(SALT.energy() * Units.HARTREE, within(1e-9));
  }

  @Test
  void aNormalEndAfterTooManyCyclesIsAFailure() {
    write("job.out", SALT.unconverged());
    write("job.e7", WALLTIME);

    assertThat(run().outcome().cause()).isEqualTo(Cause.SCF_CYCLES);
    assertThat(run().outcome().evidence().text()).contains("TOO MANY CYCLES");
    assertThat(run().energy()).isNull();
  }

  @Test
  void aLimitComesBeforeAnErrorBeforeACancellationBeforeNoise() {
    write("job.out", SALT.cut() + ABORT);
    assertThat(run().outcome().cause()).isEqualTo(Cause.MPI_ABORT);
    write("job.err", CANCELLED);
    assertThat(run().outcome().cause()).isEqualTo(Cause.CANCELLED);
    write("fort.87", DEPENDENT);
    assertThat(run().outcome().cause()).isEqualTo(Cause.LINEAR_DEPENDENCE);
    write("job.err", CANCELLED + WALLTIME);
    assertThat(run().outcome().cause()).isEqualTo(Cause.WALLTIME);
    assertThat(run().outcome().notes())
        .singleElement()
        .asString()
        .contains("fort.87:1: ERROR **** CHOLSK");
  }

  @Test
  void theLogsOwnErrorComesBeforeThatOfFort87() {
    write("job.out", SALT.cut() + " ERROR **** INPBAS **** UNIT CELL NOT NEUTRAL\n");
    write("fort.87", DEPENDENT);

    assertThat(run().outcome().exitCode()).isEqualTo(352);
  }

  @Test
  void aKillMessageGluedToACutLineIsFound() {
    write("job.out", SALT.cut() + " CYC   1 ETOT(AU) -1.00" + WALLTIME);

    assertThat(run().outcome().cause()).isEqualTo(Cause.WALLTIME);
  }

  @Test
  void parseJudgesALogAloneAndStatusWithItsNeighbours() {
    Path log = write("job.out", SALT.cut());
    write("job.e7", WALLTIME);

    assertThat(((Run) Cryio.read(log)).outcome().cause()).isEqualTo(Cause.TRUNCATED);
    assertThat(status("job.out").cause()).isEqualTo(Cause.WALLTIME);
  }

  @Test
  void aSchedulerFileBelongsToTheRunThatItsStemOrJobOrTextNames() {
    write("a.out", SALT.cut());
    write("a.e1", WALLTIME);
    write("b.out", "SLURM job ID: 22\n" + SALT.cut());
    write("slurm-22.out", "Exceeded job memory limit\n");
    write("c.out", SALT.cut());
    write("slurm-33.out", "running /work/c.d12\n" + CANCELLED);
    write("d.out", SALT.cut());

    assertThat(List.of(status("a.out"), status("b.out"), status("c.out"), status("d.out")))
        .extracting(Outcome::cause)
        .containsExactly(Cause.WALLTIME, Cause.MEMORY, Cause.CANCELLED, Cause.TRUNCATED);
  }

  @Test
  void anUnnamedKillGoesToTheOnlyUnfinishedLogOrToNone() {
    write("a.out", SALT.finished());
    write("b.out", SALT.cut());
    write("slurm-7.out", WALLTIME);
    assertThat(status("b.out").cause()).isEqualTo(Cause.WALLTIME);

    write("c.out", SALT.cut());
    assertThat(status("b.out").cause()).isEqualTo(Cause.TRUNCATED);
    assertThat(status("b.out").notes())
        .singleElement()
        .asString()
        .startsWith("perhaps of another run");
  }

  @Test
  void theFilesOfAnotherRunDoNotFailThisOne() {
    write("a.out", SALT.cut() + DEPENDENT);
    write("fort.87", DEPENDENT);
    write("b.out", SALT.finished());
    write("b.e5", WALLTIME);
    write("b_6.err", WALLTIME);
    write("slurm-b-7.out", WALLTIME);
    write("c.out", SALT.cut());
    write("check.sh", "#!/bin/sh\ngrep 'PBS: job killed: walltime' *.e*\n");

    assertThat(status("c.out").cause()).isEqualTo(Cause.TRUNCATED);
  }

  @Test
  void onlyTheLastJobCountsForALogThatWasWrittenAgain() {
    write("job.out", SALT.cut());
    write("slurm-9.out", WALLTIME);
    write("slurm-10.out", "");
    assertThat(run().outcome().cause()).isEqualTo(Cause.TRUNCATED);

    write(
        "job.err",
        "*** JOB 5 ON n1 CANCELLED AT 2021-03-01T11:00:00 DUE TO TIME LIMIT ***\n" + CANCELLED);
    assertThat(run().outcome().cause()).isEqualTo(Cause.CANCELLED);
  }

  @Test
  void eachAppendedRunHasItsOwnJobAndOutcome() {
    write("job.out", SALT.cut() + SALT.finished() + SALT.propertiesLog());
    write("slurm-9.out", WALLTIME);
    write("slurm-10.out", "");

    assertThat(run().outcome().cause()).isEqualTo(Cause.WALLTIME);
    assertThat(run().laterRuns())
        .extracting(Run::kind)
        .containsExactly(FileKind.STDOUT, FileKind.PROPERTIES);
    assertThat(run().laterRuns()).allMatch(later -> later.outcome().finished());
    assertThat(run().laterRuns().get(1).properties().wavefunction().title())
        .isEqualTo(SALT.title());
  }

  @Test
  void aFolderWithSeveralLogsStandsForItsLatest() {
    write("first.out", SALT.unconverged());
    Path latest = write("again.out", SALT.finished().replace("02 03 2021", "01 04 2021"));

    assertThat(run().logFile()).isEqualTo(latest.toString());
    assertThat(run().otherRuns())
        .singleElement()
        .matches(other -> other.outcome().exitCode() == 411);
  }

  @Test
  void aFolderWithoutALogSaysWhatTheJobLeft() {
    write("INPUT", SALT.deck());
    write("fort.87", DEPENDENT);

    assertThat(run().outcome().exitCode()).isEqualTo(210);
    assertThat(run().outcome().notes()).singleElement().asString().contains("LINEARLY DEPENDENT");
    assertThat(
            RunFormat.readFolder(folder.resolve("gone"), ReadOptions.DEFAULTS).outcome().exitCode())
        .isEqualTo(200);
  }

  @Test
  void aLogOfKnownNameCountsWhateverItHolds() {
    write("main.out", ABORT);
    write("fort.87", DEPENDENT);

    assertThat(RunFormat.readFolder(folder, "main.out", ReadOptions.DEFAULTS).outcome().exitCode())
        .isEqualTo(413);
  }

  @Test
  void aKilledOptimisationGoesOnInItsStepFiles() {
    write("job.out", SALT.optimising(2));
    writeSteps("", SALT, 1, 2, 3, 5);

    Run run = (Run) Cryio.read(folder, ReadOptions.DEFAULTS.withTrajectory(true));

    assertThat(run.log().optimisation())
        .extracting(OptimisationStep::point)
        .containsExactly(1, 2, 3, 5);
    assertThat(run.log().optimisation()).allMatch(step -> step.structure() != null);
    assertThat(run.energy()).isCloseTo(SALT.energyAt(5) * Units.HARTREE, within(1e-9));
    assertThat(run.structure().lattice().a().length()).isCloseTo(3.04, within(1e-9));
  }

  @Test
  void stepFilesOfAnEarlierRunGiveNoEnergy() throws IOException {
    write("job.out", SALT.optimising(2));
    writeSteps("", OTHER, 1, 2, 3, 4);
    double own = SALT.energyAt(2) * Units.HARTREE;
    assertThat(run().energy()).isCloseTo(own, within(1e-9));

    Files.setLastModifiedTime(folder.resolve("optc003"), FileTime.fromMillis(0));
    writeSteps("", SALT, 1, 2);
    assertThat(run().energy()).isCloseTo(own, within(1e-9));
  }

  @Test
  void aLogCutInItsFirstScfTakesOnlyStepsThatAreNoOlder() throws IOException {
    write("job.out", SALT.cut());
    writeSteps("", SALT, 1, 2);
    assertThat(run().energy()).isCloseTo(SALT.energyAt(2) * Units.HARTREE, within(1e-9));
    assertThat(run().outcome().notes()).anyMatch(note -> note.contains("dispersion"));

    write("job.out", SALT.cut() + DEPENDENT);
    assertThat(run().energy()).isNull();

    write("job.out", SALT.cut());
    Files.setLastModifiedTime(folder.resolve("optc002"), FileTime.fromMillis(0));
    assertThat(run().energy()).isNull();
  }

  @Test
  void stepEnergiesWithoutTheLogsDispersionAreLeftOut() {
    String dispersion =
        """
         D3 DISPERSION ENERGY (AU)        -5.0000000000000E-01
         TOTAL ENERGY + DISP (AU)         -1.0062500000000E+02
        """;
    write("job.out", SALT.optimising(1) + dispersion);
    writeSteps("", SALT, 1, 2);

    assertThat(run().energy()).isCloseTo(-100.625 * Units.HARTREE, within(1e-9));
    assertThat(run().outcome().notes()).singleElement().asString().contains("optc002 are left out");
  }

  @Test
  void aDamagedStepFileFailsOnlyARunThatEndedWell() {
    write("job.out", SALT.optimised(2));
    writeSteps("job.optstory/", SALT, 1);
    Path damaged = write("job.optstory/optc002", SALT.step(2).substring(0, 70));
    assertThat(run().outcome().exitCode()).isEqualTo(301);
    assertThat(run().outcome().evidence().file()).isEqualTo(damaged.toString());

    write("job.out", SALT.optimising(2) + WALLTIME);
    assertThat(run().outcome().exitCode()).isEqualTo(400);
    assertThat(run().outcome().notes()).singleElement().asString().contains("optc002");
  }

  @Test
  void aPreparedRunMustKeepItsSymmetry() {
    write("job.out", SALT.finished());
    SymmetryOperation inversion = new SymmetryOperation(Mat3.IDENTITY.times(-1), Vec3.ZERO);
    Symmetry same = Symmetry.of(Symmetry.Basis.CARTESIAN, List.of(SymmetryOperation.IDENTITY));
    Symmetry more =
        Symmetry.of(Symmetry.Basis.CARTESIAN, List.of(SymmetryOperation.IDENTITY, inversion));
    assertThat(PreparedRuns.checkSymmetry(run(), same).outcome().exitCode()).isZero();
    assertThat(PreparedRuns.checkSymmetry(run(), more).outcome().exitCode()).isEqualTo(510);

    write("job.out", SALT.finished().replaceAll("(?s) \\*{4}   1 SYMMOPS.*?\n\n", ""));
    assertThat(PreparedRuns.checkSymmetry(run(), same).outcome().exitCode()).isEqualTo(520);
  }

  @Property(seed = "300", tries = 200)
  void aLogCutBeforeItsEndIsTruncated(@ForAll @DoubleRange(min = 0, max = 1) double share) {
    String log = SALT.optimised(3);
    String cut = log.substring(0, (int) (share * log.indexOf("EEEEEEEEEE TERMINATION")));

    Run run = RunFormat.read(Input.of("cut", cut), FileKind.STDOUT, ReadOptions.DEFAULTS);

    assertThat(run.outcome().cause()).isEqualTo(Cause.TRUNCATED);
  }

  private void writeSteps(String place, Job job, int... points) {
    for (int point : points) {
      write(place + "optc00" + point, job.step(point));
    }
  }

  private Path write(String name, String text) {
    return Job.write(folder, name, text);
  }

  private Run run() {
    return (Run) Cryio.read(folder);
  }

  private Outcome status(String log) {
    return new StatusReader().read(folder.resolve(log), ReadOptions.DEFAULTS).outcome();
  }
}
