package org.cryio.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cryio.parameters.Decks.MGO;
import static org.cryio.parameters.Decks.withGeometry;
import static org.cryio.parameters.Decks.withScf;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.cryio.deck.internal.DeckReader;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeckMistakesTest {
  private static final String NAMED =
      MGO.replaceFirst("(?s)END\n12 2.*99 0\nEND", "BASISSET\nSTO-3G");

  private static String changed(String from, String to) {
    assertThat(MGO).contains(from.replace(';', '\n'));
    return MGO.replace(from.replace(';', '\n'), to.replace(';', '\n'));
  }

  private static List<Diagnostic> read(String text) {
    return DeckReader.read(TextFile.of("", text)).diagnostics();
  }

  static Stream<Arguments> counts() {
    return Stream.of(
        arguments(
            changed(";2;12", ";3;12"),
            "6:1: error[wrong-count]: NATR is 3, but only 2 atoms follow"),
        arguments(
            changed(";2;12", ";1;12"), "6:1: error[wrong-count]: NATR is 1, but 2 atoms follow"),
        arguments(
            changed(";2;12", ";2000000000;12"),
            "6:1: error[wrong-count]: NATR is 2000000000, but only 2 atoms follow"),
        arguments(
            changed(";2;12", ";12"),
            "6:1: error[missing-value]: the number of atoms is due here, but this is an atom: a line above is missing"),
        arguments(
            changed("12 2;", "12 3;"),
            "10:4: error[wrong-count]: NSHELL is 3, but only 2 shells follow"),
        arguments(
            changed("8 2;", "8 1;"), "13:3: error[wrong-count]: NSHELL is 1, but 2 shells follow"),
        arguments(
            changed("0 0 2 2.", "0 0 3 2."),
            "14:5: error[wrong-count]: NG is 3, but only 2 primitives follow"),
        arguments(
            changed("0 0 2 2.", "0 0 1 2."),
            "14:5: error[wrong-count]: NG is 1, but 2 primitives follow"),
        arguments(
            changed("0.4 1. 1.;", ""),
            "17:5: error[wrong-count]: NG is 1, but no primitive follows"),
        arguments(
            changed("12 2;", "212 2;INPUT;2. 2 0 0 0 0 0;1.5 -2. 0;"),
            "12:4: error[wrong-count]: the sum of the ECP's counts is 2, but only 1 term follows"),
        arguments(
            withGeometry("SLABCUT;1 0 0;1 2;SUPERCEL;2 0 0;0 2 0;0 0 1"),
            "12:1: error[wrong-count]: SUPERCEL of a slab reads 4 values (2 by 2), but more follow"),
        arguments(
            withGeometry("SUPERCEL;2").replace("CRYSTAL\n0 0 0\n225\n4.21", "MOLECULE\n1"),
            "7:1: error[wrong-count]: SUPERCEL needs a lattice, and a molecule has none"),
        arguments(
            withScf("ATOMSPIN;3;1 1 2 -1"),
            "24:1: error[wrong-count]: the count N of ATOMSPIN is 3, but only 2 pairs follow"),
        arguments(
            withScf("ATOMSPIN;1;1 1;2 -1"),
            "24:1: error[wrong-count]: the count N of ATOMSPIN is 1, but 2 pairs follow"),
        arguments(
            withScf("ATOMSPIN;1;1 1 2 -1"),
            "24:1: warning[surplus-values]: the count N of ATOMSPIN is 1, but 2 pairs follow; CRYSTAL ignores the surplus"));
  }

  static Stream<Arguments> values() {
    return Stream.of(
        arguments(
            changed("12 0. 0. 0.", "12 0. 0."),
            "7:7: error[missing-value]: atom 1 lacks Z: the record ends after 3 values"),
        arguments(
            changed("225", "194"),
            "5:1: error[missing-value]: the cell lacks c: the record ends after 1 value"),
        arguments(
            withScf("TOLINTEG;7 7 7 14"),
            "24:7: error[missing-value]: TOLINTEG lacks T5: the record ends after 4 values"),
        arguments(
            changed("8 8;END;", ""),
            "21:1: error[missing-value]: SHRINK lacks IS: the file ends where it is due"),
        arguments(
            withScf("DFT;EXCHANGE;CORRELAT;LYP;END"),
            "24:1: error[missing-value]: EXCHANGE lacks the keyword that must follow it"),
        arguments(
            changed("23.8 0.53", "23.8 O.53"),
            "16:6: error[bad-number]: the coefficient of the primitive must be a number, found 'O.53'"),
        arguments(
            changed("0.5 0.5 0.5", "0.5 0.5 1/2"),
            "8:12: error[bad-number]: CRYSTAL cannot read values across '/'"),
        arguments(
            changed("4.21", "4,21"),
            "5:1: error[bad-number]: CRYSTAL takes a comma for a separator, so it misreads this line"),
        arguments(
            withScf("MAXCYCLE;2.5"),
            "24:1: error[bad-number]: NMAX of MAXCYCLE must be an integer, found '2.5'"),
        arguments(
            changed("12 0. 0.", "-2147483648 0. 0."),
            "7:1: error[bad-number]: NAT of atom 1 is too large for an integer, found '-2147483648'"),
        arguments(
            withScf("MAXCYCLE;80."),
            "24:1: warning[real-for-integer]: NMAX of MAXCYCLE should be an integer, found '80.'"),
        arguments(
            withScf("MAXCYCLE 80"),
            "23:10: error[values-beside-keyword]: the values of MAXCYCLE belong on the next line"),
        arguments(
            withScf("PPAN;1"),
            "24:1: error[unexpected-line]: PPAN takes no values, so a keyword is due here; found '1'"),
        arguments(
            changed("225", "231"),
            "4:1: error[out-of-range]: CRYSTAL: IGR must be from 1 to 230, found 231"),
        arguments(
            withScf("FMIXING;130"),
            "24:1: error[out-of-range]: FMIXING: PERCENT must be from 0 to 100, found 130"),
        arguments(
            changed("0 0 2 2.", "0 7 2 2."),
            "14:3: error[out-of-range]: LAT must be from 0 to 5, found 7"),
        arguments(
            changed("225;4.21", "194;3.2 3.2 5.2 90 90 120"),
            "5:1: warning[cell-misread]: all six cell parameters are given, so CRYSTAL reads c as 3.2 and not 5.2"),
        arguments(
            changed("4.21", "4.21 4.21 4.21 90 90 90"),
            "5:6: warning[surplus-values]: CRYSTAL ignores the last 5 numbers of this line, which the cell does not read"),
        arguments(
            changed("12 2;", "12 2;HAYWSC;"),
            "10:1: error[ecp-number]: this set has an ECP, so its NAT must be 212, not 12"),
        arguments(
            changed("12 2;", "212 2;"),
            "10:1: error[ecp-number]: NAT 212 calls for an ECP, but no keyword such as INPUT or HAYWSC follows"));
  }

  static Stream<Arguments> keywords() {
    return Stream.of(
        arguments(
            changed("SHRINK", "SHRNIK"),
            "21:1: error[misspelt-keyword]: 'SHRNIK' is not a keyword; did you mean SHRINK?"),
        arguments(
            withGeometry("OPTGOEM;FULLOPTG;END"),
            "9:1: error[misspelt-keyword]: 'OPTGOEM' is not a keyword; did you mean OPTGEOM?"),
        arguments(
            changed("CRYSTAL", "CRYSTL"),
            "2:1: error[misspelt-keyword]: 'CRYSTL' is not a keyword; did you mean CRYSTAL?"),
        arguments(
            NAMED.replace("BASISSET", "BASISET"),
            "9:1: error[misspelt-keyword]: 'BASISET' is not a keyword; did you mean BASISSET?"),
        arguments(
            withScf("DFT;PBE0;EDN"),
            "25:1: error[misspelt-keyword]: 'EDN' is not a keyword; did you mean END?"),
        arguments(
            withScf("NGPU;2"),
            "23:1: warning[unknown-keyword]: 'NGPU' is not a keyword that cryio knows"),
        arguments(
            withScf("DFT;M11;END"),
            "24:1: warning[unknown-keyword]: 'M11' is not a keyword that cryio knows"),
        arguments(
            withGeometry("NOVELTY;STEPS;3;END"),
            "9:1: warning[unknown-keyword]: 'NOVELTY' is not a keyword that cryio knows"),
        arguments(
            withScf("DFT;FMIXING;30;PBE0;END"),
            "24:1: error[wrong-block]: FMIXING belongs in the SCF block, not in the DFT block of line 23"),
        arguments(
            withScf("PBE0;XLGRID;END;PPAN"),
            "23:1: error[wrong-block]: PBE0 belongs in the DFT block, which has not been opened"),
        arguments(
            withScf("NEWK;4 4;1 0"),
            "23:1: error[wrong-block]: NEWK belongs in a properties deck (.d3), not in the SCF block"),
        arguments(
            withScf(";PPAN"),
            "23:1: error[blank-line]: a blank line stands where a keyword is due"),
        arguments(
            withScf("PPAN\u00a0"),
            "23:1: error[unexpected-line]: 'PPAN\u00a0' holds a character that CRYSTAL cannot read"),
        arguments(
            withScf("# note"), "23:1: warning[comment-line]: CRYSTAL does not take comment lines"),
        arguments(
            withScf(" PPAN; GRADCAL"),
            "23:2: warning[indented-keyword]: PPAN does not start in the first column"),
        arguments(
            changed("MgO bulk;", ""),
            "1:1: error[missing-geometry]: the deck has no title line, so CRYSTAL takes CRYSTAL for the title"));
  }

  static Stream<Arguments> ends() {
    return Stream.of(
        arguments(
            withGeometry("OPTGEOM"),
            "11:1: error[missing-end]: the geometry block needs an END before the basis sets"),
        arguments(
            changed("SHRINK", "DFT;B3LYP;SHRINK"),
            "23:1: error[missing-end]: the DFT block of line 21 needs an END before 'SHRINK'"),
        arguments(
            changed("99 0;END", "99 0"),
            "20:1: error[missing-end]: the basis block needs an END before 'SHRINK'"),
        arguments(
            changed("8 8;END", "8 8"),
            "22:1: error[missing-end]: the deck ends, but the SCF block has no END"),
        arguments(
            changed("99 0;", ""),
            "19:1: error[basis-not-closed]: the basis sets must be closed by `99 0` before 'END'"),
        arguments(withGeometry("END"), "10:1: error[surplus-end]: there is one END too many here"),
        arguments(
            withGeometry("OPTGEOM;END;TOLDEG;0.0001;END"),
            "10:1: error[surplus-end]: this END closes the OPTGEOM block of line 9 too early"),
        arguments(
            changed("SHRINK", "END;SHRINK"),
            "21:1: error[surplus-end]: this END closes the SCF block too early"),
        arguments(
            NAMED.replace("SHRINK", "END\nSHRINK"),
            "11:1: error[end-after-basis-name]: this END closes the SCF block, so CRYSTAL ignores all that follows it"),
        arguments(
            NAMED.replace("BASISSET", "END\nBASISSET"),
            "9:1: warning[end-before-basisset]: BASISSET closes the geometry block, which this END has closed already"),
        arguments(
            withScf("END;PPAN"),
            "24:1: warning[after-last-end]: PPAN has no effect: the END on line 23 closes the deck"),
        arguments(
            MGO.substring(0, MGO.indexOf("12 2")),
            "9:1: error[missing-basis-block]: the deck ends after the geometry block"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource({"counts", "values", "keywords", "ends"})
  void oneMistakeGivesOneMessage(String deck, String message) {
    List<Diagnostic> found = read(deck);
    assertThat(found).map(Diagnostic::toString).containsExactly(message);
    assertThat(found.get(0).hint()).endsWith(".");
  }

  @Test
  void readingGoesOnToLaterMistakes() {
    String deck = withScf("FMIXNG;30").replace("12 2\n", "12 3\n").replace("0.53", "0.5.3");
    assertThat(read(deck))
        .map(Diagnostic::code)
        .containsExactly("wrong-count", "bad-number", "misspelt-keyword");
  }

  @Test
  void aShortProjectionIsBlamedAndNotTheNumberOfProjections() {
    PropertiesDeck deck =
        DeckReader.readProperties(
            TextFile.of("", "NEWK\n4 4\n1 0\nDOSS\n2 100 1 8 1 12 0\n3 1 2\n2 7 8\nEND\n"));
    assertThat(deck.diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            "6:1: error[wrong-count]: the count N of DOSS is 3, but only 2 values follow");
  }

  @Test
  void aMatrixThatLacksARowIsNotTakenForASlabs() {
    String deck =
        withGeometry("SUPERCEL;2 0 0;0 2 0").replaceFirst("(?s)CRYSTAL.*0.5\n", "EXTERNAL\n");
    assertThat(read(deck)).map(Diagnostic::code).containsExactly("missing-value");
  }

  @Test
  void mistakesPastTestgeomAreWarnings() {
    assertThat(read(withGeometry("TESTGEOM").replace("12 2\n", "12 3\n")))
        .noneMatch(Diagnostic::isError)
        .map(Diagnostic::code)
        .contains("wrong-count");
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    assertThatThrownBy(() -> read(withGeometry("OPTGEOM;".repeat(1000))))
        .hasMessageContaining("nested more than 64 deep");
    assertThatThrownBy(() -> read(withScf("PPAN;".repeat(6000))))
        .hasMessageContaining("more than 5000 keywords");
    assertThatThrownBy(() -> read(MGO + "9999*0\n".repeat(100)))
        .hasMessageContaining("more than 600000 values");
  }
}
