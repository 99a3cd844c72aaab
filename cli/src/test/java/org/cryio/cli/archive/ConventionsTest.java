package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What is spelt and done alike by every command. */
class ConventionsTest extends WithArchive {
  private Path importOneRun() {
    Path log = Sample.MGO.writeTo(tree);
    ok("import", tree);
    return log;
  }

  @Test
  void aDashAsOutputIsStandardOutput() {
    importOneRun();

    assertThat(ok("graph", 1, "-o", "-").out()).startsWith("digraph");
    assertThat(ok("list", "--html", "-").out()).contains("</html>", "magnesia");
    assertThat(ok("report", 1, "--html", "-").out()).contains("</html>", "magnesia");
  }

  @Test
  void peopleReadRunTypesInWordsAndProgramsInOneWord() {
    importOneRun();

    assertThat(ok("list").out()).contains("single point");
    assertThat(ok("show", 1).out()).contains("single point");
    assertThat(listed("run_type", "--type", "single point")).containsExactly("single_point");
  }

  @Test
  void optionsAreSpeltAlike() {
    Path log = importOneRun();
    Path deck = tree.resolve("job.d12");

    for (String option : List.of("-e", "--element", "--elements")) {
      assertThat(listed("title", option, "Mg,O")).containsExactly("magnesia");
      assertThat(ok("convert", "--to", "basis", option, "O", deck).out()).startsWith("8 2");
    }
    assertThat(ok("parse", "--csv", log).out()).isEqualTo(ok("parse", "--table", log).out());
  }

  @Test
  void aReportRefusesWhatIsNoLogAndGoesOn() {
    Path log = importOneRun();

    Cli.Result result = cryio("report", tree.resolve("job.d12"), 1, log);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("job.d12: error[wrong-kind]: this is a CRYSTAL deck");
    assertThat(result.out().lines().filter("What happened"::equals)).hasSize(2);
    assertThat(cryio("report", 1, log, "--html", "-").status()).isEqualTo(2);
  }

  @Test
  void exportGivesARowForEachId() {
    importOneRun();
    Path out = scratch.resolve("out");

    List<JsonNode> rows = cryio("export", 9, 1, "--out-dir", out, "--jsonl").rows();

    assertThat(rows.get(0).at("/error/code").asString()).isEqualTo("no-such-run");
    assertThat(rows.get(1).get("outputs").values())
        .extracting(JsonNode::asString)
        .containsExactlyInAnyOrder(out + "/1/job.out", out + "/1/job.d12");
  }

  @Test
  void plotGivesARowForEachInput() {
    Path log = Sample.MGO.writeTo(tree);

    List<JsonNode> rows =
        cryio("plot", tree.resolve("none"), log, "--what", "scf", "--out-dir", scratch, "--jsonl")
            .rows();

    assertThat(rows.get(0).at("/error/code").asString()).isEqualTo("cannot-read");
    assertThat(Path.of(rows.get(1).at("/outputs/0").asString()))
        .hasFileName("job.scf.svg")
        .exists();
    assertThat(ok("plot", log, "--list", "--jsonl").json().get("available").values())
        .extracting(JsonNode::asString)
        .contains("scf", "structure");
  }

  @Test
  void editWritesToANamedFile() {
    Path deck = Sample.write(tree.resolve("job.d12"), Sample.MGO.deck());
    Path copy = scratch.resolve("copy.d12");

    ok("edit", deck, "--set", "title=other", "-o", copy);

    assertThat(copy).hasContent(Sample.MGO.titled("other").deck());
    assertThat(deck).hasContent(Sample.MGO.deck());
    assertThat(cryio("edit", deck, copy, "--set", "title=x", "-o", copy).status()).isEqualTo(2);
  }

  @Test
  void anEchoWithAMistakeIsGivenWithAWarning() {
    String faulty = Sample.MGO.deck().replace("SHRINK\n4 4", "SHRINK\nfour");
    Path log = Sample.write(tree.resolve("echo.out"), faulty + Sample.MGO.log());

    Cli.Result result = ok("convert", "--to", "d12", log);

    assertThat(result.out()).isEqualTo(faulty);
    assertThat(result.err()).contains("warning[faulty-echo]", "'four'");
  }

  @Test
  void aMadeUpGeometryIsNotConvertedInSilence() {
    String mark = " CRYIO MOCK: SYNTHETIC LOG, THESE NUMBERS ARE NOT PHYSICS\n";
    Path log = Sample.write(tree.resolve("job.out"), mark + Sample.MGO.log());

    assertThat(ok("convert", "--to", "xyz", log).err()).contains("the log is synthetic");
  }

  @Test
  void aDeckAndItsBasisAreRecoveredFromTheirEcho() {
    Path log = Sample.write(tree.resolve("echo.out"), Sample.MGO.deck() + Sample.MGO.log());
    Path bare = Sample.write(tree.resolve("bare.out"), Sample.MGO.log());

    assertThat(ok("convert", "--to", "d12", log).out()).isEqualTo(Sample.MGO.deck());
    assertThat(ok("convert", "--to", "basis", log).out()).contains(Sample.MG_SET, Sample.O_SET);
    assertThat(refused("convert", "--to", "d12", bare)).contains("holds no echo of a CRYSTAL deck");
  }
}
