package org.cryio.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.Cli;
import org.cryio.cli.symmetry.SymmetryOutcome;
import org.cryio.symmetry.internal.SymmetryCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SymmetryCommandTest {
  private static final String IRON =
      """
      {"lattice": [[3, 0, 0], [0, 3, 0], [0, 0, 3]], "pbc": [true, true, true],
       "atomic_numbers": [26, 26], "ccoords": [[0, 0, 0], [1.5, 1.5, 1.5]]}
      """;

  private static Cli.Result run(String input, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("symmetry", "-"));
    arguments.addAll(List.of(options));
    return new Cli().stdin(input).run(arguments.toArray());
  }

  @Test
  void peopleGetTheGroupTheCellAndTheSites() {
    assertThat(run(IRON).out())
        .isEqualTo(
            """
            -
              space group  Im-3m (229), Hall number 529
              point group  m-3m, cubic
              operations   96 = 48 × 2 pure translations
              tolerance    0.01 Å
              cell         3 3 3 Å, 90 90 90°
              atoms        2 (Fe2)
                atom  kind  copies        x/a        y/b        z/c
                1     Fe    2        0.000000   0.000000   0.000000
            """);
    assertThat(run(IRON, "--operations").out()).contains("\n  x,y,z\n", "\n  x+1/2,y+1/2,z+1/2\n");
  }

  @Test
  void jsonRecordsTheTolerancesAndCanBeReadAgain() {
    Cli.Result result =
        run(IRON, "--jsonl", "--primitive", "--symprec", "0.002", "--angle-tolerance", "1");
    JsonNode symmetry = result.json().get("symmetry");
    assertThat(result.json().get("exit_code").asInt()).isZero();
    assertThat(symmetry.get("computation").toString())
        .isEqualTo("{\"symprec\":0.002,\"angle_tolerance\":1.0}");
    assertThat(symmetry.get("crystal_system").asString()).isEqualTo("cubic");
    assertThat(symmetry.get("num_symops").asInt()).isEqualTo(48);
    assertThat(run(result.out(), "--standardize", "--idealize").out())
        .contains("3 3 3 Å, 90 90 90°", "2 (Fe2)");
  }

  @Test
  void kindNamesSetAtomsApart() {
    JsonNode row = run(IRON, "--jsonl", "--kind-names", "Up, Down").json();
    assertThat(row.at("/symmetry/space_group").asInt()).isEqualTo(221);
    assertThat(row.at("/structure/kinds").toString()).isEqualTo("[\"Up\",\"Down\"]");
  }

  @Test
  void eachFailureHasItsCode() {
    assertFails(run("nothing here\n", "--jsonl"), 300, "");
    assertFails(run(IRON.replace("true]", "false]"), "--jsonl"), 301, "the structure is a slab");
    assertFails(run(IRON, "--jsonl", "--idealize"), 302, "--idealize needs --standardize");
    assertFails(run(IRON, "--jsonl", "--kind-names", "A"), 303, "one name for each atom: 2, not 1");
    assertFails(
        run(IRON, "--jsonl", "--kind-names", "A,"), 303, "the kind name of atom 2 is empty");
    assertFails(
        run(IRON.replace("26]", "27]"), "--jsonl", "--kind-names", "A,A"),
        303,
        "'A' is given to Fe and to atom 2, which is Co");
    assertFails(
        run(IRON.replace("1.5", "3"), "--jsonl"), 305, "atoms 1 and 2 (Fe) lie within 0.01 Å");
    var tooLarge = SymmetryCodes.CELL_NOT_BUILT.refuse("too large").diagnostic();
    assertThat(new SymmetryOutcome(null, null, null, tooLarge, List.of()).exitCode())
        .isEqualTo(304);
  }

  private static void assertFails(Cli.Result result, int code, String message) {
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.json().get("exit_code").asInt()).isEqualTo(code);
    assertThat(result.json().at("/error/message").asString()).isNotEmpty().contains(message);
  }

  @Test
  void aBatchGoesOnPastAMissingFile(@TempDir Path folder) {
    Cli.Result result = new Cli().stdin(IRON).run("symmetry", folder.resolve("absent"), "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("absent: error[cannot-read]");
    assertThat(result.out()).contains("Im-3m");
  }

  @Test
  void aToleranceMustBePositive() {
    Cli.Result result = run(IRON, "--symprec", "-1");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--symprec must be a positive number");
  }

  @Test
  void aStoredSearchIsKeptOnce(@TempDir Path archive) {
    int first = run(IRON, "--jsonl", "--store", "--archive", archive).json().get("id").asInt();
    assertThat(run(IRON, "--store", "--archive", archive).out())
        .endsWith("stored as run " + first + "\n");
    JsonNode other = run(IRON, "--jsonl", "--primitive", "--store", "--archive", archive).json();
    assertThat(other.get("id").asInt()).isNotEqualTo(first);
  }
}
