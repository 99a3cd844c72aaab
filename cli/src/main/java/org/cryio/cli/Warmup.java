package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.cryio.text.internal.Resources;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Warmup {
  private static final List<String> SAMPLES = List.of("warmup.d12", "warmup.out");

  private static final List<String> COMMANDS =
      List.of(
          "validate FILE",
          "validate --jsonl FILE FILE",
          "parse -",
          "parse --jsonl FILE FILE",
          "status FILE",
          "convert --to cif -",
          "convert --to yaml -",
          "edit FILE --set scf.numerical.FMIXING=70 --diff",
          "list --element O --archive FILE.archive",
          "symmetry -",
          "--help");

  private Warmup() {}

  public static void main(String[] arguments) throws IOException {
    Main.prepareJvm();
    Path folder = Files.createTempDirectory("cryio-");
    try {
      for (String sample : SAMPLES) {
        String text = Resources.text(Warmup.class, sample);
        String file = Files.writeString(folder.resolve(sample), text).toString();
        COMMANDS.forEach(command -> run(command, file, text));
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static void run(String command, String file, String text) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(
        Stream.of(command.split(" ", -1)).map(word -> word.replace("FILE", file)).toList(),
        new Console(new ByteArrayInputStream(text.getBytes(UTF_8)), nowhere, nowhere, Map.of()));
  }
}
