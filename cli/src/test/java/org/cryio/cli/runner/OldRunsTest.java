package org.cryio.cli.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Cli;
import org.cryio.text.internal.AtomicFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What later runs take over from earlier ones. */
class OldRunsTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  /** Runs a deck on the mock in another archive, and returns the folder that it leaves. */
  private Path leftBy(String deck, String fault) throws IOException {
    Path folder = Files.createDirectories(bench.folder.resolve("old"));
    Files.writeString(folder.resolve("INPUT"), deck, ISO_8859_1);
    Path working =
        Bench.workingFolder(
            bench
                .failing(fault)
                .env("CRYIO_ARCHIVE", bench.folder.resolve("first"))
                .run("run", folder, "--code", "mock", "--jsonl")
                .json());
    return Files.move(working, bench.folder.resolve("ran"));
  }

  /** Restarts run 1 with an executable that leaves its input alone. */
  private JsonNode restarted() {
    Cli.Result result =
        bench.cli().run("restart", 1, "--code", bench.script("idle", "true"), "--jsonl");
    assertThat(result.json().has("job")).as(result.out()).isTrue();
    return result.json();
  }

  @Test
  void whatWasDoneToTheFirstGeometryAndGuessIsNotDoneTwice() throws IOException {
    AtomicFiles.write(bench.folder.resolve("old/fort.20"), "an earlier guess");
    Path folder =
        leftBy(
            "Fluorure de lithium, r\u00e9seau doubl\u00e9\n"
                + Bench.GEOMETRY
                + "SUPERCEL\n2 0 0\n0 1 0\n0 0 1\nROTCRY\nANGROT\n0 0 30\nOPTGEOM\nFRAGMENT\n2\n1 3\nEND\nEND\n"
                + Bench.BASIS.replace("99 0\n", "99 0\nCHARGED\nGHOSTS\n1\n2\n")
                + "UHF\nSHRINK\n4 4\nGUESSP\nSPINEDIT\n1\n1\nATOMSPIN\n1\n3 1\nEND\n",
            "geometry");
    Files.move(folder.resolve("fort.9"), folder.resolve("fort.79"));
    bench.cli().run("import", folder);
    JsonNode before = bench.cli().run("show", 1, "--jsonl").json();

    JsonNode run = restarted();

    Path working = Bench.workingFolder(run);
    assertThat(Bench.text(working.resolve("INPUT")))
        .startsWith(
            "Fluorure de lithium, r\u00e9seau doubl\u00e9\nEXTERNAL\nOPTGEOM\nFRAGMENT\n2\n1 3\n")
        .contains("GHOSTS\n1\n2\n", "ATOMSPIN\n1\n3 1\n", "GUESSP\n")
        .doesNotContain("SPINEDIT");
    JsonNode start =
        bench.cli().run("parse", working.resolve("fort.34"), "--jsonl").json().get("structure");
    assertThat(start.get("atomic_numbers").toString()).isEqualTo("[3,3,9,9]");
    for (String vector : List.of("/lattice/0/", "/lattice/1/", "/ccoords/1/", "/ccoords/3/")) {
      for (int axis = 0; axis < 3; axis++) {
        assertThat(start.at(vector + axis).asDouble())
            .isCloseTo(before.at("/structure" + vector + axis).asDouble(), within(1e-6));
      }
    }
    assertThat(working.resolve("fort.20")).hasSameBinaryContentAs(folder.resolve("fort.79"));
    assertThat(run.get("inputs").has("wf_folder")).isTrue();
  }

  @Test
  void aLostFort34IsRebuiltFromTheLog() throws IOException {
    Path source = bench.external("old", "");
    Path folder = leftBy(Bench.text(source.resolve("INPUT")), "scf");
    Files.delete(folder.resolve("fort.34"));
    bench.cli().run("import", folder);

    Path rebuilt = Bench.workingFolder(restarted());

    assertThat(
            bench
                .cli()
                .run("validate", rebuilt.resolve("INPUT"), "--jsonl")
                .json()
                .get("predicted"))
        .isEqualTo(
            bench
                .cli()
                .run("validate", source.resolve("INPUT"), "--jsonl")
                .json()
                .get("predicted"));
  }

  @Test
  void aRunHasTheInputsThatAnImportOfItsFolderGets() throws IOException {
    Path folder = leftBy(Bench.text(bench.deck("lif", "FREQCALC\nEND\n")), "none");
    bench.cli().run("import", folder);

    JsonNode ran =
        bench
            .cli()
            .run("show", 1, "--jsonl", "--archive", bench.folder.resolve("first"))
            .json()
            .get("inputs");
    JsonNode found = bench.cli().run("show", 1, "--jsonl").json().get("inputs");

    for (String link : List.of("parameters", "structure", "symmetry", "basissets")) {
      assertThat(ran.get(link)).as(link).isNotNull().isEqualTo(found.get(link));
    }
  }

  @Test
  void aPreparedRunIsLinkedToTheRunThatGaveItsStructureAndLargeWavefunction() throws IOException {
    Path deck = bench.deck("lif", Bench.OPTIMISE);
    Path folder =
        leftBy(Bench.text(deck).replace("SHRINK", "UHF\nATOMSPIN\n1\n1 1\nSHRINK"), "none");
    Files.write(folder.resolve("fort.9"), new byte[2 << 20]);
    bench.cli().run("import", folder);
    Path next = bench.folder.resolve("next");

    Cli.Result prepared =
        bench
            .cli()
            .run(
                "prepare",
                "--parameters",
                deck,
                "--structure",
                1,
                "--wavefunction-from",
                1,
                "-o",
                next);
    JsonNode run =
        bench.cli().run("run", next, "--code", bench.script("idle", "true"), "--jsonl").json();

    assertThat(prepared.err()).contains("run 1: warning", "ATOMSPIN");
    assertThat(next.resolve("fort.20")).hasSize(2 << 20);
    assertThat(run.get("inputs").propertyNames()).contains("structure_from", "wf_folder");
    assertThat(bench.cli().run("graph", 2, "--format", "dot").out())
        .contains("structure_from", "Run 1");
  }
}
