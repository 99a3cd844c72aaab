package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.Job;
import org.cryio.cli.archive.Link;
import org.cryio.cli.archive.Node;
import org.cryio.cli.archive.RunContent;
import org.cryio.cli.archive.RunFiles;
import org.cryio.cli.archive.RunRow;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.structure.Atom;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** What the archive holds of an ended run, in a temporary folder. The run may have no log. */
final class Remains implements AutoCloseable {
  private final Archive archive;
  private final @Nullable Job job;
  private final RunContent content;
  private final Path folder;

  Remains(Archive archive, RunRow run) {
    this.archive = archive;
    job = run.job();
    content = archive.runs().content(run);
    try {
      folder = Files.createTempDirectory("cryio-run-");
    } catch (IOException e) {
      throw TextCodes.cannotWrite(System.getProperty("java.io.tmpdir", ""), e);
    }
    try {
      archive.files().unpack(run, folder);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  Path folder() {
    return folder;
  }

  /** Returns the file with this role, if the archive has a copy. */
  @Nullable Path file(String role) {
    ArchivedFile file = content.file(role);
    return file == null || !file.stored() ? null : RunFiles.target(folder, file);
  }

  @Nullable String text(String role) {
    Path file = file(role);
    if (file == null) {
      return null;
    }
    try (Input input = Input.open(file)) {
      return Calculation.plain(input.text());
    }
  }

  /** Reads the files as an import would; null if there is no usable log. */
  @Nullable FoundRun read() {
    Path log = file(ArchivedFile.LOG);
    try {
      return log == null ? null : Immigration.readOne(log);
    } catch (CryioException notALog) {
      return null;
    }
  }

  /** Tries fort.9, then what SAVEWF saved, then the fort.20 that an optimisation writes. */
  @Nullable Path wavefunction() {
    List<Path> candidates = new ArrayList<>();
    ArchivedFile guess = content.file(ArchivedFile.GUESS);
    for (ArchivedFile file : content.files()) {
      if (file.role().equals(ArchivedFile.WAVEFUNCTION)) {
        candidates.add(fetched(file));
      }
    }
    for (String unit : List.of("79", "20")) {
      for (ArchivedFile file : content.files()) {
        // A fort.20 that was written over the guess is kept as fort.20.~HASH~.
        if (!file.equals(guess)
            && file.name().matches("(?s).*(fort\\.|\\.f)" + unit + "(\\.~\\w+~)?")) {
          candidates.add(fetched(file));
        }
      }
    }
    return candidates.stream().filter(FortranRecords::isWhole).findFirst().orElse(null);
  }

  /** Returns the files, other than the deck and fort.34, that the run was given. */
  Map<String, Path> given() {
    Map<String, Path> files = new LinkedHashMap<>();
    for (ArchivedFile file : content.files()) {
      boolean guess = file.role().equals(ArchivedFile.GUESS);
      boolean staged =
          file.role().equals(Submitter.EXTRA) && file.evidence().equals(Submitter.STAGED);
      if ((guess || staged) && Files.exists(fetched(file))) {
        files.put(guess ? Calculation.GUESS : file.name(), fetched(file));
      }
    }
    Path deck = file(ArchivedFile.DECK) != null ? file(ArchivedFile.DECK) : file(ArchivedFile.LOG);
    if (job == null && deck != null) {
      files.putAll(Calculation.restartFiles(new SideFiles(deck)));
    }
    return files;
  }

  List<String> kindNames() {
    Node structure = content.node(Link.Direction.INPUT, Link.STRUCTURE);
    return structure == null
        ? List.of()
        : structure.structure().atoms().stream().map(Atom::kind).toList();
  }

  /** A large file was only recorded; where its original has gone, the path leads to nothing. */
  private Path fetched(ArchivedFile file) {
    Path target = RunFiles.target(folder, file);
    try {
      if (Files.notExists(target)) {
        archive.files().write(file, target);
      }
      return target;
    } catch (CryioException gone) {
      return target;
    }
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
