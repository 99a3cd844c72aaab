package org.cryio.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.cryio.text.internal.TextCodes;

/** An archived run's files in a temporary folder, for the readers that take paths. */
public final class Unpacked implements AutoCloseable {
  private final Path folder;
  private final Path log;

  private Unpacked(Path folder, Path log) {
    this.folder = folder;
    this.log = log;
  }

  /** Writes the run's stored files; refuses a run that has no log. */
  public static Unpacked of(Archive archive, RunRow run) {
    Path folder;
    try {
      folder = Files.createTempDirectory("cryio-run-");
    } catch (IOException e) {
      throw TextCodes.cannotWrite(System.getProperty("java.io.tmpdir", ""), e);
    }
    try {
      Path log = archive.files().unpack(run, folder);
      if (log == null) {
        throw ArchiveCodes.NOT_IN_RUN.refuse("run " + run.id() + " has no log");
      }
      return new Unpacked(folder, log);
    } catch (RuntimeException e) {
      FileUtils.deleteQuietly(folder.toFile());
      throw e;
    }
  }

  public Path folder() {
    return folder;
  }

  public Path log() {
    return log;
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
