package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cryio.cli.Cli;
import org.cryio.text.internal.AtomicFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What a one-node test cluster cannot show: accounting, and a controller that is down. */
class SlurmRepliesTest {
  private Path tools;
  private Cli cli;
  private Path deck;

  @BeforeEach
  void submit(@TempDir Path folder) {
    Bench bench = new Bench(folder);
    tools = folder.resolve("tools");
    cli = bench.cli().env("PATH", tools);
    tool("sbatch", "echo 'Welcome to the cluster'; echo '77;east'");
    cli.run("code", "add", "queued", "--exec", "crystal", "--scheduler", "slurm");
    deck = bench.deck("lif", "");
    cli.run("submit", deck, "--code", "queued");
  }

  @Test
  void aJobThatSqueueHasForgottenIsJudgedBySacct() {
    tool("squeue", "echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1");
    tool("sacct", "echo '77|OUT_OF_MEMORY'");

    JsonNode run = cli.run("show", 1, "--jsonl").json();

    assertThat(run.get("exit_code").asInt()).isEqualTo(401);
    assertThat(run.get("inputs").has("parameters")).isTrue();
  }

  @Test
  void aSilentControllerEndsNoRun() {
    tool("squeue", "echo 'Unable to contact slurm controller' >&2; exit 1");
    assertThat(cli.run("list", "--jsonl").json().get("state").asString()).isEqualTo("queued");
  }

  @Test
  void theUsersOwnFilterHidesNoJob() {
    tool("squeue", "test -n \"$SQUEUE_PARTITION\" || echo '77|RUNNING'");
    assertThat(
            cli.env("SQUEUE_PARTITION", "other")
                .run("list", "--jsonl")
                .json()
                .get("state")
                .asString())
        .isEqualTo("running");
  }

  @Test
  void aRefusedJobHasARowAndCanBeRestarted() {
    tool("sbatch", "echo 'invalid partition' >&2; exit 1");
    Cli.Result refused = cli.run("submit", deck, "--code", "queued", "--jsonl");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("error[cannot-start]", "invalid partition");
    assertThat(refused.json().get("state").asString()).isEqualTo("killed");

    tool("sbatch", "echo 78");
    assertThat(cli.run("restart", 1, 2, 9, "--partition", "all", "--no-wait", "--jsonl").rows())
        .map(row -> row.at(row.has("error") ? "/error/message" : "/job/id").asString())
        .containsExactly("run 1 is still queued", "78", "there is no run '9'");
  }

  private void tool(String name, String body) {
    AtomicFiles.write(tools.resolve(name), "#!/bin/sh\n" + body + "\n");
    tools.resolve(name).toFile().setExecutable(true);
  }
}
