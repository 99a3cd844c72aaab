package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cryio.cli.archive.Sample.ALO;
import static org.cryio.cli.archive.Sample.MGO;
import static org.cryio.cli.archive.Sample.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.cryio.cli.Console;
import org.junit.jupiter.api.Test;

class UpkeepTest extends WithArchive {
  private void writeRuns(int count) {
    for (int i = 0; i < count; i++) {
      MGO.titled("run " + i).writeTo(tree.resolve("r" + i));
    }
  }

  private void sql(String statement) {
    try (Archive open = Archive.open(archive)) {
      open.database.update(statement);
    }
  }

  @Test
  void shardsPartTheTreeAndMergeWithoutDuplicates() {
    writeRuns(12);
    ok("import", tree, "--archive", scratch.resolve("whole"));
    for (int i = 1; i <= 3; i++) {
      Path shard = scratch.resolve("shard" + i);
      ok("import", tree, "--shard", i + "/3", "--archive", shard);
      assertThat(listed("id", "--archive", shard)).hasSizeBetween(1, 11);
      assertThat(ok("archive", "merge", shard).out()).contains("0 updated, 0 already there");
    }
    assertThat(listed("uuid"))
        .hasSize(12)
        .containsExactlyInAnyOrderElementsOf(listed("uuid", "--archive", scratch.resolve("whole")));
    assertThat(ok("archive", "merge", scratch.resolve("whole"), archive).out())
        .containsSubsequence(
            "0 runs added, 0 updated, 12 already", "0 runs added, 0 updated, 12 already");
    assertThat(ok("import", tree).out()).contains("12 unchanged");
    assertThat(ok("archive", "verify").out()).contains("12 runs", "all sound");
    assertThat(cryio("import", tree, "--shard", "4/3").status()).isEqualTo(2);
  }

  @Test
  void aMergeKeepsTheLongerLogAndItsOwnFamilies() {
    Path early = scratch.resolve("early");
    Path late = scratch.resolve("late");
    Path log = write(tree.resolve("job.out"), MGO.startOfLog());
    ok("import", tree, "--archive", early);
    write(log, MGO.log());
    ok("import", tree, "--archive", late);
    Path sets = write(scratch.resolve("sets"), Sample.O_SET);
    ok("basis", "upload", "--path", sets, "--name", "f", "--archive", early);
    write(sets, Sample.MG_SET + "\n" + Sample.O_SET.replace("1 3", "1 4"));
    ok("basis", "upload", "--path", sets, "--name", "f", "--archive", late);

    assertThat(ok("archive", "merge", early, late, early).err())
        .contains("warning[merge-conflict]: the O set of the family 'f'");
    assertThat(listed("exit_code")).containsExactly("0");
    assertThat(ok("basis", "show", "f", "--content").out()).contains(Sample.O_SET, Sample.MG_SET);
    assertThat(refused("archive", "merge", tree)).contains("there is no archive here");
  }

  @Test
  void deleteRemovesOnlyWhatNothingElseUses() throws IOException {
    Path log = MGO.writeTo(tree.resolve("a"));
    MGO.writeTo(tree.resolve("b"));
    ALO.writeTo(tree.resolve("c"));
    ok("import", tree);
    refused("delete", 1, 99);
    ok("delete", 1, "--dry-run");
    assertThat(listed("id")).hasSize(3);

    assertThat(ok("delete", 1, 3).out()).contains("2 runs", "2 stored files");
    assertThat(ok("archive", "verify").out()).contains("1 run,", "2 stored files: all sound");
    ok("delete", 2);
    assertThat(ok("archive", "verify").out()).contains("0 runs, 0 nodes");
    assertThat(storedFiles()).isEmpty();
    assertThat(log).exists();
    ok("import", tree);
    assertThat(listed("id")).containsExactly("4", "5", "6");
  }

  @Test
  void damageIsFoundNeverPassedOnAndRepairedFromTheOriginals() throws IOException {
    MGO.writeTo(tree);
    ok("import", tree);
    List<Path> stored = storedFiles();
    Files.copy(stored.get(0), stored.get(1), StandardCopyOption.REPLACE_EXISTING);
    Files.delete(stored.get(0));

    assertThat(refused("archive", "verify"))
        .contains("of run 1 is missing", "of run 1 does not match its hash");
    assertThat(refused("export", 1, "--out-dir", scratch.resolve("out")))
        .contains("archive-damaged");
    assertThat(scratch.resolve("out/job.out")).doesNotExist();
    assertThat(refused("archive", "merge", archive, "--archive", scratch.resolve("other")))
        .contains("run 1 was left out");
    assertThat(ok("archive", "verify", "--repair").out()).contains("all sound", "Restored 2 files");

    sql("UPDATE nodes SET content = '{}', size = 2 WHERE type = 'results'");
    assertThat(refused("archive", "verify"))
        .containsPattern("results node \\w+ of run 1 does not match");
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    MGO.writeTo(tree);
    ok("import", tree);
    sql("PRAGMA user_version = 2");
    byte[] before = Files.readAllBytes(archive.resolve(Archive.DATABASE));
    String message = "error[archive-too-new]: this archive has format version 2, but";
    assertThat(refused("list")).contains(message);
    assertThat(refused("import", tree)).contains(message);
    assertThat(archive.resolve(Archive.DATABASE)).hasBinaryContent(before);
  }

  @Test
  void anEmptyDatabaseIsANewArchiveAndAnyOtherFileIsRefused() {
    MGO.writeTo(tree);
    write(
        archive.resolve(Archive.DATABASE),
        "not a database, though long enough to be taken for one");
    assertThat(refused("import", tree)).contains("error[not-an-archive]");
    write(archive.resolve(Archive.DATABASE), "");
    assertThat(listed("id")).isEmpty();
    assertThat(ok("import", tree).out()).contains("1 added");
  }

  @Test
  void aFullDatabaseStopsTheImportAndLosesNothing() {
    writeRuns(30);
    ok("import", tree.resolve("r0"));
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), sink, sink, Map.of());
    try (Archive full = Archive.open(archive)) {
      full.database.number("PRAGMA max_page_count = 1");
      Importer importer =
          new Importer(
              full, new Importer.Settings(Shard.ALL, false, false, false, false, ""), console);
      assertThatThrownBy(() -> importer.run(List.of(tree)))
          .hasMessageContaining("the disk is full");
    }
    assertThat(ok("archive", "verify").out()).contains("all sound", "spare file");
    ok("import", tree);
    assertThat(ok("archive", "verify").out()).contains("30 runs").doesNotContain("spare");
  }

  @Test
  void aStoreThatCannotBeWrittenStopsTheImport() {
    writeRuns(3);
    write(archive.resolve(Archive.OBJECTS), "in the way");
    assertThat(refused("import", tree)).contains("error[archive-unwritable]");
    assertThat(listed("id")).isEmpty();
  }

  @Test
  void importsAtOnceAddEachRunOnce() {
    writeRuns(20);
    List<CompletableFuture<Integer>> imports =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> ok("import", tree, "--jsonl").json().get("added").asInt(),
                        task -> new Thread(task).start()))
            .toList();
    assertThat(imports.stream().mapToInt(CompletableFuture::join).sum()).isEqualTo(20);
    assertThat(ok("archive", "verify").out()).contains("20 runs", "all sound");
  }
}
