package org.cryio.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ValidateCommandTest {
  private static final String DECK =
      """
      magnesia
      CRYSTAL
      0 0 0
      225
      4.2
      2
      12 0 0 0
      8 .5 .5 .5
      BASISSET
      STO-3G
      SHRINK
      4 4
      END
      """;

  @TempDir Path folder;

  @Test
  void aSoundDeckIsSummarised() {
    Cli.Result result = new Cli().stdin(DECK).run("validate", "-");

    assertThat(result.status()).isZero();
    assertThat(result.out())
        .isEqualTo(
            """
            -: valid CRYSTAL deck
              MgO crystal, Fm-3m (225), 48 operators
              2 atoms, 8 shells, 14 AOs, 20 electrons
              volume 18.522 Å³, shortest distance 2.100 Å
            """);
  }

  @Test
  void aMistakeIsShownWithItsLineACaretAndACure() {
    Cli.Result result =
        new Cli()
            .stdin(DECK.replace("SHRINK", "UHF\nATOMSPIN\n1\n\t12 1\nSHRINK"))
            .run("validate", "-");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .startsWith(
            """
            -:14:2: error[no-such-atom]: ATOMSPIN names atom 12, and the cell has atoms 1 to 2
               14 |  12 1
                  |  ^~
              hint: Look the label up""")
        .contains("-: invalid CRYSTAL deck, 1 error\n");
  }

  @Test
  void strictFailsOnAWarningThatQuietWouldHide() {
    String deck = DECK.replace("BASISSET", "OPTGEOM\nEND\nBASISSET");
    Cli.Result lenient = new Cli().stdin(deck).run("validate", "--quiet", "-");
    Cli.Result strict = new Cli().stdin(deck).run("validate", "--quiet", "--strict", "-");

    assertThat(lenient.status()).isZero();
    assertThat(lenient.out()).isEmpty();
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).startsWith("-:9:1: warning[bare-optgeom]");
  }

  @Test
  void aBatchGoesOnPastFilesThatAreNoUse() throws IOException {
    Path good = Files.writeString(folder.resolve("good"), DECK);
    Path empty = Files.writeString(folder.resolve("empty"), "");
    Cli.Result result = new Cli().run("validate", "--jsonl", empty, folder.resolve("absent"), good);
    JsonNode last = result.rows().get(2);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.rows().get(0).at("/error/code").asString()).isEqualTo("unknown-format");
    assertThat(result.rows().get(1).at("/error/code").asString()).isEqualTo("cannot-read");
    assertThat(last.get("valid").asBoolean()).isTrue();
    assertThat(last.at("/predicted/n_ao").asInt()).isEqualTo(14);
  }

  @Test
  void aMistakeInFort34IsShownInThatFile() throws IOException {
    Path deck = Files.writeString(folder.resolve("INPUT"), "title\nEXTERNAL\nTESTGEOM\nEND\n");
    Path geometry = Files.writeString(folder.resolve("fort.34"), "3 1 1\n4 0 0\n0 four 0\n0 0 4\n");

    assertThat(new Cli().run("validate", deck).out())
        .startsWith(geometry + ":3:")
        .contains("    3 | 0 four 0\n", "not predicted: formula, atoms");
  }

  @Test
  void anUnknownReleaseIsWrongUsage() {
    Cli.Result result = new Cli().stdin(DECK).run("validate", "--crystal-version", "98", "-");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("takes 14, 17 or 23, not '98'");
  }
}
