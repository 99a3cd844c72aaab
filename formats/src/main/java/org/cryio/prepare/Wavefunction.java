package org.cryio.prepare;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.cryio.output.Calculation;
import org.cryio.output.Log;
import org.cryio.prediction.Prediction;
import org.cryio.prepare.internal.PrepareCodes;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.RunFile;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/**
 * An earlier run's fort.9.
 *
 * @param file where it is
 * @param source the run's name
 * @param counts what that run's log says of its cell, if there is a log
 */
record Wavefunction(Path file, String source, @Nullable Calculation counts) {
  static Wavefunction find(Path path, String source) {
    if (!Files.isDirectory(path) && isBinary(path, source)) {
      return new Wavefunction(path, source, null);
    }
    Path file = path.resolve("fort.9");
    Calculation counts = null;
    try {
      FoundRun found = Immigration.readOne(path);
      Log log = found.run().log();
      counts = log == null ? null : log.results().calculation();
      file =
          found.files().stream()
              .filter(each -> each.role() == RunFile.Role.WAVEFUNCTION)
              .map(RunFile::path)
              .findFirst()
              .orElse(file);
    } catch (CryioException noRun) {
      if (!Files.exists(file)) {
        throw noRun;
      }
    }
    if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
      throw PrepareCodes.NO_WAVEFUNCTION.refuse(
          source, 0, Files.exists(file) ? "its fort.9 is empty" : "there is no fort.9");
    }
    return new Wavefunction(file, source, counts);
  }

  private static boolean isBinary(Path path, String source) {
    try (Input input = Input.open(path, source)) {
      if (input.head().text().isEmpty()) {
        throw PrepareCodes.NO_WAVEFUNCTION.refuse(source, 0, "the file is empty");
      }
      return input.head().binary();
    }
  }

  /** Returns a warning if the new calculation's counts are not those of the old one. */
  List<Diagnostic> compare(Prediction predicted) {
    List<String> differences = new ArrayList<>();
    if (counts != null) {
      differ("atoms", counts.nAtoms(), predicted.nAtoms(), differences);
      differ("orbitals", counts.nAo(), predicted.nAo(), differences);
      differ("operators", counts.nSymops(), predicted.nSymops(), differences);
    }
    return differences.isEmpty()
        ? List.of()
        : List.of(
            PrepareCodes.OTHER_WAVEFUNCTION.at(
                source, Span.NONE, "that run had " + String.join("; ", differences)));
  }

  private static void differ(
      String things, @Nullable Integer then, @Nullable Integer now, List<String> into) {
    if (then != null && now != null && !then.equals(now)) {
      into.add(then + " " + things + ", not " + now);
    }
  }

  /** Copies the file, unpacked if it was compressed. */
  void stage(Path target) {
    AtomicFiles.write(
        target,
        out -> {
          try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
            unpacked(raw).transferTo(out);
          }
        });
  }

  private static InputStream unpacked(InputStream raw) {
    Set<String> packings =
        Set.of(
            CompressorStreamFactory.GZIP,
            CompressorStreamFactory.BZIP2,
            CompressorStreamFactory.XZ);
    try {
      return new CompressorStreamFactory(true).createCompressorInputStream(raw, packings);
    } catch (CompressorException plain) {
      return raw;
    }
  }
}
