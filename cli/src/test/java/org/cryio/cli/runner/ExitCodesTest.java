package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The codes that the mock can give. {@link RunTest} has 0, 1, 200, 210, 211 and 350; 2 is reserved.
 */
class ExitCodesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10  |          | bad-energy
          11  |          | no-energy
          300 |          | crash
          301 | OPTGEOM  | bad-step
          302 | TESTGEOM | none
          351 |          | print:ERROR **** READM2 **** Wavefunction file can not be found
          352 |          | print:ERROR **** INPBAS **** UNIT CELL NOT NEUTRAL
          353 |          | print:ERROR **** ATOMSC **** TOO MANY OPEN SHELLS OF THE SAME SYMMETRY
          354 |          | print:ERROR **** CHEMOD **** ERROR IN THE LIST OF CHARGES
          400 |          | print:=>> PBS: job killed: walltime 70 exceeded limit 60
          401 |          | print:=>> PBS: job killed: mem 9000kb exceeded limit 8000kb
          402 |          | print:=>> PBS: job killed: vmem 9000 exceeded limit 8000
          411 |          | scf
          412 | OPTGEOM  | geometry
          413 |          | print:ERROR **** CHOLSK **** BASIS SET LINEARLY DEPENDENT
          414 |          | print:SCF abnormal end - no wf written in fort.9
          415 |          | print:application called MPI_Abort(MPI_COMM_WORLD, 1) - process 1
          499 |          | print:ERROR **** WBECKE_F **** NEIGHBOR LIST TOO BIG - INCREASE LIMBEK
          510 |          | wrong-symmetry
          520 |          | no-symmetry
          """)
  void aStartedRunEndsWith(int code, String keyword, String fault, @TempDir Path folder) {
    Bench bench = new Bench(folder);
    String keywords =
        keyword == null ? "" : keyword.equals("OPTGEOM") ? Bench.OPTIMISE : keyword + "\n";

    Cli.Result result =
        bench
            .failing(fault)
            .run("run", bench.external("lif", keywords), "--code", "mock", "--jsonl");

    assertThat(result.json().get("exit_code").asInt()).as(result.out()).isEqualTo(code);
    assertThat(result.json().get("state").asString()).isEqualTo("finished");
    assertThat(result.status()).isEqualTo(1);
  }
}
