package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RestartTest {
  private static final String OUT_OF_TIME =
      "print:=>> PBS: job killed: walltime 70 exceeded limit 60";

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void anUnconvergedScfIsRestartedByItselfWithMoreMixingAndCycles() {
    Cli.Result result =
        bench
            .cli()
            .env("CRYIO_MOCK_CYCLES", 150)
            .run("run", bench.deck("lif", ""), "--code", "mock", "--max-restarts", 3, "--jsonl");

    JsonNode run = result.json();
    assertThat(run.get("exit_code").asInt()).isZero();
    assertThat(run.get("id").asInt()).isEqualTo(2);
    assertThat(result.err())
        .contains("FMIXING from 30 to 60", "MAXCYCLE from 50 to 100", "wavefunction");
    assertThat(run.get("inputs").has("wf_folder")).isTrue();
    assertThat(run.get("restart_of"))
        .isEqualTo(bench.cli().run("show", 1, "--jsonl").json().get("uuid"));
    assertThat(Bench.text(Bench.workingFolder(run).resolve("INPUT")))
        .contains(Bench.GEOMETRY, "GUESSP\n", "FMIXING\n60\n");
  }

  @Test
  void anOptimisationOutOfTimeGoesOnFromItsLastGeometry() {
    JsonNode failed =
        bench
            .failing(OUT_OF_TIME)
            .run("run", bench.deck("lif", Bench.OPTIMISE), "--code", "mock", "--jsonl")
            .json();

    Cli.Result result = bench.cli().run("restart", failed.get("id"), "--jsonl");

    JsonNode run = result.json();
    assertThat(result.err()).contains("last geometry", "wavefunction");
    assertThat(run.get("exit_code").asInt()).isZero();
    assertThat(run.at("/optimisation/0/volume").asDouble())
        .isCloseTo(failed.at("/results/volume").asDouble(), within(1e-6));
    assertThat(run.at("/results/calculation/n_symops").asInt()).isEqualTo(48);
    assertThat(Bench.text(Bench.workingFolder(run).resolve("INPUT")))
        .startsWith("Lithium fluoride\nEXTERNAL\nOPTGEOM\n");
    assertThat(bench.cli().run("restart", 1, "--dry-run").out())
        .contains("run 2, which continues this run already");
  }

  @Test
  void aCutWavefunctionIsLeftBehindAndAnImportedRunCanBeRestarted() throws IOException {
    Path folder =
        Bench.workingFolder(
            bench
                .failing("geometry")
                .run("run", bench.deck("lif", Bench.OPTIMISE), "--code", "mock", "--jsonl")
                .json());
    Path wavefunction = folder.resolve("fort.9");
    Files.write(wavefunction, Arrays.copyOf(Files.readAllBytes(wavefunction), 30));
    Cli other = bench.cli().env("CRYIO_ARCHIVE", bench.folder.resolve("other"));
    other.run("import", Files.move(folder, bench.folder.resolve("old run")));

    assertThat(other.run("restart", 1).err()).contains("--code");
    assertThat(other.run("restart", 1, "--code", "mock", "--dry-run").out())
        .contains("last geometry", "no whole wavefunction");
  }

  @Test
  void aChainTakesTheWavefunctionThatEachRunWroteOverItsGuess() {
    bench.cli().run("code", "add", "killed", "--exec", "mock", "--append", "mv fort.9 fort.20");
    Cli cli = bench.failing(OUT_OF_TIME);
    JsonNode second =
        cli.run(
                "run",
                bench.deck("lif", Bench.OPTIMISE),
                "--code",
                "killed",
                "--max-restarts",
                1,
                "--jsonl")
            .json();

    JsonNode third =
        cli.run("restart", 2, "--code", bench.script("idle", "true"), "--jsonl").json();

    assertThat(Bench.workingFolder(third).resolve("fort.20"))
        .hasSameBinaryContentAs(Bench.workingFolder(second).resolve("fort.20"));
    assertThat(third.at("/inputs/wf_folder/node").asString())
        .isNotEmpty()
        .isEqualTo(second.at("/outputs/remote_folder/node").asString());
  }

  @Test
  void aRestartThatCannotHelpIsDeclinedWithTheReason() {
    Cli.Result dependent =
        bench
            .failing("print:ERROR **** CHOLSK **** BASIS SET LINEARLY DEPENDENT")
            .run("run", bench.deck("a", ""), "--code", "mock", "--max-restarts", 2);
    assertThat(dependent.err()).contains("warning[no-restart]", "linearly dependent");

    bench.failing(OUT_OF_TIME).run("run", bench.deck("b", ""), "--code", "mock");
    assertThat(bench.cli().run("restart", 2).err())
        .contains("error[no-restart]", "nothing to continue from", "--walltime");
    assertThat(bench.cli().run("list", "--jsonl").rows()).hasSize(2);
  }
}
