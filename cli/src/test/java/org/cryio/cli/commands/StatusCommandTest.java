package org.cryio.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class StatusCommandTest {
  private static final String CUT =
      " EEEEEEEEEE STARTING  DATE 02 03 2021 TIME 10:00:00.0\n synthetic\n";
  private static final String WHOLE =
      CUT + " EEEEEEEEEE TERMINATION  DATE 02 03 2021 TIME 10:00:02.0\n";
  private static final String WALLTIME = "=>> PBS: job killed: walltime 70 exceeded limit 60";

  @TempDir Path folder;

  @Test
  void printsOneLineWithOutcomeEvidenceAndRemedy() throws IOException {
    Path log = write("job.out", CUT);
    write("job.e7", WALLTIME + "\033[2J\n");

    Cli.Result result = new Cli().run("status", log);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .isEqualTo(
            log
                + ": 400 out of walltime | job.e7:1: "
                + WALLTIME
                + " [2J | Restart from the last geometry and wavefunction, or ask for more time.\n");
  }

  @Test
  void countsEveryLogOfAFolderAndEveryBadInput() throws IOException {
    write("a.out", WHOLE);
    write("b.out", WHOLE);
    write("c.out", CUT);

    Cli.Result result = new Cli().run("status", "--failed", folder, folder.resolve("missing"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("missing: error[cannot-read]");
    assertThat(result.out())
        .startsWith(folder.resolve("c.out") + ": 300 ")
        .endsWith(
            """

            runs  code  outcome
            2     0     finished
            1     300   the log cannot be read to its end, cause unknown (truncated)
            1     -     unreadable, or not a log
            4           in all
            """);
  }

  @Test
  void aJobsOutputIsNotTakenForTheDeckThatItEchoes() throws IOException {
    Path output = write("job.o7", "Job 7 starts\non n01\ntitle\nEXTERNAL\nEND\nSHRINK\n4 4\nEND\n");

    assertThat(new Cli().run("status", output).err())
        .contains("a batch job's own output", "the run's log or folder");
  }

  @Test
  void givesOneObjectPerInputInOrder() throws IOException {
    write("many/main.out", WHOLE);
    write("many/old.out", CUT);
    Path geometry = write("a.xyz", "1\nsynthetic\nH 0 0 0\n");

    Cli.Result result =
        new Cli()
            .stdin(CUT + WALLTIME)
            .run(
                "status", "--jsonl", folder.resolve("many"), "-", geometry, folder.resolve("gone"));

    assertThat(result.rows()).hasSize(4);
    JsonNode many = result.rows().get(0);
    assertThat(many.at("/exit_code").asInt()).isZero();
    assertThat(many.at("/other_runs/0/cause").asString()).isEqualTo("truncated");
    assertThat(result.rows().get(1).at("/exit_message").asString()).isEqualTo("out of walltime");
    assertThat(result.rows().get(1).at("/evidence/line").asInt()).isEqualTo(3);
    assertThat(result.rows().get(2).at("/error/code").asString()).isEqualTo("wrong-kind");
    assertThat(result.rows().get(3).at("/exit_code").asInt()).isEqualTo(200);
    assertThat(result.rows().get(3).at("/error/code").asString()).isEqualTo("cannot-read");
  }

  @Test
  void aFailedPropertiesRunDoesNotUndoTheRunBeforeIt() throws IOException {
    Path log =
        write(
            "job.out",
            WHOLE
                + " EEEEEEEEEE STARTING  DATE 02 03 2021 TIME 10:00:03.0\n"
                + " ERROR **** init_properties_io **** Wavefunction file can not be found\n");

    Cli.Result result = new Cli().run("status", log);

    assertThat(result.status()).isZero();
    assertThat(result.out())
        .contains(
            ": 0 finished | line ",
            "then a run of properties: 351 the wavefunction file is missing, line 5:");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
