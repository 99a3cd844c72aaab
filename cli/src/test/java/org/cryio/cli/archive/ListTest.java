package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.cli.archive.Sample.write;

import org.cryio.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ListTest extends WithArchive {
  private static final String HOSTILE = "=1+1, \"x\"; DROP TABLE runs";

  @BeforeEach
  void importFourRuns() {
    Sample.MGO.writeTo(tree.resolve("a"));
    Sample.ALO.writeTo(tree.resolve("a_b"));
    Sample.RELAXING.writeTo(tree.resolve("c"));
    write(tree.resolve("d/job.out"), Sample.RELAXED.titled(HOSTILE).startOfLog());
    ok("import", tree);
  }

  @Test
  void eachFilterNarrowsTheList() {
    assertThat(listed("id", "--element", "mg", "--element", "O")).containsExactly("1", "3", "4");
    assertThat(listed("id", "--element", "Mg,Al")).isEmpty();
    assertThat(listed("id", "--formula", "(OAl)4")).containsExactly("2");
    assertThat(listed("id", "--formula", "Al2O3")).isEmpty();
    assertThat(listed("id", "--exit-code", "300,411")).containsExactly("4");
    assertThat(listed("id", "--failed")).containsExactly("4");
    assertThat(listed("id", "--functional", "hf", "--element", "Al")).containsExactly("2");
    assertThat(listed("id", "--functional", "PBE")).isEmpty();
    assertThat(listed("id", "--type", "optimization")).containsExactly("3");
    assertThat(listed("id", "--since", "2019-06-14", "--until", "2020")).containsExactly("1", "3");
    assertThat(listed("id", "--until", "2019-05")).containsExactly("2");
    assertThat(listed("id", "--folder", tree.resolve("a"))).containsExactly("1");
    assertThat(listed("id", "--search", "drop table")).containsExactly("4");
    assertThat(listed("id", "--state", "running")).isEmpty();
    assertThat(ok("list", "--count", "--element", "Mg").out()).isEqualTo("3\n");
  }

  @Test
  void runsThatLackTheValueSortLast() {
    assertThat(listed("id", "--sort", "energy")).containsExactly("2", "3", "1", "4");
    assertThat(listed("id", "--sort", "energy", "--reverse")).containsExactly("1", "3", "2", "4");
    assertThat(listed("id", "--sort", "date", "--limit", 2)).containsExactly("2", "1");
  }

  @Test
  void aSharedBasisSetLinksRuns() {
    String magnesium = show(1).at("/inputs/basissets/Mg/node").asString();
    assertThat(listed("id", "--uses", magnesium)).containsExactly("1", "3");
    assertThat(ok("show", magnesium).out()).contains("basis_set, Mg, 3 shells", "Linked to 2 runs");
  }

  @Test
  void textStaysTextInCsv() {
    assertThat(ok("list", "--csv", "--failed").out().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains(",300,,MgO,\"'=1+1, \"\"x\"\"; DROP TABLE runs\",HF,");
  }

  @Test
  void aFilterThatMeansNothingIsWrongUsage() {
    String[][] mistakes = {
      {"--element", "Xy"},
      {"--formula", "mgo"},
      {"--formula", "Mg(O"},
      {"--type", "e"},
      {"--since", "2019-02-30"},
      {"--until", "14/06/2019"},
      {"--sort", "id; --"}
    };
    for (String[] mistake : mistakes) {
      Cli.Result result = cryio("list", mistake[0], mistake[1]);
      assertThat(result.status()).as(mistake[1]).isEqualTo(2);
      assertThat(result.err()).contains("'" + mistake[1] + "'");
    }
  }

  @Test
  void aRunIsKnownByTheStartOfItsUuid() {
    assertThat(show(listed("uuid").get(2).substring(0, 8)).get("id").asInt()).isEqualTo(3);
    assertThat(refused("show", 99)).contains("error[no-such-run]: there is no run '99'");
  }
}
