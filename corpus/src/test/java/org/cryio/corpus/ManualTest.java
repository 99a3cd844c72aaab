package org.cryio.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.cryio.Cryio;
import org.cryio.convert.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Path README = Manual.ROOT.resolve("README.md");

  @TempDir Path folder;

  @Test
  void theReadmesCommandsWorkAndPrintWhatItShows() throws Exception {
    Manual.installCommand(folder);
    PathUtils.copyDirectory(
        Manual.EXAMPLES, Files.createDirectories(folder.resolve("corpus/examples")));
    String script = String.join("", Manual.blocks(README, "sh")).replaceAll("(?m)^mvn .*", "");

    String output = Manual.run(folder, "bash", "-euc", script);

    assertThat(output).contains(String.join("", Manual.blocks(README, "text")).lines().toList());
    assertThat(folder.resolve("nio.html")).content().contains("Antiferromagnetic NiO");
  }

  @Test
  void everyJavaExampleCompilesAndRuns() throws Exception {
    StringBuilder source = new StringBuilder("import java.nio.file.*;\nimport java.util.*;\n");
    Pattern.compile("exports ([\\w.]+);")
        .matcher(Manual.text(Manual.ROOT.resolve("formats/src/main/java/module-info.java")))
        .results()
        .forEach(export -> source.append("import ").append(export.group(1)).append(".*;\n"));
    source.append(
        "public class Examples { public static void main(String[] arguments) throws Exception {\n");
    for (Path page : Manual.pages()) {
      Manual.blocks(page, "java")
          .forEach(
              block ->
                  source
                      .append("{ // ")
                      .append(page.getFileName())
                      .append('\n')
                      .append(block)
                      .append("}\n"));
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source + "}}\n");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                Manual.CLASS_PATH,
                file.toString());

    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    layOutTheFilesThatExamplesName();
    assertThat(
            Manual.run(
                folder,
                Manual.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                folder + File.pathSeparator + Manual.CLASS_PATH,
                "Examples"))
        .contains("finished, -6680.8")
        .containsPattern("\\d+ orbitals");
  }

  @Test
  void thePythonExampleRuns() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")), "needs Python");
    Manual.installCommand(folder);
    layOutTheFilesThatExamplesName();

    String output =
        Manual.run(
            folder,
            "/usr/bin/python3",
            "-c",
            Manual.blocks(Manual.ROOT.resolve("docs/scripting.md"), "python").get(0));

    assertThat(output).contains("job.out 0 -6680.8", "missing.out cannot be read: no such file");
  }

  @Test
  void everyLinkLeadsSomewhereAndEveryPageIsInTheReadme() throws IOException {
    for (Path page : Manual.pages()) {
      assertThat(links(page))
          .as("links of %s", page)
          .allSatisfy(target -> assertThat(target).exists());
    }
    assertThat(links(README)).containsAll(Manual.pages().subList(1, Manual.pages().size()));
  }

  private static List<Path> links(Path page) {
    return Pattern.compile("]\\(([\\w./-]+\\.\\w+)(#[\\w-]*)?\\)")
        .matcher(Manual.text(page))
        .results()
        .map(link -> page.resolveSibling(link.group(1)).normalize())
        .collect(Collectors.toList());
  }

  private void layOutTheFilesThatExamplesName() throws IOException {
    PathUtils.copyDirectory(Manual.EXAMPLES.resolve("nio"), folder);
    PathUtils.copyDirectory(
        Manual.EXAMPLES.resolve("logs"), Files.createDirectory(folder.resolve("old-runs")));
    Files.copy(Manual.EXAMPLES.resolve("logs/nio-optimisation.out"), folder.resolve("job.out"));
    PathUtils.copyDirectory(Manual.EXAMPLES.resolve("decks"), folder);
    Files.copy(Manual.EXAMPLES.resolve("decks/mgo.d12"), folder.resolve("job.d12"));
    Files.copy(
        Manual.ROOT.resolve("cli/src/test/resources/org/cryio/cli/report/fort.25"),
        folder.resolve("fort.25"));
    Cryio.convert(folder.resolve("nio.cif"), Format.POSCAR).write(folder.resolve("POSCAR"));
    Files.writeString(
        folder.resolve("def2-svp.gbs"), "H     0\nS    1   1.00\n      0.25D+00   1.0\n****\n");
  }
}
