package org.cryio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cryio.run.Job.OTHER;
import static org.cryio.run.Job.SALT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cryio.run.Skipped.Reason;
import org.cryio.text.CryioException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImmigrationWalkTest {
  @TempDir Path root;
  @TempDir Path outside;

  @Test
  void findsLogsByContentAtAnyDepthAndAccountsForEveryOtherFile() throws IOException {
    Job.write(root, "a/b/c/thesis.doc", SALT.finished());
    Job.write(root, "a/job.out.gz", gzip(OTHER.unconverged()));
    Job.write(root, "a/job.d12.gz", gzip(OTHER.deck()));
    Job.write(root, "a/notes.out", "shopping list\n");
    Job.write(root, "a/core", new byte[4096]);
    Job.write(root, "a/blank", "");
    Job.write(root, "never-ran/job.d12", SALT.deck());
    Job.write(root, ".git/objects/log", SALT.finished());

    Found found = new Found(root);

    assertThat(found.runs).containsOnlyKeys("a/b/c/thesis.doc", "a/job.out.gz");
    assertThat(found.runs.get("a/job.out.gz").run().outcome().exitCode()).isEqualTo(411);
    assertThat(found.files("a/job.out.gz")).containsExactly("DECK a/job.d12.gz");
    assertThat(found.skipped.values())
        .extracting(Skipped::reason)
        .containsExactly(Reason.EMPTY, Reason.BINARY, Reason.NOT_CRYSTAL, Reason.NO_RUN);
  }

  @Test
  void followsLinksOutOfTheTreeOnceAndNoneBackIntoIt() throws IOException {
    Job.write(root, "a/job.out", SALT.finished());
    Job.write(outside, "far.out", OTHER.finished());
    Files.createSymbolicLink(root.resolve("a/loop"), root);
    Files.createSymbolicLink(root.resolve("a/up"), root.getParent());
    Files.createSymbolicLink(root.resolve("a/OUTPUT"), root.resolve("a/job.out"));
    Files.createSymbolicLink(root.resolve("a/self"), root.resolve("a/self"));
    Files.createSymbolicLink(root.resolve("b"), outside);
    Files.createSymbolicLink(root.resolve("c"), outside);
    Files.createSymbolicLink(outside.resolve("back"), root);

    Found found = new Found(root);

    assertThat(found.runs).containsOnlyKeys("a/job.out", "b/far.out");
    assertThat(found.skipped)
        .containsOnlyKeys("a/loop", "a/up", "a/OUTPUT", "a/self", "b/back", "c");
    assertThat(found.skipped.get("a/self").reason()).isEqualTo(Reason.UNREADABLE);
    assertThat(found.skipped.get("a/loop").reason()).isEqualTo(Reason.LINK_LOOP);
  }

  @Test
  void listsEachFileOnceWithTheFolderThatItBelongsTo() {
    Job.write(root, "job.d12", SALT.deck());
    Job.write(root, "output/job.out", SALT.optimised(2));
    Job.write(root, "output/job.optstory/optc001", SALT.step(1));
    Job.write(root, "output/deeper/x", "x");
    List<Listing> listings = new ArrayList<>();

    Immigration.walk(root).forEachRemaining(listings::add);

    assertThat(listings)
        .extracting(Listing::folder)
        .containsExactly(root, root.resolve("output/deeper"));
    assertThat(listings).extracting(listing -> listing.entries().size()).containsExactly(3, 1);
  }

  @Test
  void goesOnPastAFileThatVanishesAfterTheListing() throws IOException {
    Path gone = Job.write(root, "a.out", SALT.finished());
    Path kept = Job.write(root, "b.out", OTHER.finished());
    Listing listing = Immigration.walk(root).next();
    Files.delete(gone);
    List<Object> reported = new ArrayList<>();

    Immigration.read(listing, run -> reported.add(run.log()), reported::add);

    assertThat(reported)
        .containsExactly(kept, new Skipped(gone, Reason.UNREADABLE, "no such file or folder"));
  }

  @Test
  void aRootThatIsALogGivesThatRunAlone() {
    Path log = Job.write(root, "a.out", SALT.finished());
    Job.write(root, "a.d12", SALT.deck());
    Job.write(root, "b.out", OTHER.finished());

    Found found = new Found(log);

    assertThat(found.runs.values())
        .singleElement()
        .isEqualTo(Immigration.readOne(log))
        .matches(run -> run.files().size() == 2);
    assertThat(found.skipped).isEmpty();
  }

  @Test
  void reportsARootThatHoldsNoRun() {
    assertThat(new Found(root.resolve("missing")).skipped.values())
        .extracting(Skipped::reason)
        .containsExactly(Reason.UNREADABLE);
    assertThatThrownBy(() -> Immigration.readOne(root))
        .isInstanceOf(CryioException.class)
        .hasMessageContaining("there is no CRYSTAL log here");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
