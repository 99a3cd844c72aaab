package org.cryio.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisFileTest {
  /** Made-up numbers, in both layouts. */
  private static final String GAUSSIAN =
      """
      ! a comment
      O     0
      S   2   1.00
        0.13D+03  0.2
        0.24D+02  0.8
      SP  1   2.00
        1.1  1.0  0.9
      H   1   1.00
        1.5  1.0
      ****
      Ag 0
      S 1 1.00
        2.5 1.0
      S 1 1.00
        0.2 1.0
      P 1 1.00
        1.0 1.0
      D 1 1.00
        0.7 1.0
      ****
      AG 0
      AG-ECP 2 28
      d potential
        1
      2  1.0  0.0
      s-d potential
        2
      0  9.0  3.0
      2  4.0  -20.5
      p-d potential
        1
      1  7.0  5.0
      """;

  private static final String NWCHEM =
      """
      BASIS "ao basis" PRINT
      O S
        130 0.2
        24 0.8
      O SP
        4.4 1.0 0.9
      Ag S
        2.5 1.0 0.0
        0.2 0.0 1.0
      Ag P
        1.0 1.0
      Ag D
        0.7 1.0
      END
      ECP
      Ag nelec 28
      Ag ul
      2 1.0 0.0
      Ag P
      1 7.0 5.0
      Ag S
      0 9.0 3.0
      2 4.0 -20.5
      END
      """;

  private static BasisFile read(String text) {
    return (BasisFile) Recogniser.read(Input.of("f", text), ReadOptions.DEFAULTS);
  }

  private static List<Double> charges(BasisSet set) {
    return set.shells().stream().map(Shell::charge).toList();
  }

  private static List<String> contents(BasisFile file) {
    return file.basisSets().stream().map(BasisSet::content).toList();
  }

  @Test
  void foreignSetsGetChargesAndShiftedPowers() {
    BasisFile file = read(GAUSSIAN);
    BasisSet silver = file.basisSets().get(1);
    assertThat(charges(file.basisSets().get(0))).containsExactly(2.0, 6.0);
    assertThat(charges(silver)).containsExactly(2.0, 1.0, 6.0, 10.0);
    assertThat(silver.conventionalNumber()).isEqualTo(247);
    assertThat(silver.ecp().nuclearCharge()).isEqualTo(19);
    assertThat(
            silver.ecp().channels().stream()
                .map(terms -> terms.stream().map(Ecp.Term::power).toList()))
        .containsExactly(List.of(), List.of(-2, 0), List.of(-1), List.of(), List.of(), List.of());
    assertThat(file.warnings().get(0).message())
        .isEqualTo("CRYSTAL has no shells beyond g; those of O were left out");
    assertThat(contents(read(NWCHEM))).isEqualTo(contents(file));
    assertThat(contents(read(file.text()))).isEqualTo(contents(file));
  }

  @ParameterizedTest
  @CsvSource({
    "Cr,10,3 6 5 0",
    "Pd,28,2 6 10 0",
    "Gd,28,6 12 11 7",
    "Gd,53,4 6 1 0",
    "Pt,60,3 6 9 0",
    "Pb,78,2 2 0 0",
    "U,78,4 6 1 3"
  })
  void theNeutralAtomFillsWhatTheCoreLeaves(String symbol, int core, String electrons) {
    StringBuilder text = new StringBuilder();
    for (String letter : List.of("S", "P", "D", "F")) {
      text.append((symbol + " " + letter + "\n1.0 1.0\n").repeat(3));
    }
    text.append("ECP\n" + symbol + " nelec " + core + "\n" + symbol + " S\n2 1.0 1.0\nEND\n");
    List<Double> charges = charges(read(text.toString()).basisSets().get(0));
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(
                    l ->
                        ""
                            + Math.round(
                                charges.get(3 * l)
                                    + charges.get(3 * l + 1)
                                    + charges.get(3 * l + 2))))
        .containsExactly(electrons.split(" ", -1));
  }

  @Test
  void aValenceSetWithoutItsEcpIsLeftOut() {
    BasisFile file = read(NWCHEM.substring(0, NWCHEM.indexOf("ECP")));
    assertThat(file.basisSets()).extracting(BasisSet::element).containsExactly("O");
    assertThat(file.warnings().get(0).toString())
        .isEqualTo(
            "f:7:1: warning[basis-not-carried-over]: Ag was left out: it has no core functions, and no ECP is given");
  }

  @Test
  void aWrongCountNamesItsLine() {
    assertThatThrownBy(() -> read(GAUSSIAN.replace("S   2", "S   3")))
        .hasMessage(
            "f:6:1: error[basis-file-syntax]: expected a positive exponent and 1 coefficient, found 'SP  1   2.00'");
  }

  @Test
  void aHeaderGoesToEverySetAndKeepsLineNumbers() {
    String text = "---\nyear: 2001\n---\n1 1\n1 0 3 1. 0.\n\n# helium\n2 1\n 1 0 3 2. 0.\n99 0\n";
    BasisFile file = read(text);
    assertThat(contents(file)).containsExactly("1 1\n1 0 3 1. 0.", "2 1\n1 0 3 2. 0.");
    assertThat(file.basisSets().get(1).header()).containsEntry("year", 2001L);
    assertThat(read(Json.yaml(file)).text())
        .isEqualTo(file.text())
        .startsWith("---\nyear: 2001\n---\n1 1\n");
    assertThatThrownBy(() -> read(text.replace("2. 0.", "2. O."))).hasMessageStartingWith("f:9:");
  }

  @Test
  void aNameAndAReferenceAroundASetAreOnlyWarnedOf() {
    BasisFile file = read("H_minimal\n1 1\n1 0 3 1. 0.\nFirst used for ice.\n");
    assertThat(contents(file)).containsExactly("1 1\n1 0 3 1. 0.");
    assertThat(file.warnings()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"6-31G*", "1. A. Name;2013", "// old", "99 0;GHOSTS;1;2;END;SHRINK;8 8;END"})
  void whatFollowsTheSetsMayStartWithADigit(String tail) {
    BasisFile file = read(("1 1;0 0 1 1. 1.;.5 1.;" + tail + ";").replace(';', '\n'));
    assertThat(contents(file)).containsExactly("1 1\n0 0 1 1. 1.\n.5 1.");
    assertThat(file.warnings()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {".2 1. diffuse", ".2", "2 l;1 0 3 2. 0.", "2 1"})
  void aPieceOfASetIsNotTakenForANote(String tail) {
    assertThatThrownBy(() -> read(("1 1;0 0 1 1. 1.;.5 1.;" + tail + ";").replace(';', '\n')))
        .hasMessageContaining(": error[");
  }
}
