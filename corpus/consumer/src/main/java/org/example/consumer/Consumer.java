package org.example.consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cryio.Cryio;
import org.cryio.convert.Format;
import org.cryio.run.Run;
import org.cryio.text.Json;

/** Uses the library as another tool would, and fails if an answer is wrong. */
public final class Consumer {
  private static final int ROUNDS = 8;

  private Consumer() {}

  /** Takes the folder of examples. */
  public static void main(String[] arguments) throws IOException {
    Path examples = Path.of(arguments[0]);
    List<Path> files;
    try (Stream<Path> tree = Files.walk(examples)) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    }
    // First, so that the threads also race to load the library's tables.
    List<String> parallel =
        IntStream.range(0, ROUNDS * files.size())
            .parallel()
            .mapToObj(n -> Json.compact(Cryio.read(files.get(n / ROUNDS))))
            .toList();
    for (int n = 0; n < parallel.size(); n++) {
      Path file = files.get(n / ROUNDS);
      require(parallel.get(n).equals(Json.compact(Cryio.read(file))), file + " in many threads");
    }

    Run run = Cryio.readRun(examples.resolve("logs/nio-optimisation.out"));
    require(run.outcome().finished() && run.energy() != null, "the log");
    Path cif = examples.resolve("nio/nio.cif");
    require(Cryio.validate(cif).valid(), "validation");
    require(Cryio.convert(cif, Format.YAML).text().contains("ccoords"), "conversion");
    require(Cryio.findSymmetry(run.structure()).spaceGroup().number() == 225, "symmetry");
    System.out.println("Read " + files.size() + " files through the module org.cryio.");
  }

  private static void require(boolean holds, String subject) {
    if (!holds) {
      throw new AssertionError("wrong answer for " + subject);
    }
  }
}
