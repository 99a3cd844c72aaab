package org.cryio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final String WATER = "3\nwater\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\n";

  private final Cli cli = new Cli();
  @TempDir Path folder;

  @Test
  void aBatchKeepsItsOrderAndGoesOnPastBadInputs() throws IOException {
    Path good = Files.writeString(folder.resolve("good"), WATER);
    Path empty = Files.writeString(folder.resolve("empty"), "");

    Cli.Result result = cli.stdin(WATER).run("parse", "/no/such/file", good, "--jsonl", empty, "-");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.rows())
        .map(row -> row.get("file").asString())
        .containsExactly("/no/such/file", good.toString(), empty.toString(), "-");
    assertThat(result.rows())
        .map(
            row -> row.has("error") ? row.at("/error/code").asString() : row.get("kind").asString())
        .containsExactly("cannot-read", "xyz", "unknown-format", "xyz");
  }

  @Test
  void anArgumentFileHoldsOneArgumentALine() throws IOException {
    Path spaced = Files.writeString(folder.resolve("a b é"), WATER);
    Path quoted = Files.writeString(folder.resolve("c\"d"), WATER);
    Path list =
        Files.writeString(
            folder.resolve("list"),
            "--jsonl\r\n" + spaced + "\r\n\r\n\"" + quoted.toString().replace("\"", "\\\"") + "\"");

    assertThat(cli.run("parse", "@" + list).rows())
        .map(row -> row.get("kind").asString())
        .containsExactly("xyz", "xyz");
  }

  @Test
  void wrongUsageIsStatusTwo() {
    assertThat(cli.run().status()).isEqualTo(2);
    assertThat(cli.run("parse").status()).isEqualTo(2);
    assertThat(cli.run("parse", "a", "--jsnol").err())
        .contains("--jsonl", "Try 'cryio parse --help'.");
    assertThat(cli.run("pasre").err()).contains("Did you mean");
  }

  @Test
  void chosenFieldsAreGivenPlainOrAsATable() {
    cli.stdin(WATER);
    assertThat(cli.run("parse", "--get", "kind,structure.kinds.-1,structure.ccoords.1", "-").out())
        .isEqualTo("xyz\tH\t[0.96,0.0,0.0]\n");
    assertThat(cli.run("parse", "--table", "--get", "formula,kind", "-").out())
        .isEqualTo("file,run,formula,kind\n-,1,H2O,xyz\n");
    assertThat(cli.run("parse", "--get", "structure.latice", "-").err())
        .contains("did you mean structure.lattice?");
    assertThat(cli.run("parse", "-").out()).contains("H2O, molecule, 3 atoms");
  }

  @Test
  void textStaysTextInCsv() {
    assertThat(Csv.row(Arrays.asList("=1+1", "a,\"b\"", -1.5, null, List.of(1, 2))))
        .isEqualTo("'=1+1,\"a,\"\"b\"\"\",-1.5,,\"[1,2]\"\n");
  }

  @Test
  void explainKnowsKeywordsCodesAndCauses() {
    assertThat(cli.run("explain", "tolinteg").out())
        .contains("TOLINTEG, a keyword of the scf block", "default");
    assertThat(cli.run("explain", "411").out())
        .contains("411 SCF did not converge", "TOO MANY CYCLES", "remedy");
    assertThat(cli.run("explain", "too-large", "--jsonl").json().get("type").asString())
        .isEqualTo("diagnostic");
    Cli.Result unknown = cli.run("explain", "SHRNIK");
    assertThat(unknown.status()).isEqualTo(1);
    assertThat(unknown.err()).contains("did you mean SHRINK?");
  }
}
