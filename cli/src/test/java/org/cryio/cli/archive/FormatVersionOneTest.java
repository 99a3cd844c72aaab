package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Opens an archive that the first release wrote, of synthetic runs of the examples. It stands for
 * the archives that users have: never write it again to make a test pass.
 */
class FormatVersionOneTest extends WithArchive {
  @BeforeEach
  void copyTheArchive() throws IOException, URISyntaxException {
    FileUtils.copyDirectory(
        new File(getClass().getResource("version-1").toURI()), archive.toFile());
  }

  @Test
  void everythingInItCanBeRead() {
    assertThat(ok("archive", "verify").out()).contains("5 runs", "all sound");
    assertThat(listed("exit_code")).containsExactly("0", "0", "0", "411", "0");
    assertThat(listed("id", "--formula", "NiO", "--type", "optimisation")).containsExactly("2");
    assertThat(ok("list").out()).containsPattern("mgo-frequencies .* -7489.93400 +\\[SYNTHETIC] 0");
    assertThat(show(1).at("/frequencies/wavenumbers")).hasSize(6);
    assertThat(show(3).at("/symmetry/space_group").asInt()).isEqualTo(225);
    assertThat(show(5).at("/inputs/parameters/value/scf/numerical/FMIXING").asInt()).isEqualTo(60);
    assertThat(ok("graph", 2).out()).contains("Symmetry search 3");
    assertThat(ok("graph", 5).out()).contains("run4 -> run5 [label=\"restart\"]", "wf_folder");
    assertThat(ok("report", 4).out())
        .containsSubsequence("created", "SCF did not converge", "finished");
    assertThat(ok("basis", "show", "minimal", "--jsonl").json().get("basis_sets")).hasSize(2);
    assertThat(ok("code", "show", "example").out()).contains("/srv/example/bin/crystal");

    Path out = scratch.resolve("out");
    ok("export", 5, "--out-dir", out);
    assertThat(out.resolve("INPUT")).content().startsWith("Antiferromagnetic NiO\n");
  }

  @Test
  void itCanBeAddedToAndMerged() {
    Sample.MGO.writeTo(tree);
    assertThat(ok("import", tree).out()).contains("1 added (id 6)");
    Path other = scratch.resolve("other");
    ok("archive", "merge", archive, "--archive", other);
    assertThat(ok("list", "--jsonl", "--archive", other).out())
        .isEqualTo(ok("list", "--jsonl").out());
    assertThat(ok("show", 5, "--jsonl", "--archive", other).json()).isEqualTo(show(5));
  }

  @Test
  void theTablesChangeOnlyWithTheVersion() {
    try (Archive old = Archive.open(archive);
        Archive fresh = Archive.create(scratch.resolve("fresh"))) {
      assertThat(tables(fresh)).isEqualTo(tables(old));
    }
  }

  private static List<String> tables(Archive open) {
    return open.database.texts("SELECT sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY name");
  }
}
