package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.cli.archive.Sample.MGO;
import static org.cryio.cli.archive.Sample.RELAXED;
import static org.cryio.cli.archive.Sample.RELAXING;
import static org.cryio.cli.archive.Sample.write;

import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;

class ProvenanceTest extends WithArchive {
  @Test
  void anOptimisedGeometryIsTheNextRunsInputYetEachKeepsItsDigits() {
    RELAXING.writeTo(tree.resolve("a"));
    RELAXED.writeTo(tree.resolve("b"));
    MGO.writeTo(tree.resolve("c"));
    ok("import", tree);

    String node = show(1).at("/outputs/structure/node").asString();
    assertThat(show(2).at("/inputs/structure/node").asString()).isEqualTo(node);
    assertThat(show(3).at("/inputs/structure/node").asString()).isNotEqualTo(node);
    assertThat(show(1).at("/structure/lattice/2/2").asDouble()).isEqualTo(2.65432109);
    assertThat(show(2).at("/structure/lattice/2/2").asDouble()).isEqualTo(2.654321);
    for (int id = 1; id <= 2; id++) {
      assertThat(ok("graph", id).out())
          .contains("run1 -> n" + node + " [label=\"structure\"]", "n" + node + " -> run2")
          .doesNotContain("run3");
    }
    assertThat(ok("graph", 1, "--depth", 0).out()).doesNotContain("run2");
  }

  @Test
  void singlePointsOnOneGeometryDoNotDescendFromEachOther() {
    MGO.writeTo(tree.resolve("a"));
    MGO.titled("again").writeTo(tree.resolve("b"));
    ok("import", tree);
    assertThat(ok("graph", 1).out()).contains("in 2 runs").doesNotContain("run2");
  }

  @Test
  void aWavefunctionLinksItsWriterToItsReaderInEitherOrder() {
    byte[] wavefunction = MGO.wavefunction(4096);
    write(MGO.writeTo(tree.resolve("m")).resolveSibling("fort.9"), wavefunction);
    for (String reader : new String[] {"a", "z"}) {
      write(tree.resolve(reader + "/job.out"), RELAXED.logWithGuess());
      write(tree.resolve(reader + "/fort.20"), wavefunction);
    }
    ok("import", tree);

    String folder = show(2).at("/outputs/remote_folder/node").asString();
    assertThat(show(1).at("/inputs/wf_folder/node").asString()).isEqualTo(folder);
    assertThat(show(3).at("/inputs/wf_folder/node").asString()).isEqualTo(folder);
    assertThat(ok("graph", 3).out()).contains("run2 -> n" + folder, "[label=\"wf_folder\"]");
    assertThat(refused("delete", 2)).contains("run 2 was continued by runs 1, 3");
    assertThat(cryio("delete", 2, 3, "--jsonl").out().lines())
        .hasSize(2)
        .allMatch(row -> row.contains("run-in-use"));
    assertThat(ok("delete", 1, "--dry-run", "--jsonl").json().get("deleted").asBoolean()).isFalse();
    assertThat(ok("delete", 1, 2, 3, "--jsonl").out().lines())
        .hasSize(3)
        .allMatch(row -> row.endsWith("\"deleted\":true}"));
    assertThat(ok("list", "--jsonl").out()).isEmpty();
  }

  @Test
  void aSymmetrySearchIsAStepOfItsOwn() {
    Path log = RELAXING.writeTo(tree);
    ok("import", tree);
    ok("symmetry", log, "--store");
    ok("symmetry", log, "--store");

    assertThat(listed("run_type")).containsExactly("optimisation", "symmetry");
    assertThat(show(2).at("/symmetry/space_group").asInt()).isEqualTo(221);
    assertThat(ok("graph", 1).out()).contains("Symmetry search 2");
    assertThat(ok("graph", 2).out()).contains("run1 -> n");
    assertThat(ok("import", tree, "--rescan").out()).contains("0 added, 0 updated");
    assertThat(ok("report", 2).out()).contains("symmetry search");
  }

  @Test
  void textStaysTextInGraphsAndCyclesAreDrawn() throws Exception {
    String title = "<script>&\"\\N";
    RELAXING.titled(title).writeTo(tree.resolve("a"));
    new Sample("back", 12, 2.65432109, 2.7, -271, 2020).writeTo(tree.resolve("b"));
    ok("import", tree);

    assertThat(ok("graph", 1).out()).contains("<script>&amp;\\\"\\\\N");
    String svg = ok("graph", 1, "--format", "svg", "--full").out();
    Document drawing =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(drawing.getElementsByTagName("script").getLength()).isZero();
    assertThat(drawing.getDocumentElement().getTextContent())
        .contains(title, "Run 2", "basissets.Mg");
  }

  @Test
  void aReportIsInTimeOrderWithTheSchedulersOutput() {
    write(tree.resolve("job.out"), MGO.startOfLog());
    write(tree.resolve("job.e7"), "loading modules\n" + Sample.WALLTIME);
    ok("import", tree);
    assertThat(ok("report", 1).out())
        .containsSubsequence(
            "400 out of walltime",
            "2019-06-14 09:30:00",
            "SCF got to cycle 0",
            "the log stops",
            "imported",
            "job.e7:\n    loading modules\n");
    assertThat(ok("report", tree).out())
        .contains("400 out of walltime", "loading modules")
        .doesNotContain("imported");

    JsonNode told = ok("report", 1, "--jsonl").json();
    JsonNode last = told.get("timeline").get(told.get("timeline").size() - 1);
    assertThat(told.at("/timeline/0/time").asString()).isEqualTo("2019-06-14T09:30:00");
    assertThat(last.get("event").asString()).isEqualTo("imported");
    assertThat(last.get("time").asString()).endsWith("Z");
    assertThat(told.get("scheduler_output").asString()).contains("loading modules");
  }

  @Test
  void pagesAreWrittenForARunAFolderAndTheList() {
    MGO.writeTo(tree);
    ok("import", tree);
    Path page = scratch.resolve("page.html");
    ok("report", 1, "--html", page);
    assertThat(page).content().contains("magnesia", ">remote_folder</text>");
    ok("report", tree, "--html", page);
    assertThat(page).content().contains("magnesia", ">results</text>").doesNotContain("Run 1");
    ok("list", "--html", page);
    assertThat(page).content().contains("magnesia").doesNotContain(">results</text>");
  }
}
