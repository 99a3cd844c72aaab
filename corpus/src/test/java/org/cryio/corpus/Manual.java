package org.cryio.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of the manual, and a way to run what they show. */
final class Manual {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path EXAMPLES = ROOT.resolve("corpus/examples");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a page's fenced blocks in one language. */
  static List<String> blocks(Path page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(text(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Writes a {@code cryio} that starts the classes under test. */
  static void installCommand(Path folder) throws IOException {
    Path command = folder.resolve("cryio");
    Files.writeString(
        command,
        "#!/bin/sh\nexec '"
            + JAVA
            + "' -XX:TieredStopAtLevel=1 -cp '"
            + CLASS_PATH
            + "' org.cryio.cli.Main \"$@\"\n");
    assertThat(command.toFile().setExecutable(true)).isTrue();
  }

  /**
   * Runs a command that must succeed, with the folder as its home and on its PATH, and returns its
   * output.
   */
  static String run(Path folder, String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("CRYIO_") || name.startsWith("XDG_"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().merge("PATH", folder + ":", (path, first) -> first + path);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
