package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Needs Open MPI's {@code mpirun}. */
@Tag("mpi")
class MpiTest {
  private static final String ON_LOOPBACK =
      "mpirun --allow-run-as-root --oversubscribe --mca plm isolated --mca oob_tcp_if_include lo --mca btl self -np {tasks}";

  @Test
  void theMpiStyleReadsInputAndLogsToStandardError(@TempDir Path folder) {
    Bench bench = new Bench(folder);
    bench
        .cli()
        .run(
            "code",
            "add",
            "parallel",
            "--exec",
            "mock",
            "--style",
            "mpi",
            "--launcher",
            ON_LOOPBACK + " --stdin none");

    JsonNode run =
        bench
            .cli()
            .run(
                "run",
                bench.external("lif", ""),
                "--code",
                "parallel",
                "--tasks-per-node",
                2,
                "--jsonl")
            .json();

    assertThat(run.get("exit_code").asInt()).as(run.toString()).isZero();
    assertThat(run.at("/results/header/processes").asInt()).isEqualTo(2);
  }
}
