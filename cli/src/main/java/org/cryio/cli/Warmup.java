package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.cryio.text.internal.Resources;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Warmup {
  private static final List<String> SAMPLES = List.of("warmup.d12", "warmup.out");

  private static final List<String> COMMANDS =
      List.of(
          "validate -",
          "validate --jsonl - -",
          "parse -",
          "parse --jsonl - -",
          "status -",
          "convert --to cif -",
          "symmetry -",
          "--help");

  private Warmup() {}

  public static void main(String[] arguments) {
    Main.prepareJvm();
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (String sample : SAMPLES) {
      byte[] bytes = Resources.text(Warmup.class, sample).getBytes(UTF_8);
      for (String command : COMMANDS) {
        Console console = new Console(new ByteArrayInputStream(bytes), nowhere, nowhere, Map.of());
        Main.run(List.of(command.split(" ", -1)), console);
      }
    }
  }
}
