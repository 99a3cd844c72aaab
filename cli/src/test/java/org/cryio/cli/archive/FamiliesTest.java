package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.cli.archive.Sample.write;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FamiliesTest extends WithArchive {
  private static final String OTHER_O = "8 2\n1 0 6 2. 0.\n1 1 6 6. 0.";

  @BeforeEach
  void writeSets() {
    write(tree.resolve("Mg.basis"), "---\nyear: 2001\n---\n" + Sample.MG_SET);
    write(tree.resolve("O.BASIS"), Sample.O_SET.replace("\n", "  \r\n"));
    write(tree.resolve("README"), "two sets");
  }

  @Test
  void aFamilyKeepsItsSetsWithTheirAttributes() {
    assertThat(ok("basis", "upload", "--path", tree, "--name", "small", "--dry-run").out())
        .contains("2 new");
    assertThat(archive).doesNotExist();
    assertThat(ok("basis", "upload", "--path", tree, "--name", "small", "-D", "minimal").out())
        .startsWith("Found 2 basis sets, 2 new.");

    assertThat(ok("basis", "list", "--jsonl", "--element", "mg").json())
        .hasToString(
            "{\"name\":\"small\",\"description\":\"minimal\",\"count\":2,\"elements\":[\"O\",\"Mg\"]}");
    assertThat(ok("basis", "list", "--jsonl", "--element", "Mg", "--element", "Fe").rows())
        .isEmpty();
    JsonNode parsed = ok("parse", "--jsonl", tree.resolve("Mg.basis")).json().at("/basis_sets/0");
    assertThat(ok("basis", "show", "small", "--jsonl").json().at("/basis_sets/1"))
        .isEqualTo(parsed);
    assertThat(refused("basis", "show", "smal")).contains("did you mean 'small'?");
  }

  @Test
  void aStructureChoosesSetsAndNamesTheMissing() {
    ok("basis", "upload", "--path", tree, "--name", "small");
    Path oxygen = write(scratch.resolve("o2.xyz"), "2\n\nO 0 0 0\nO 0 0 1.2\n");
    assertThat(ok("basis", "show", "small", "--structure", oxygen, "--content").out())
        .isEqualTo(Sample.O_SET + "\n99 0\n");
    assertThat(refused("basis", "show", "small", "--structure", Sample.ALO.writeTo(scratch)))
        .contains("the family 'small' has no basis set for Al");
  }

  @Test
  void aKnownSetIsSharedOrStopsTheUpload() {
    ok("basis", "upload", "--path", tree.resolve("O.BASIS"), "--name", "one");
    assertThat(refused("basis", "upload", "--path", tree, "--name", "two", "--stop-if-existing"))
        .contains("already holds the same set for O");
    assertThat(ok("basis", "list", "--jsonl").rows()).hasSize(1);
    assertThat(ok("basis", "upload", "--path", tree, "--name", "two").out())
        .contains("2 basis sets, 1 new");
    ok("basis", "remove", "two");
    assertThat(ok("archive", "verify").out()).contains("1 node ");
  }

  @Test
  void aFamilyHasOneSetPerElement() {
    ok("basis", "upload", "--path", tree, "--name", "small");
    Path other = write(tree.resolve("O2.basis"), OTHER_O);
    assertThat(refused("basis", "upload", "--path", tree, "--name", "both"))
        .contains("O2.basis:1", "a second, different set for O; the first is in O.BASIS");
    assertThat(refused("basis", "upload", "--path", other, "--name", "small"))
        .contains("has another set for O");
    ok("basis", "upload", "--path", other, "--name", "small", "--replace");
    assertThat(ok("basis", "show", "small", "--content").out()).contains(OTHER_O, Sample.MG_SET);
  }

  @Test
  void oneBadFileMeansThatNothingIsStored() {
    write(tree.resolve("H.basis"), "1 2\n1 0 3 1. 0.\n");
    assertThat(refused("basis", "upload", "--path", tree, "--name", "small")).contains("H.basis:");
    assertThat(refused("basis", "upload", "--path", tree, "--name", "small", "--ext", ".bas"))
        .contains("no file in this folder ends in '.bas'");
    assertThat(archive).doesNotExist();
  }
}
