package org.cryio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cryio.Cryio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTableTest {
  @TempDir Path folder;

  @Test
  void everyCodeHasACauseAndEveryFailureARemedy() {
    assertThat(Stream.of(ExitCode.values()).map(ExitCode::number))
        .containsExactly(
            0, 1, 2, 10, 11, 200, 210, 211, 300, 301, 302, 350, 351, 352, 353, 354, 400, 401, 402,
            411, 412, 413, 414, 415, 499, 510, 520);
    assertThat(ExitCode.values()).allSatisfy(code -> assertThat(code.causes()).isNotEmpty());
    assertThat(Cause.values())
        .filteredOn(cause -> cause.remedy().isEmpty())
        .containsExactly(Cause.FINISHED);
    assertThat(ExitCode.of(411)).contains(ExitCode.SCF_NOT_CONVERGED);
    assertThat(ExitCode.of(7)).isEmpty();
  }

  @Test
  void noRowOfTheTableIsHiddenByAnEarlierOne() {
    List<Cause> fromTheLogsOwnLines =
        List.of(Cause.FINISHED, Cause.TESTGEOM, Cause.SCF_CYCLES, Cause.OPTIMISATION_STEPS);
    Job.write(folder, "job.out", Job.SALT.cut());
    for (Cause cause : Cause.values()) {
      for (String sign : fromTheLogsOwnLines.contains(cause) ? List.<String>of() : cause.signs()) {
        Job.write(folder, "job.err", sign + "\n");
        if (outcome().evidence().file().endsWith("job.out")) {
          Job.write(folder, "job.err", " ERROR **** X **** " + sign + "\n");
        }
        assertThat(outcome().cause()).as(sign).isEqualTo(cause);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          400|walltime|slurmstepd-n1: error: *** JOB 1 ON n1 CANCELLED AT 2021-03-02T11:00:00 DUE TO TIME LIMIT ***
          400|walltime|slurmstepd: *** STEP 1.0 ON n1 CANCELLED AT 2021-03-02T11:00:00 DUE TO TIME LIMIT ***
          401|memory|slurmstepd: error: StepId=2.batch exceeded memory limit (9 > 8), being killed
          401|memory|slurmstepd: error: Detected 1 oom-kill event(s) in StepId=2.batch.
          401|memory|srun: error: n1: task 0: Out Of Memory
          402|virtual_memory|slurmstepd: error: StepId=2.0 exceeded virtual memory limit (9 > 8), being killed
          300|cancelled|slurmstepd: error: *** JOB 1 ON n1 CANCELLED AT 2021-03-02T11:00:00 ***
          300|node_failure|slurmstepd: *** JOB 1 ON n1 CANCELLED AT 2021-03-02T11:00:00 DUE TO NODE FAILURE, SEE SLURMCTLD LOG FOR DETAILS ***
          300|preempted|slurmstepd: *** JOB 1 ON n1 CANCELLED AT 2021-03-02T11:00:00 DUE TO JOB REQUEUE ***
          400|walltime|=>> PBS: job killed: walltime 70 exceeded limit 60
          400|walltime|=>> PBS: job\u00a0killed:\twalltime 70 exceeded limit 60
          400|walltime|MOAB_INFO:  job exceeded wallclock limit
          401|memory|=>> PBS: job killed: mem 9kb exceeded limit 8kb
          402|virtual_memory|=>> PBS: job killed: vmem 9 exceeded limit 8
          402|virtual_memory|Job exceeded a memory resource limit (vmem, pvmem, etc.). Job was aborted
          300|node_failure|=>> PBS: job killed: node 18 (n1) requested job terminate, 'EOF' (code 1099) - received
          300|cancelled|Job deleted at request of user@host
          300|signal|Terminated
          400|walltime|job 48.1 exceeded hard wallclock time - initiate terminate method
          402|virtual_memory|job 4 exceeds job master hard limit "h_vmem" of queue "q" (9 > limit:8) - sending SIGKILL
          300|resource_limit|failed       37  : qmaster enforced h_rt, h_cpu, or h_vmem limit
          400|walltime|TERM_CPULIMIT: job killed after reaching LSF CPU usage limit.
          401|memory|TERM_MEMLIMIT: job killed after reaching LSF memory usage limit.
          402|virtual_memory|TERM_SWAP: job killed after reaching LSF swap usage limit.
          300|cancelled|TERM_FORCE_OWNER: job killed by owner without time for cleanup.
          415|mpi_abort|MPI_ABORT was invoked on rank 2 in communicator MPI_COMM_WORLD
          415|mpi_abort|Abort(1) on node 5 (rank 5 in comm 0): application called MPI_Abort(MPI_COMM_WORLD, 1) - process 5
          414|scf_abnormal_end|SCF abnormal end - no wf written in fort.9
          300|signal|forrtl: error (78): process killed (SIGTERM)
          300|signal|=   KILLED BY SIGNAL: 9
          300|crashed|forrtl: severe (174): SIGSEGV, segmentation fault occurred
          402|virtual_memory|forrtl: severe (41): insufficient virtual memory
          300|restart_file_short|At line 7 of file libfreq.f (unit = 94, file = 'FREQINFO.DAT')
          350|deck_format|` ERROR **** scf input ****  FORMAT ERROR IN INPUT DECK`
          350|keyword_not_allowed|` ERROR **** F90MAIN3 **** KEYWORD CHEMOD    NOT ALLOWED`
          350|geometry_file_missing|` ERROR **** geometry **** GEOMETRY DATA FILE NOT FOUND`
          351|wavefunction_missing|` ERROR **** init_io **** Wavefunction file can not be found`
          352|cell_not_neutral|` ERROR **** LoadBa **** UNIT CELL NOT NEUTRAL`
          353|open_shells|` ERROR **** ATSCF **** TOO MANY OPEN SHELLS OF THE SAME SYMMETRY`
          354|chemod|` ERROR **** CHEMOD **** WRONG NUMBER OF SHELLS`
          401|allocation|` ERROR **** PDIG **** FK ALLOCATION`
          411|scf_failed|` ERROR **** OPTGEN **** SCF FAILED - OPTGEOM STOP`
          412|optimisation_steps|` ERROR **** f90main **** GEOMETRY OPTIMIZATION FAILED`
          413|linear_dependence|` ERROR **** CHOLSK **** BASIS SET LINEARLY DEPENDENT`
          499|atoms_too_close|` ERROR **** NEIGHB **** USE KEYWORD SMALLDIST TO RUN ANYWAY`
          499|spin_in_closed_shell|` ERROR **** INPUT **** CLOSED SHELL RUN-SPIN POLARIZATION NOT ALLOWED`
          499|crystal_error|` ERROR **** NEW **** SOMETHING THAT NO RELEASE HAS SAID YET`
          """)
  void aMessageCountsInTheLogAndBesideIt(int code, String word, String message) {
    Job.write(folder, "job.out", Job.SALT.cut() + message + "\n");
    Outcome inside = outcome();
    Job.write(folder, "job.out", Job.SALT.cut());
    Path beside = Job.write(folder, "slurm-1.out", "Loading modules\n" + message + "\n");

    assertThat(List.of(inside, outcome()))
        .allSatisfy(
            outcome ->
                assertThat(outcome.exitCode() + " " + outcome.cause().word())
                    .isEqualTo(code + " " + word));
    assertThat(inside.evidence().line()).isEqualTo(Job.SALT.cut().lines().count() + 1);
    assertThat(outcome().evidence()).isEqualTo(new Evidence(beside.toString(), 2, message.strip()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -rw-r--r-- 1 user group 0 Mar  1 10:00 ERROR.pe3
          Error_Path = host:/home/job.e77
          Lmod has detected the following error
          Set MCA parameter to 0 to see all help / error messages
          Note: The following floating-point exceptions are signalling: IEEE_DENORMAL
          export TERM_PROGRAM_VERSION=3
          Terminated sessions are listed below
          """)
  void harmlessLinesProveNothing(String line) {
    Job.write(folder, "job.out", Job.SALT.cut() + line + "\n");
    Job.write(folder, "job.e77", line + "\n");

    assertThat(outcome().cause()).isEqualTo(Cause.TRUNCATED);
  }

  private Outcome outcome() {
    return ((Run) Cryio.read(folder)).outcome();
  }
}
