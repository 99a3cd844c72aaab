package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Needs the one-node cluster of {@code .ci/with-slurm}. */
@Tag("slurm")
class SlurmTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    assertThat(System.getenv("SLURM_CONF")).as("run this under .ci/with-slurm").isNotNull();
    bench = new Bench(folder);
    bench.cli().run("code", "add", "queued", "--exec", "mock", "--scheduler", "slurm");
  }

  @Test
  void aJobFinishes() {
    JsonNode run =
        bench
            .cli()
            .run(
                "run",
                bench.external("lif", ""),
                "--code",
                "queued",
                "--partition",
                "all",
                "--jsonl")
            .json();

    assertThat(run.get("exit_code").asInt()).isZero();
    assertThat(bench.cli().run("report", 1).out())
        .containsSubsequence("created", "queued", "finished", "COMPLETED");
    assertThat(bench.cli().run("doctor").out()).containsPattern("ok +slurm +squeue answers");
  }

  @Test
  void aWalltimeKillIsRestartedFromTheLastGeometry() {
    JsonNode killed =
        bench
            .failing("stall")
            .run(
                "run",
                bench.deck("lif", Bench.OPTIMISE),
                "--code",
                "queued",
                "--walltime",
                1,
                "--jsonl")
            .json();
    assertThat(killed.get("exit_code").asInt()).isEqualTo(400);
    assertThat(killed.at("/evidence/text").asString()).contains("DUE TO TIME LIMIT");

    JsonNode restarted = bench.cli().run("restart", 1, "--jsonl").json();
    assertThat(restarted.get("exit_code").asInt()).isZero();
    assertThat(Bench.text(Bench.workingFolder(restarted).resolve("_job.sh")))
        .contains("--time=1\n");
  }

  @Test
  void aMemoryKillNeedsMoreMemoryToBeRestarted() {
    JsonNode killed =
        bench
            .failing("memory")
            .run("run", bench.deck("lif", ""), "--code", "queued", "--memory", "300M", "--jsonl")
            .json();
    assertThat(killed.get("exit_code").asInt()).isEqualTo(401);
    assertThat(killed.at("/evidence/text").asString()).containsIgnoringCase("memory limit");

    assertThat(bench.cli().run("restart", 1).err()).contains("no-restart", "--memory");
    assertThat(bench.cli().run("restart", 1, "--memory", "900M").status()).isZero();
  }

  @Test
  void aRunningAndAQueuedJobAreCancelled() {
    JsonNode running =
        bench
            .failing("stall")
            .run("submit", bench.deck("a", ""), "--code", "queued", "--memory", "3000M", "--jsonl")
            .json();
    Bench.untilLogged(running, "CYC   2");
    bench.cli().run("submit", bench.deck("b", ""), "--code", "queued", "--memory", "3000M");
    assertThat(bench.cli().run("list", "--sort", "id", "--jsonl").rows())
        .map(run -> run.get("state").asString())
        .containsExactly("running", "queued");

    bench.cli().run("kill", 2, 1);

    assertThat(bench.cli().run("wait", 1, 2, "--jsonl").rows())
        .map(run -> run.get("state").asString() + " " + run.get("cause").asString())
        .containsExactly("killed cancelled", "killed cancelled");
  }

  @Test
  void manyFoldersGoAsOneArrayAndEachKeepsItsOwnOutput() {
    bench
        .cli()
        .run(
            "code",
            "add",
            "talkative",
            "--exec",
            "mock",
            "--scheduler",
            "slurm",
            "--prepend",
            "echo task $SLURM_ARRAY_TASK_ID >&2");
    List<JsonNode> runs =
        bench
            .cli()
            .run(
                "run",
                bench.deck("a", ""),
                bench.deck("b", "TESTGEOM\n"),
                bench.deck("c", ""),
                "--code",
                "talkative",
                "--jsonl")
            .rows();

    String array = runs.get(0).at("/job/id").asString().replace("_0", "");
    assertThat(runs)
        .map(run -> run.at("/job/id").asString())
        .containsExactly(array + "_0", array + "_1", array + "_2");
    assertThat(runs).map(run -> run.get("exit_code").asInt()).containsExactly(0, 302, 0);
    assertThat(Bench.text(Bench.workingFolder(runs.get(2)).resolve("_scheduler-stderr.txt")))
        .contains("task 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100%j", "\"$(two)\"\nlines"})
  void aWorkingFolderMayHaveAnyName(String name) {
    Path deck = bench.deck("a", "");
    Path work = bench.folder.resolve(name);
    bench.cli().run("submit", deck, "--code", "queued", "--work-dir", work);
    bench
        .cli()
        .run("submit", deck, deck, "--code", "queued", "--work-dir", work, "--max-running", 1);

    assertThat(bench.cli().run("wait", 1, 2, 3, "--jsonl").rows())
        .hasSize(3)
        .allSatisfy(
            run -> {
              assertThat(run.get("exit_code").asInt()).isZero();
              assertThat(Bench.workingFolder(run).resolve("_scheduler-stderr.txt")).exists();
            });
  }

  @Test
  void aRefusedJobIsReportedInSlurmsWords() {
    Cli.Result result =
        bench
            .cli()
            .run("submit", bench.deck("a", ""), "--code", "queued", "--partition", "nowhere");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("cannot-start").containsIgnoringCase("invalid partition");
  }

  @Test
  void aShardedImportGivesEveryRunOnce() {
    Path tree = bench.folder.resolve("old runs");
    Path deck = bench.deck("a", "");
    bench.cli().run("run", deck, deck, deck, deck, deck, "--code", "mock", "--work-dir", tree);
    Cli fresh = bench.cli().env("CRYIO_ARCHIVE", bench.folder.resolve("merged"));

    Cli.Result result = fresh.run("import", "--slurm", 3, tree);

    assertThat(result.out())
        .as(result.err())
        .isEqualTo("Merged 3 shards: 5 runs added, 0 updated, 0 unchanged.\n");
    assertThat(fresh.run("list", "--jsonl").rows())
        .map(run -> run.get("source").asString())
        .hasSize(5)
        .doesNotHaveDuplicates();
  }
}
