package org.cryio.cli.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.cryio.cli.Cli;
import org.cryio.text.internal.AtomicFiles;
import tools.jackson.databind.JsonNode;

/** An archive and some decks in a temporary folder. */
final class Bench {
  static final String BASIS =
      "3 2\n1 0 3 2. 0.\n1 1 3 0. 0.\n9 2\n1 0 3 2. 0.\n1 1 3 8. 0.\n99 0\nEND\n";
  static final String GEOMETRY = "CRYSTAL\n0 0 0\n225\n4.02\n2\n3 0. 0. 0.\n9 0.5 0.5 0.5\n";
  static final String OPTIMISE = "OPTGEOM\nEND\n";

  final Path folder;

  Bench(Path folder) {
    this.folder = folder;
  }

  Path archive() {
    return folder.resolve("it's an archive");
  }

  Cli cli() {
    Cli cli =
        new Cli()
            .env("CRYIO_ARCHIVE", archive())
            .env("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    for (String passed : new String[] {"PATH", "HOME", "SLURM_CONF"}) {
      if (System.getenv(passed) != null) {
        cli.env(passed, System.getenv(passed));
      }
    }
    return cli;
  }

  Cli failing(String fault) {
    return cli().env("CRYIO_MOCK_FAIL", fault);
  }

  /** Writes a deck with its own geometry records. */
  Path deck(String name, String geometryKeywords) {
    Path file = folder.resolve(name + ".d12");
    AtomicFiles.write(
        file,
        "Lithium fluoride\n"
            + GEOMETRY
            + geometryKeywords
            + "END\n"
            + BASIS
            + "SHRINK\n4 4\nEND\n");
    return file;
  }

  /** Writes a folder with an EXTERNAL deck and its fort.34. */
  Path external(String name, String geometryKeywords) {
    Path run = folder.resolve(name);
    cli().run("convert", "--to", "gui", "-o", run.resolve("fort.34"), deck(name + "-source", ""));
    AtomicFiles.write(
        run.resolve("INPUT"),
        "Lithium fluoride\nEXTERNAL\n" + geometryKeywords + "END\n" + BASIS + "SHRINK\n4 4\nEND\n");
    return run;
  }

  /** Adds a code whose executable is this shell script. */
  String script(String label, String body) {
    Path file = folder.resolve("bin dir").resolve(label + " $(x)");
    AtomicFiles.write(file, "#!/bin/sh\n" + body + "\n");
    file.toFile().setExecutable(true);
    cli().run("code", "add", label, "--exec", file);
    return label;
  }

  static Path workingFolder(JsonNode run) {
    return Path.of(run.at("/job/folder").asString());
  }

  static String text(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for something that a job will do; the limit only keeps a broken test from hanging. */
  static void until(BooleanSupplier condition) {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      if (tries == 3000) {
        throw new AssertionError("the job never got that far");
      }
      Shell.pause(50);
    }
  }

  static void untilLogged(JsonNode run, String words) {
    until(() -> text(workingFolder(run).resolve("main.out")).contains(words));
  }
}
