package org.cryio.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.cryio.parameters.Decks.json;
import static org.cryio.parameters.Decks.withGeometry;
import static org.cryio.parameters.Decks.withScf;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.parameters.internal.ParametersSchema;
import org.cryio.structure.AtomProps;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  private static final Schema SCHEMA = DeckLawsTest.schema(ParametersSchema.tree());

  private static DeckDocument parse(String text) {
    return DeckDocument.parse("deck", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EXTPRT;SUPERCELL;2 0 0;0 1 0;0 0 1;COORPRT | {"edits":["EXTPRT",{"SUPERCELL":[[2,0,0],[0,1,0],[0,0,1]]}],"info_external":["COORPRT"]}
      ATOMREMO;2;1 2;ATOMSUBS;1;1 20             | {"edits":[{"ATOMREMO":[1,2]},{"ATOMSUBS":[[1,20]]}]}
      ROTCRY;AUTO                                | {"ROTCRY":null}
      ROTCRY;ANGROT;0 45 0;EXTPRT                | {"edits":[{"ROTCRY":{"ANGROT":[0,45,0]}}],"info_external":["EXTPRT"]}
      OPTGEOM;FULLOPTG;CVOLOPT;RESTART;ONELOG;END | {"optimise":{"type":["FULLOPTG","CVOLOPT"],"restart":true,"ONELOG":true}}
      FREQCALC;INTENS;INTCPHF;END;ISOTOPES;1;2 18;END | {"FREQCALC":{"INTENS":true,"INTCPHF":{},"ISOTOPES":[[2,18]]}}
      NOVELTY;1 2.0;STEPS;3;END                  | {"edits":[{"unlisted":{"NOVELTY":{"records":[[1,2.0]],"keywords":[{"STEPS":3}]}}}]}
      """)
  void geometryKeywordsKeepTheOrderThatMatters(String lines, String expected) {
    DeckDocument deck = parse(withGeometry(lines));
    assertThat(Json.compact(deck.parameters().without("geometry.structure").get("geometry")))
        .isEqualTo(expected);
    assertThat(Decks.throughJson(deck).parameters()).isEqualTo(deck.parameters());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DFT;EXCHANGE;becke;CORRELAT;LYP;HYBRID;20;END | dft | {"xc":["BECKE","LYP"],"HYBRID":20}
      DFT;HYBRID;30;PBE0;END                        | dft | {"xc":"PBE0","earlier":[{"HYBRID":30}]}
      DFT;PBE0;END;DFTD3;VERSION 3;FUNC PBE0;END    | dft.d3 | {"VERSION":3,"FUNC":"PBE0"}
      UHF                                           | single | "UHF"
      UHF;DFT;PBE0;END                              | UHF | true
      SHRINK;0 16;8 8 1                             | k_points | [[8,8,1],16]
      MAXCYCLE;9;MAXCYCLES;80                       | numerical | {"MAXCYCLE":80}
      MAXCYCLE;9;MAXCYCLE;80                        | earlier | [{"MAXCYCLE":9}]
      ATOMSPIN;2;1 1 2 0                            | ATOMSPIN | [[2,0]]
      NGPU;2;GPUPDIG                                | unlisted | [{"NGPU":2},"GPUPDIG"]
      """)
  void scfKeywordsHaveTheirKeys(String lines, String key, String expected) {
    DeckDocument deck = parse(withScf(lines));
    assertThat(json(deck, "scf." + key)).isEqualTo(expected);
    assertThat(Decks.throughJson(deck).parameters()).isEqualTo(deck.parameters());
  }

  @Test
  void everyKeywordOfTheCatalogueSurvivesJson() {
    for (String block : List.of("geometry", "scf", "properties")) {
      for (Definition keyword : Definitions.of(block)) {
        String lines = new RandomDecks(keyword.keyword().hashCode()).keyword(keyword, 3).strip();
        if (!lines.matches("(?s)(BASISSET|STOP)\\b.*")) {
          DeckFile deck =
              block.equals("properties")
                  ? PropertiesDeckDocument.parse("", lines + "\nEND")
                  : parse(block.equals("scf") ? withScf(lines) : withGeometry(lines));
          assertThat(Decks.meaning(Decks.throughJson(deck)).get("parameters"))
              .as(lines)
              .isEqualTo(deck.parameters().asMap());
        }
      }
    }
  }

  @Test
  void theWriterFollowsTheDocumentedOrder() {
    Parameters parameters =
        Parameters.of(
            Map.of(
                "scf.post_scf",
                List.of("PPAN"),
                "scf.numerical",
                Map.of("TOLDEE", 7, "FMIXING", 40),
                "scf.k_points",
                List.of(4, 4),
                "scf.dft",
                Map.of("xc", "wB97X", "exact_exchange", 20),
                "geometry.optimise",
                true,
                "geometry.info_print",
                List.of("SYMMOPS"),
                "basis_set",
                Map.of("BASISSET", "POB-TZVP", "CHARGED", true)));
    AtomProps atoms =
        new AtomProps(List.of(1), List.of(2), List.of(2), List.of(3), Map.of(1, List.of(2.0, 0.5)));
    DeckDocument deck = DeckDocument.of(parameters, List.of(), atoms);
    assertThat(deck.text().replace('\n', ';'))
        .isEqualTo(
            "CRYSTAL run;EXTERNAL;SYMMOPS;OPTGEOM;FRAGMENT;1;2;ENDOPT;BASISSET;POB-TZVP;CHARGED;GHOSTS;1;3;"
                + "CHEMOD;1;1 2 0.5;DFT;WB97X;HYBRID;20;END;SHRINK;4 4;ATOMSPIN;2;1 1;2 -1;FMIXING;40;TOLDEE;7;PPAN;END;");
    assertThat(deck.atomProps()).isEqualTo(atoms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `"scf": {}`                                                | 'k_points' is a required property [key path: 'scf']
      `"scf": {"k_points": [8]}`                                 | expected 2 values, found 1 [key path: 'scf.k_points']
      `"scf": {"k_points": [8, 8], "numericl": {}}`              | unknown key 'numericl'; did you mean 'numerical'? [key path: 'scf.numericl']
      `"scf": {"k_points": [8, 8], "FMIXING": 3}`                | FMIXING is given under 'scf.numerical.FMIXING', not here [key path: 'scf.FMIXING']
      `"scf": {"k_points": [8, 8], "numerical": {"FMIXING": 101}}` | PERCENT must be from 0 to 100, found 101 [key path: 'scf.numerical.FMIXING']
      `"scf": {"k_points": [8, 8], "numerical": {"TOLDEE": 7.5}}` | expected an integer, found 7.5 [key path: 'scf.numerical.TOLDEE']
      `"scf": {"k_points": [8, 8], "dft": {"xc": "B3LPY"}}`      | unknown keyword 'B3LPY'; did you mean 'B3LYP'? [key path: 'scf.dft.xc']
      `"scf": {"k_points": [8, 8], "dft": {}, "single": "UHF"}`  | 'single' and 'dft' exclude each other; for spin-polarised DFT set 'dft.SPIN' [key path: 'scf']
      `"scf": {"k_points": [8, 8]}, "title": "two\\nlines"`      | expected one line of text, found several [key path: 'title']
      """)
  void theReaderAndTheSchemaRefuseTheSameValues(String fields, String message) {
    assertThatThrownBy(() -> Decks.read("{" + fields + "}"))
        .hasMessageEndingWith("error[bad-parameter]: " + message);
    assertThat(SCHEMA.validate("{" + fields + "}", InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void everyErrorOfAFileHasItsLine() {
    String yaml = "title: x\nscf.k_points: [8, 8]\nscf:\n  k_points: [4, 4]\n";
    assertThatThrownBy(() -> Decks.read(yaml))
        .hasMessageStartingWith("input:4:3: error[bad-parameter]: 'k_points' is given twice");
    CryioException refusal =
        catchThrowableOfType(
            CryioException.class,
            () ->
                Decks.read(
                    "scf.k_points: [8, 8]\nscf.numerical.SMEAR: much\ngeometry:\n  optimise:\n    type: ALL\n"));
    assertThat(refusal.diagnostics())
        .map(Diagnostic::position)
        .containsExactly("input:2:1", "input:5:5");
  }

  @Test
  void valuesThatCrystalWouldDropAreRefused() {
    String yaml =
        "scf.k_points: [8, 8]\ngeometry.structure.CRYSTAL:\n  {IFLAG: 0, IFHR: 0, IFSO: 0, IGR: 225, CELL: [4, 5], atoms: [[12, 0, 0, 0]]}\n";
    assertThatThrownBy(() -> Decks.read(yaml))
        .hasMessageStartingWith("input:3:")
        .hasMessageContaining("would not read all of '4 5'")
        .hasMessageContaining("CRYSTAL.CELL");
  }

  @Test
  void sortedKeysDoNotPutAKeywordBeforeWhatItNeeds() {
    DeckDocument mgo = parse(Decks.MGO);
    Parameters sorted =
        mgo.parameters()
            .with(
                "geometry.FREQCALC",
                new TreeMap<>(Map.of("INTCPHF", true, "INTENS", true, "INTRAMAN", true)));
    assertThat(DeckDocument.of(sorted, mgo.basisSets(), AtomProps.NONE).text())
        .contains("FREQCALC\nINTENS\nINTRAMAN\nINTCPHF\nEND\nEND\n");
    assertThat(json(parse(withGeometry("FREQCALC;INTRAMAN;INTENS;END")), "geometry.FREQCALC"))
        .isEqualTo("[\"INTRAMAN\",\"INTENS\"]");
  }

  @Test
  void aDeckNeedsExactlyOneBasis() {
    DeckDocument mgo = parse(Decks.MGO);
    assertThatThrownBy(() -> DeckDocument.of(mgo.parameters(), List.of(), AtomProps.NONE))
        .hasMessageContaining("a deck needs a basis");
    assertThatThrownBy(
            () ->
                DeckDocument.of(
                    mgo.parameters().with("basis_set.BASISSET", "STO-3G"),
                    mgo.basisSets(),
                    AtomProps.NONE))
        .hasMessageContaining("there can be no 'basis_sets' as well");
  }
}
