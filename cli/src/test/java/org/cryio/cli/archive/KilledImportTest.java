package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.cryio.cli.Main;
import org.junit.jupiter.api.Test;

class KilledImportTest extends WithArchive {
  private static final int RUNS = 120;

  @Test
  void anImportThatIsKilledWhileItCommitsCanBeFinished() throws IOException, InterruptedException {
    for (int i = 0; i < RUNS; i++) {
      Sample.write(tree.resolve("r" + i + "/job.out"), Sample.MGO.titled("run " + i).log());
    }
    ok("import", tree.resolve("r0"));

    Process importing =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dorg.sqlite.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "import",
                tree.toString(),
                "--archive",
                archive.toString())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("output").toFile())
            .start();
    Path journal = archive.resolve(Archive.DATABASE + "-journal");
    boolean ended = false;
    while (!ended && !Files.exists(journal)) {
      ended = importing.waitFor(1, TimeUnit.MILLISECONDS);
    }
    importing.destroyForcibly().waitFor();

    assertThat(storedFiles()).as(Files.readString(scratch.resolve("output"))).hasSizeGreaterThan(1);
    assertThat(ok("archive", "verify").out()).contains("all sound");
    ok("import", tree);
    assertThat(listed("source")).hasSize(RUNS).doesNotHaveDuplicates();
  }
}
