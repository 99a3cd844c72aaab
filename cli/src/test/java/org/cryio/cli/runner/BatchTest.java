package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Many decks on this machine. Shell scripts stand in for CRYSTAL, since they start at once. */
class BatchTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void jobsWaitTheirTurnAndOneThatIsKilledMeanwhileNeverStarts() throws IOException {
    Path gate = bench.folder.resolve("gate");
    String code =
        bench.script(
            "gated",
            "echo began; while test -d " + Shell.quote(gate.toString()) + "; do sleep 0.05; done");
    Files.createDirectory(gate);
    Path deck = bench.deck("lif", "");

    List<JsonNode> runs =
        bench
            .cli()
            .run(
                "submit",
                deck,
                deck,
                deck,
                deck,
                "--code",
                code,
                "--max-running",
                1,
                "--work-dir",
                bench.folder.resolve("\"100%j\" $(of)\n\\runs"),
                "--jsonl")
            .rows();
    assertThat(states()).containsExactly("running", "queued", "queued", "queued");

    bench.cli().run("kill", 2, 1);
    Bench.untilLogged(runs.get(2), "began");
    assertThat(states()).containsExactly("killed", "killed", "running", "queued");
    assertThat(Bench.workingFolder(runs.get(1)).resolve("main.out")).doesNotExist();
    assertThat(bench.cli().run("delete", 4).err()).contains("run 4 is queued");

    Files.delete(gate);
    assertThat(bench.cli().run("wait", 4, 9, 3, "--jsonl").rows())
        .map(row -> row.get("file").asString() + " " + row.path("exit_code").asInt(-1))
        .containsExactly("4 10", "9 -1", "3 10");
    assertThat(bench.cli().run("restart", 2, "--dry-run").status()).isZero();
  }

  @Test
  void aDeckThatCannotBeStagedStopsNoOtherAndLeavesNothing() throws IOException {
    Path bad = bench.external("bad", "");
    Files.write(
        bad.resolve("OPTINFO.DAT.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 7});
    Path good = bench.deck("good", "");

    Cli.Result result =
        bench
            .cli()
            .run("run", good, bad, good, "--code", bench.script("silent", "true"), "--jsonl");

    assertThat(result.rows()).map(row -> row.has("error")).containsExactly(false, true, false);
    assertThat(bench.archive().resolve("work").toFile().list()).hasSize(2);
  }

  private List<String> states() {
    return bench.cli().run("list", "--sort", "id", "--jsonl").rows().stream()
        .map(run -> run.get("state").asString())
        .toList();
  }
}
