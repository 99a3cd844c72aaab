package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.cli.archive.Sample.ALO;
import static org.cryio.cli.archive.Sample.MGO;
import static org.cryio.cli.archive.Sample.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportTest extends WithArchive {
  @Test
  void aRunIsStoredWithItsInputsAndOutputs() {
    Path log = MGO.writeTo(tree.resolve("a/b"));
    assertThat(ok("immigrate", tree).out()).startsWith("Found 1 run: 1 added (id 1), 0 updated");

    JsonNode run = show(1);
    assertThat(run.get("source").asString()).isEqualTo(log.toString());
    assertThat(run.get("label").asString()).isEqualTo("b");
    assertThat(run.get("state").asString()).isEqualTo("finished");
    assertThat(run.get("date").asString()).isEqualTo("2019-06-14T09:30:00");
    assertThat(run.get("energy").asDouble()).isEqualTo(-271.25 * 27.21138602);
    assertThat(run.get("inputs").propertyNames())
        .containsExactly("code", "parameters", "structure", "symmetry", "kinds", "basissets");
    assertThat(run.at("/inputs/basissets/O/value/content").asString()).isEqualTo(Sample.O_SET);
    assertThat(run.get("outputs").propertyNames())
        .containsExactly("results", "structure", "symmetry", "retrieved", "remote_folder");
  }

  @Test
  void showGivesEveryFieldOfParse() {
    Sample.RELAXING.writeTo(tree);
    ok("import", tree);
    JsonNode shown = show(1);
    JsonNode parsed = ok("parse", "--jsonl", tree).json();
    assertThat(parsed.propertyNames()).contains("results", "optimisation", "initial_structure");
    for (String field : parsed.propertyNames()) {
      if (!field.equals("file")) {
        assertThat(shown.get(field)).as(field).isEqualTo(parsed.get(field));
      }
    }
  }

  @Test
  void importingAgainChangesNothingByWhicheverWay() throws IOException {
    Path log = MGO.writeTo(tree.resolve("a"));
    ok("import", tree);
    String before = ok("list", "--jsonl").out();
    Path link = Files.createSymbolicLink(scratch.resolve("link"), tree);
    Files.setLastModifiedTime(log, FileTime.fromMillis(0));

    for (Path root : new Path[] {tree, link, log, tree.resolve("a/../a")}) {
      assertThat(ok("import", root).out()).contains("0 added, 0 updated, 1 unchanged");
    }
    assertThat(ok("list", "--jsonl").out()).isEqualTo(before);
  }

  @Test
  void aFolderThatLooksUnchangedIsReadOnlyOnRequest() throws IOException {
    Path log = MGO.writeTo(tree);
    ok("import", tree);
    FileTime time = Files.getLastModifiedTime(log);
    Files.setLastModifiedTime(write(log, MGO.titled("MAGNESIA").log()), time);

    assertThat(ok("import", tree).out()).contains("0 added");
    assertThat(ok("import", tree, "--rescan").out()).contains("1 added");
  }

  @Test
  void aGrownLogUpdatesItsRun() throws IOException {
    Path log = write(tree.resolve("job.out"), MGO.startOfLog());
    ok("import", tree);
    JsonNode before = show(1);
    assertThat(before.get("exit_code").asInt()).isEqualTo(300);

    write(log, MGO.log());
    assertThat(ok("import", tree, "--dry-run").out()).contains("0 to add, 1 to update");
    assertThat(ok("import", tree).out()).contains("0 added, 1 updated");
    assertThat(listed("exit_code")).containsExactly("0");
    assertThat(show(1).get("uuid")).isEqualTo(before.get("uuid"));
    assertThat(ok("report", 1).out()).containsPattern("updated +job.out grew from");
    assertThat(storedFiles()).hasSize(1);
  }

  @Test
  void anOverwrittenLogIsAnotherRunAndAShortenedOneIsNone() {
    Path log = MGO.writeTo(tree);
    ok("import", tree);
    write(log, MGO.startOfLog());
    assertThat(ok("import", tree).out()).contains("1 unchanged");
    ALO.writeTo(tree);
    ok("import", tree);
    assertThat(listed("title")).containsExactly("magnesia", "alumina");
    assertThat(listed("exit_code")).containsExactly("0", "0");
  }

  @Test
  void whatWasTidiedAwayOrEditedLaterStaysAsArchived() throws IOException {
    write(MGO.writeTo(tree), MGO.startOfLog());
    ok("import", tree);
    Path scheduler = write(tree.resolve("job.e7"), Sample.WALLTIME);
    assertThat(ok("import", tree).out()).contains("1 updated");
    JsonNode killed = show(1);
    assertThat(killed.get("exit_code").asInt()).isEqualTo(400);

    Files.delete(scheduler);
    write(tree.resolve("job.d12"), MGO.deck().replace("4 4\n", "4 4\nMAXCYCLE\n90\n"));
    assertThat(ok("import", tree).out()).contains("1 unchanged");
    assertThat(show(1)).isEqualTo(killed);
  }

  @Test
  void aMovedRunIsFollowedAndACopiedOneIsAdded() throws IOException {
    MGO.writeTo(tree.resolve("old"));
    ok("import", tree);
    Files.move(tree.resolve("old"), tree.resolve("new"));
    assertThat(ok("import", tree).out()).contains("0 added, 1 updated");
    MGO.writeTo(tree.resolve("old"));
    ok("import", tree);
    assertThat(listed("source"))
        .containsExactly(
            tree.resolve("new/job.out").toString(), tree.resolve("old/job.out").toString());
    assertThat(storedFiles()).hasSize(2);
  }

  @Test
  void aDryRunMakesNothing() {
    MGO.writeTo(tree);
    assertThat(ok("import", "--dry-run", tree).out()).contains("1 to add", "nothing was stored");
    assertThat(archive).doesNotExist();
  }

  @Test
  void itGoesOnPastWhatItCannotReadAndSaysWhy() throws IOException {
    MGO.writeTo(tree.resolve("z"));
    write(tree.resolve("notes.txt"), "to do: everything\n");
    Files.createSymbolicLink(tree.resolve("loop"), tree);
    Files.createSymbolicLink(tree.resolve("broken.out"), scratch.resolve("gone"));

    Cli.Result result = cryio("import", scratch.resolve("nowhere"), tree, "--jsonl");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("broken.out: no such file");
    assertThat(result.rows().get(0).at("/error/code").asString()).isEqualTo("cannot-read");
    assertThat(result.rows().get(1).get("added").asInt()).isEqualTo(1);
    String skipped = "{\"unreadable\":1,\"link_loop\":1,\"not_crystal\":1}";
    assertThat(result.rows().get(1).get("skipped")).hasToString(skipped);
    assertThat(cryio("import", tree, "--jsonl").json().get("skipped")).hasToString(skipped);
  }

  @Test
  void archivesInsideTheTreeAreNotImported() {
    MGO.writeTo(tree.resolve("a"));
    ok("import", tree, "--archive", tree.resolve("other"));
    archive = tree;
    ok("import", tree);
    assertThat(ok("import", tree).out())
        .isEqualTo("Found 1 run: 0 added, 0 updated, 1 unchanged.\n");
  }

  @Test
  void aLargeBinaryFileIsCopiedOnlyOnRequest() throws IOException {
    MGO.writeTo(tree);
    byte[] bytes = MGO.wavefunction((int) RunFiles.LARGE_BYTES + 1);
    Path original = write(tree.resolve("fort.9"), bytes);
    assertThat(ok("import", tree).out()).contains("1 large binary file (1.0 MB) recorded");
    assertThat(storedFiles()).hasSize(2);
    ok("export", 1, "--out-dir", scratch.resolve("first"));
    assertThat(scratch.resolve("first/fort.9")).hasBinaryContent(bytes);

    Files.move(original, scratch.resolve("aside"));
    Cli.Result partial = cryio("export", 1, "--out-dir", scratch.resolve("second"));
    assertThat(partial.status()).isEqualTo(1);
    assertThat(partial.err()).contains("file-not-kept");
    assertThat(partial.out()).contains("Wrote 2 of 3 files");
    assertThat(refused("archive", "verify", "--originals"))
        .contains("fort.9: warning[file-not-kept]");

    Files.move(scratch.resolve("aside"), original);
    assertThat(ok("import", tree, "--copy-large").out()).contains("1 updated");
    Files.delete(original);
    ok("export", 1, "--out-dir", scratch.resolve("third"));
    assertThat(scratch.resolve("third/fort.9")).hasBinaryContent(bytes);
  }

  @Test
  void exportGivesTheOriginalBytesAndOverwritesNothing() throws IOException {
    Path log = write(MGO.writeTo(tree), "\ufeff" + MGO.log().replace("\n", "\r\n"));
    ok("import", tree);
    Path out = scratch.resolve("out");
    write(out.resolve("job.d12"), "my own work");
    assertThat(refused("export", 1, "--out-dir", out)).contains("job.d12", "--force");
    assertThat(out.resolve("job.out")).doesNotExist();

    ok("export", 1, "--out-dir", out, "--force");
    assertThat(out.resolve("job.out")).hasSameBinaryContentAs(log);
    assertThat(out.resolve("job.d12")).hasContent(MGO.deck());
    assertThat(Files.getLastModifiedTime(out.resolve("job.out")).toMillis())
        .isEqualTo(Files.getLastModifiedTime(log).toMillis());
  }

  @Test
  void ofAFolderOnlyTheNamedLogsAreTaken() {
    Path first = MGO.writeTo(tree);
    Path second = write(tree.resolve("other.out"), ALO.log());
    write(tree.resolve("third.out"), Sample.RELAXED.log());
    write(tree.resolve("unnamed.txt"), "notes\n");
    Path notes = write(tree.resolve("notes.txt"), "notes\n");

    assertThat(ok("import", second, notes, first, "--jsonl").rows())
        .extracting(row -> row.get("ids") + " " + row.get("skipped"))
        .containsExactly("[2] {}", "[] {\"not_crystal\":1}", "[1] {}");
    assertThat(show(1).at("/inputs/parameters/summary").asString()).isEqualTo("magnesia");
    assertThat(ok("import", tree).out()).contains("1 added (id 3), 0 updated, 2 unchanged");
  }
}
