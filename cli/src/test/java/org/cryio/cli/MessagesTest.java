package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() {
    assertThat(messagesWhenOutputFails("Broken pipe")).isEmpty();
    assertThat(messagesWhenOutputFails("No space left on device"))
        .contains("could not be written in full: No space left on device");
  }

  @Test
  void choicesAreListedAsTheyAreTyped() {
    assertThat(new Cli().run("graph", "1", "--format", "pdf").err())
        .contains("expected one of dot, svg but was 'pdf'");
  }

  @Test
  void aFolderIsNoFile(@TempDir Path folder) {
    assertThat(new Cli().run("validate", folder).err())
        .contains("error[wrong-kind]: this is a folder", folder.resolve("INPUT").toString());
  }

  @Test
  void printedCurvesAreNotTakenForParameters() {
    assertThat(new Cli().stdin("{\"kind\": \"fort25\", \"bands\": []}").run("parse", "-").err())
        .contains("does not read back its values of a fort.25 file")
        .doesNotContain("k_points");
  }

  private static String messagesWhenOutputFails(String reason) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int unit) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), broken, err, Map.of());
    assertThat(Main.run(List.of("schema", "kinds"), console)).isEqualTo(1);
    return err.toString(UTF_8);
  }
}
