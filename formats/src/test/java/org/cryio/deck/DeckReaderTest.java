package org.cryio.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.parameters.Decks.MGO;
import static org.cryio.parameters.Decks.withGeometry;
import static org.cryio.parameters.Decks.withScf;

import java.util.List;
import org.cryio.deck.internal.DeckReader;
import org.cryio.structure.Vec3;
import org.cryio.text.Span;
import org.cryio.text.internal.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeckReaderTest {
  private static Deck read(String text) {
    Deck deck = DeckReader.read(TextFile.of("", text));
    assertThat(deck.diagnostics()).isEmpty();
    return deck;
  }

  private static List<Double> numbers(Keyword keyword) {
    return keyword.values().stream().map(Value::number).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "  \n"})
  void everyValueKnowsItsPlace(String lineEnd) {
    Deck deck = read(MGO.replace("\n", lineEnd));
    assertThat(deck.title()).isEqualTo("MgO bulk");
    assertThat(deck.inputGeometry().atoms().get(1).position()).isEqualTo(new Vec3(0.5, 0.5, 0.5));
    assertThat(deck.structure().value("IGR").span()).isEqualTo(new Span(4, 1, 3));
    assertThat(deck.scf().find("SHRINK").value("ISP").span()).isEqualTo(new Span(22, 3, 1));
    assertThat(deck.basisSets().get(1).shells().get(1).primitives().get(0).span())
        .isEqualTo(new Span(18, 1, 3));
  }

  @Test
  void numbersFollowFortran() {
    Deck deck = read(withGeometry("ELASTIC;-2;1.D-3, .25\t+2;;3*0. 1.0-2;1q1 2. Biso 7"));
    assertThat(numbers(deck.geometry().find("ELASTIC")))
        .containsExactly(-2.0, 0.001, 0.25, 2.0, 0.0, 0.0, 0.0, 0.01, 10.0, 2.0);
  }

  @Test
  void keywordsAreReadByTheirFirstEightLettersInAnyCase() {
    Deck deck = read(withGeometry("optgeom;FullOptGeometry;Maxcycle   limit;9;End of it"));
    assertThat(deck.geometry().find("OPTGEOM").block().keywords())
        .map(Keyword::name)
        .containsExactly("FULLOPTG", "MAXCYCLE");
  }

  @ParameterizedTest
  @CsvSource({
    "CRYSTAL;1 0 0;P 21/C;4 5 6 100, 4",
    "CRYSTAL;1 0 0;P 1 1 2/m  c unique;4 5 6 100, 4",
    "CRYSTAL;1 0 1;F D 3 M;5, 1",
    "CRYSTAL;1 1 0;R -3 C;5 55, 2",
    "CRYSTAL;1 0 0;P B N M;4 5 6, 3",
    "CRYSTAL;1 0 0;P -1;4 5 6 80 85 95, 6",
    "CRYSTAL;0 0 2;154;0 0 16;4.9 5.4, 2",
    "SLAB;2;4 5 100, 3",
    "SLAB;80;2.46, 1",
    "POLYMER;4;2.5, 1",
    "HELIX;3 1;4.3, 1",
    "MOLECULE;15, 0"
  })
  void theGroupSaysHowManyCellParametersThereAre(String records, int parameters) {
    InputGeometry geometry =
        read(MGO.replace("CRYSTAL\n0 0 0\n225\n4.21", records.replace(';', '\n'))).inputGeometry();
    assertThat(geometry.cell()).hasSize(parameters);
    assertThat(geometry.atoms()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"2 0 0;0 2 0;0 0 2, 9", "2 0;0 2, 4", "3, 1"})
  void anExternalGeometrysMatrixGoesByTheLines(String matrix, int values) {
    Deck deck =
        read(withGeometry("SUPERCEL;" + matrix).replaceFirst("(?s)CRYSTAL.*0.5\n", "EXTERNAL\n"));
    assertThat(deck.geometry().find("SUPERCEL").values()).hasSize(values);
  }

  @Test
  void aCutChangesThePeriodicity() {
    assertThat(read(withGeometry("SLAB;1 0 0;1 3;SUPERCELL;2 0;0 2")).geometry().keywords())
        .map(Keyword::canonical)
        .containsExactly("SLABCUT", "SUPERCEL");
  }

  @Test
  void chemodChargesFollowTheirLabelOnItsLineOrTheNext() {
    Keyword chemod =
        read(MGO.replace("99 0\n", "99 0\nCHEMOD\n2\n1\n2. 8.\n2 2 8\n")).basis().find("CHEMOD");
    assertThat(chemod.rows("LABEL")).map(List::size).containsExactly(3, 3);
  }

  @Test
  void aDeckMayStopEarly() {
    assertThat(read(MGO.replaceFirst("(?s)END\n12 2.*", "TESTGEOM\nEND\n")).hasBasis()).isFalse();
    assertThat(read(MGO.replaceFirst("(?s)END\n12 2.*", "STOP")).geometry().has("STOP")).isTrue();
    assertThat(read(MGO.replaceFirst("(?s)END\nSHRINK.*", "TEST\nEND\n")).scf().keywords())
        .isEmpty();
  }

  @Test
  void fixindexReadsASecondInputAndOtherTextIsKept() {
    Deck deck =
        read(
            withScf("FIXINDEX")
                + "GEOM\nCRYSTAL\n0 0 0\n225\n4.3\n1\n12 0 0 0\nEND\nrun on Monday\n");
    assertThat(InputGeometry.of(deck.afterScf().choice()).cell()).containsExactly(4.3);
    assertThat(deck.trailingText()).isEqualTo("run on Monday");
  }

  @Test
  void aCustomBasisHasItsSetsAfterTheName() {
    for (String end : List.of("99 0\n", "99 0\nEND\n")) {
      Deck deck =
          read(MGO.replace("END\n12 2", "BASISSET\nCUSTOM\n12 2").replace("99 0\nEND\n", end));
      assertThat(deck.basisSets()).hasSize(2);
      assertThat(deck.scf().has("SHRINK")).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NEWK;4 8;1 0;ECH3;50",
    "NEWK;1 0;ECH3;50;RANGE;-2 -2 -2;2 2 2",
    "NEWK;0 0;1 0;ECH3;50;SCALE;3"
  })
  void aPropertiesDeckTakesThePeriodicityThatFits(String lines) {
    PropertiesDeck deck =
        DeckReader.readProperties(TextFile.of("", (lines + ";END").replace(';', '\n')));
    assertThat(deck.diagnostics()).isEmpty();
    assertThat(deck.properties().keywords()).map(Keyword::name).containsExactly("NEWK", "ECH3");
  }
}
