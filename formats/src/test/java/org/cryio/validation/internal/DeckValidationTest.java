package org.cryio.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cryio.deck.Catalogue;
import org.cryio.prediction.Release;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.cryio.validation.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeckValidationTest {
  private static final String GEOMETRY = "CRYSTAL;0 0 0;225;4.2;2;12 0 0 0;8 .5 .5 .5;";
  private static final String SETS =
      "12 2;1 0 3 2. 0.;1 1 3 8. 0.;8 2;1 0 3 2. 0.;0 1 1 8. 1.;.5 1 1;99 0;";

  /** Lines: 7 and 8 the atoms, 10 and 13 the sets, 17 `99 0`, 19 SHRINK and 21 the last END. */
  private static final String MGO = GEOMETRY + "END;" + SETS + "END;SHRINK;4 4;END;";

  /** Two equivalent atoms; SHRINK is on line 14. */
  private static final String LITHIUM =
      "CRYSTAL;0 0 0;227;5.4;1;3 .125 .125 .125;END;3 2;1 0 3 2. 0.;1 1 3 1. 0.;99 0;END;SHRINK;4 4;END;";

  private static Report validate(String lines, Release release) {
    return Validator.validate(
        Input.of("t.d12", ("title;" + lines).replace(';', '\n')), FileKind.D12, release);
  }

  private static String edit(String edits) {
    return MGO.replace(GEOMETRY, GEOMETRY + edits);
  }

  private static String scf(String deck, String keywords) {
    return deck.replace("SHRINK;", keywords + "SHRINK;");
  }

  private static Arguments row(String deck, String start, String words) {
    return Arguments.of(start, words, deck);
  }

  static Stream<Arguments> mistakes() {
    String only = "TESTGEOM;END;";
    String ecp =
        MGO.replace(";12 0", ";212 0")
            .replace(
                "12 2;1 0 3 2. 0.;1 1 3 8. 0.;",
                "212 1;INPUT;2. 0 1 0 0 0 0;1.7 14. 0;0 1 1 0. 1.;.4 1 1;");
    return Stream.of(
        row(
            edit("ELASTIC;-2;1e30 0 0;0 0 0;0 0 0;SUPERCEL;2 0 0;0 2 0;0 0 2;"),
            "9:1: error[impossible-cell]",
            "ELASTIC gives a flat cell"),
        row(
            "SLAB;1;6 6 90;3;8 0 0 .4;8 .5 0 .5;8 0 .5 .6;" + only,
            "6:7: warning[fractional-height]",
            "every z"),
        row("SLAB;191;2.5;1;6 0 0 0;" + only, "3:1: error[out-of-range]", "191"),
        row(
            MGO.replace("8 .5 .5 .5", "8 .49 .5 .5"),
            "8:1: error[atoms-too-close]",
            "both come from this line"),
        row(
            MGO.replace("8 .5 .5 .5", "8 0 0 0"),
            "8:1: error[atoms-too-close]",
            "the other comes from line 7"),
        row(
            "MOLECULE;1;2;6 0 0 0;8 0 0 .9;" + only,
            "6:1: warning[short-distance]",
            "0.900 Å apart"),
        row(
            "CRYSTAL;0 0 0;194;3.2 5.2;1;12 .333 .667 .25;" + only,
            "7:4: warning[rounded-third]",
            ".333 is not 1/3"),
        row(
            "CRYSTAL;0 1 0;167;4.76 12.99;1;13 0 0 .35;" + only,
            "5:6: error[collapsed-cell]",
            "alpha = 12.99"),
        row(
            "CRYSTAL;0 0 0;227;5.4;1;14 0 0 0;" + only,
            "3:5: warning[other-setting]",
            "choice 1 these atoms would give Si2, not Si4"),
        row(
            "CRYSTAL;0 0 0;62;5.5 5.6 7.9;1;57 .9 .1 .25;" + only,
            "4:1: warning[other-setting]",
            "La4, not La8"),
        row(
            "CRYSTAL;0 0 0;166;4.7 57;1;83 .23 .23 .23;" + only,
            "3:3: warning[other-setting]",
            "rhombohedral cell"),
        row(
            "CRYSTAL;1 0 0;Fm-3m;4.2;1;13 0 0 0;" + only,
            "4:1: warning[symbol-spacing]",
            "no blanks"),
        row(
            "CRYSTAL;1 0 0;F M 3 N;4.2;1;13 0 0 0;" + only,
            "4:1: warning[no-such-group]",
            "none of the 530"),
        row(
            "CRYSTAL;0 0 0;1;4 4 4 30 30 120;1;13 0 0 0;" + only,
            "5:1: error[impossible-cell]",
            "4 4 4 30 30 120"),
        row("SLAB;80;2.5;1;6 0 0 10;" + only, "6:1: warning[off-centre]", "gap of 20.0 Å"),
        row("MOLECULE;2;2;8 5 5 5;8 5 5 6.2;" + only, "5:1: warning[off-centre]", "do not touch"),
        row(
            "MOLECULE;1;1;2 0 0 0;SUPERCEL;" + only,
            "6:1: error[wrong-dimension]",
            "this is a molecule"),
        row(edit("SUPERCEL;1 0 0;1 0 0;0 0 1;"), "10:1: error[empty-supercell]", "determinant 0"),
        row(edit("SUPERCEL;900 0 0;0 900 0;0 0 900;"), "9:1: error[too-large]", "1458000000 atoms"),
        row(edit("SLABCUT;0 0 0;1 3;"), "10:1: error[empty-cut]", "not a plane"),
        row(
            edit("ATOMREMO;1;3;"),
            "11:1: error[no-such-atom]",
            "names atom 3, and the cell has atoms 1 to 2"),
        row(
            edit("KEEPSYMM;ATOMDISP;1;1 0 0 .1;"),
            "10:1: warning[displaced-off-symmetry]",
            "KEEPSYMM"),
        row(edit("OPTGEOM;END;"), "9:1: warning[bare-optgeom]", "the cell is relaxed too"),
        row(
            edit("OPTGEOM;ATOMONLY;CELLONLY;END;"),
            "11:1: warning[conflicting-keywords]",
            "CELLONLY and ATOMONLY"),
        row(
            edit("OPTGEOM;ATOMONLY;END;SYMMREMO;"),
            "12:1: warning[keyword-order]",
            "comes after OPTGEOM"),
        row(
            edit("FREQCALC;DISPERSI;END;"),
            "10:1: warning[missing-keyword]",
            "needs SCELPHONO or PBAND"),
        row(MGO.replace(";12 0", ";20 0"), "7:1: error[no-basis-set]", "no basis set for Ca (20)"),
        row(ecp.replace(";212 0", ";12 0"), "7:1: error[no-basis-set]", "only one numbered 212"),
        row(ecp.replace("14. 0;", "14. 2;"), "13:1: warning[ecp-powers]", "have the power 2"),
        row(
            MGO.replace("0 1 1 8.", "0 1 1 6."),
            "10:1: error[not-neutral]",
            "give 18 electrons, and its nuclei need 20 (Mg +2, O 0)"),
        row(
            MGO.replaceAll("[28]\\. ", "0. ").replace("99 0;", "99 0;CHARGED;"),
            "10:1: error[not-neutral]",
            "every shell charge is 0"),
        row(
            MGO.replace("0 1 1 8.", "0 1 1 9."),
            "15:1: error[shell-charge]",
            "9 electrons, and holds 0 to 8"),
        row(
            LITHIUM.replace("3 2. 0.", "3 1.5 0.").replace("3 1. 0.", "3 1.5 0."),
            "11:1: error[open-shells]",
            "second partly filled s shell"),
        row(MGO.replace(".5 1 1", ".05 1 1"), "16:1: warning[diffuse-exponent]", "0.05 of O"),
        row(
            MGO.replace("99 0;", "8 2;1 0 3 2. 0.;1 1 3 8. 0.;99 0;"),
            "17:1: warning[repeated-basis-set]",
            "O (8)"),
        row(
            "MOLECULE;1;1;9 0 0 0;END;9 2;1 0 3 2. 0.;1 1 3 8. 0.;99 0;END;END;",
            "7:1: warning[charged-molecule]",
            "F -1"),
        row(
            "MOLECULE;1;1;1 0 0 0;BASISSET;STO-3G;END;",
            "8:1: warning[electron-parity]",
            "closed-shell"),
        row(
            "MOLECULE;1;1;2 0 0 0;BASISSET;STO-3G;SHRINK;2 2;END;",
            "8:1: warning[needless-shrink]",
            "no k points"),
        row(
            GEOMETRY.replace(";12 0", ";56 0") + "BASISSET;POB-TZVP;SHRINK;4 4;END;",
            "7:1: error[not-in-library]",
            "Ba (56)"),
        row(
            GEOMETRY + "BASISSET;POB-TVZP;SHRINK;4 4;END;",
            "10:1: warning[unknown-basis-name]",
            "did you mean POB-TZVP?"),
        row(
            GEOMETRY + "BASISSET;POB-TZVP;DFT;HSE3C;END;SHRINK;4 4;END;",
            "12:1: warning[composite-basis]",
            "DEF2-MSVP"),
        row(MGO.replace("SHRINK;4 4;", ""), "19:1: error[missing-shrink]", "SHRINK is missing"),
        row(
            MGO.replace("4 4;", "0 8;4 4 8;"),
            "21:1: error[shrink-symmetry]",
            "different SHRINK factors"),
        row(
            scf(MGO, "SPINLOCK;2 10;"),
            "19:1: error[closed-shell-spin]",
            "SPINLOCK needs a spin-polarised run"),
        row(scf(MGO, "UHF;SPINLOCK;1 10;"), "21:1: warning[electron-parity]", "20 electrons"),
        row(scf(MGO, "UHF;ATOMSPIN;1;5 1;"), "22:1: error[no-such-atom]", "ATOMSPIN names atom 5"),
        row(
            scf(MGO, "DFT;B3LYP;PBE0;END;"),
            "21:1: warning[conflicting-keywords]",
            "each sets the functional"),
        row(scf(MGO, "DFT;END;"), "19:1: warning[missing-keyword]", "needs a functional"),
        row(
            scf(MGO, "FMIXING;30;FMIXING;50;"),
            "21:1: warning[repeated-keyword]",
            "FMIXING is given again"),
        row(
            scf(LITHIUM, "UHF;ATOMSPIN;2;1 1 2 -1;"),
            "17:5: error[spin-symmetry]",
            "atoms 1 and 2 are equivalent"),
        row(
            scf(LITHIUM, "UHF;ATOMSPIN;1;1 1;"),
            "17:1: warning[spin-symmetry]",
            "the spins 1 and 0"),
        row(
            LITHIUM.replace("99 0;", "99 0;CHARGED;CHEMOD;1;1 2. 0.;"),
            "16:1: error[chemod-symmetry]",
            "different shell charges"),
        row(
            LITHIUM.replace("99 0;", "99 0;CHARGED;CHEMOD;1;1 2.;"),
            "16:1: error[chemod-count]",
            "1 charges, and Li has 2 shells"),
        row(
            ecp.replace("99 0;", "99 0;CHARGED;GHOSTS;1;1;"),
            "24:1: warning[ghost-with-ecp]",
            "Mg (212)"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void oneMistakeGivesOneMessage(String start, String words, String deck) {
    Report report = validate(deck, null);

    assertThat(report.diagnostics())
        .map(Diagnostic::toString)
        .singleElement()
        .asString()
        .startsWith("t.d12:" + start)
        .contains(words);
    assertThat(report.valid()).isEqualTo(start.contains("warning["));
    assertThat(report.strict().valid()).isFalse();
  }

  @Test
  void theCuresOfThoseMistakesGiveNoMessage() {
    for (String deck :
        List.of(
            MGO,
            MGO.replace("0 1 1 8.", "0 1 1 6.").replace("99 0;", "99 0;CHARGED;"),
            scf(
                LITHIUM.replace(";END;3 2", ";MODISYMM;2;1 1 2 2;END;3 2"),
                "DFT;PBE0;SPIN;END;ATOMSPIN;2;1 1 2 -1;"),
            edit("ATOMINSE;1;12 0 0 .01;ATOMREMO;1;1;"),
            edit("CLUSTER;0 0 0 2 5;0 0;0;").replace("SHRINK;4 4;", ""))) {
      assertThat(validate(deck, null).diagnostics()).as(deck).isEmpty();
    }
  }

  @Test
  void whatFollowsTestgeomOnlyDrawsWarnings() {
    Report report = validate(scf(edit("TESTGEOM;"), "SPINLOCK;2 10;"), null);

    assertThat(report.valid()).isTrue();
    assertThat(report.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("closed-shell-spin");
    assertThat(report.predicted().nAtoms()).isEqualTo(2);
  }

  @Test
  void aReleaseIsJudgedOnlyIfNamed() {
    String deck = scf(MGO, "DFT;R2SCAN;END;");

    assertThat(validate(deck, null).diagnostics()).isEmpty();
    assertThat(validate(deck, Release.CRYSTAL23).diagnostics()).isEmpty();
    assertThat(validate(deck, Release.CRYSTAL17).diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            "t.d12:20:1: warning[not-in-release]: R2SCAN came with CRYSTAL23, and CRYSTAL17 lacks it");
    assertThat(validate(scf(MGO, "TWOCOMPON;END;"), Release.CRYSTAL17).diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            "t.d12:19:1: error[not-in-release]: TWOCOMPON came with CRYSTAL23, and CRYSTAL17 lacks it");
  }

  @Test
  void filesAreSoughtBesideTheDeck(@TempDir Path folder) throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("job.d12"),
            ("t;" + scf(MGO.replace(GEOMETRY, "EXTERNAL;"), "GUESSP;")).replace(';', '\n'));
    assertThat(codes(deck)).containsExactly("no-geometry-file", "missing-file");

    Files.writeString(folder.resolve("job.f9"), "");
    Files.writeString(
        folder.resolve("job.gui"),
        "3 1 1\n4 0 0\n0 4 0\n0 0 4\n1\n1 0 0\n0 1 0\n0 0 1\n0 0 0\n2\n12 0 0 0\n8 2 2 2\n");
    assertThat(codes(deck)).isEmpty();

    Files.writeString(folder.resolve("job.gui"), "3 1 1\n4 0 0\n");
    assertThat(codes(deck)).containsExactly("geometry-syntax");
  }

  private static List<String> codes(Path deck) {
    try (Input input = Input.open(deck)) {
      return Validator.validate(input, FileKind.D12, null).diagnostics().stream()
          .map(Diagnostic::code)
          .toList();
    }
  }

  @Test
  void everyRuleNamesKeywordsOfTheCatalogueByTheirMainSpelling() {
    List<String> strangers =
        KeywordRules.all().stream()
            .flatMap(rule -> Stream.concat(rule.paths().stream(), rule.others().stream()))
            .filter(
                path ->
                    path.contains("/")
                        && !path.startsWith("shell/")
                        && !path.startsWith("basisname/"))
            .filter(
                path -> {
                  String[] parts = path.split("/", 2);
                  Catalogue.Entry entry = Catalogue.find(parts[0], parts[1]);
                  return entry == null || !entry.keyword().equals(parts[1]);
                })
            .distinct()
            .toList();

    assertThat(strangers).isEmpty();
  }

  @Test
  void theRulesAgreeWithTheReleasesThatTheCatalogueGives() {
    List<Catalogue.Entry> dated =
        Catalogue.blocks().stream()
            .flatMap(block -> Catalogue.entries(block).stream())
            .filter(entry -> entry.since() != null)
            .toList();

    assertThat(dated)
        .isNotEmpty()
        .allMatch(
            entry ->
                KeywordRules.all().stream()
                    .anyMatch(
                        rule ->
                            rule.paths().contains(entry.block() + "/" + entry.keyword())
                                && rule.others().equals(List.of("CRYSTAL" + entry.since()))));
  }

  @Property(seed = "21", tries = 300)
  void anyNumberAnywhereGivesAReportWithItsErrorsInTheFile(@ForAll long seed) {
    Random random = new Random(seed);
    String edits =
        List.of(
                "SUPERCEL;1 1 0;0 1 0;0 0 2;KEEPSYMM;ATOMSUBS;1;1 8;ATOMDISP;1;2 0 0 .1;",
                "SLABCUT;1 0 0;1 3;FRACTION;ATOMINSE;1;8 0 0 4;NANOTUBE;6 0;",
                "ELASTIC;-2;.1 0 0;0 0 0;0 0 0;MODISYMM;1;1 1;ATOMREMO;1;2;ATOMROT;1;1;-1 999;0 0 1;",
                "ELASTIC;1;.1 0 0;0 0 0;0 0 0;ORIGIN;ATOMDISP;1;1 0 0 1;SCELPHONO;1 0 0;0 2 0;0 0 1;SLAB;1 1 0;1 2;")
            .get(random.nextInt(4));
    String[] words = scf(edit(edits), "UHF;ATOMSPIN;1;1 1;").split("(?<=[; ])|(?=[; ])", -1);
    List<String> odd =
        List.of("0", "-1", "1", "2", "7", "100", "1e-9", "1e300", "2000000000", ".5");
    for (int changes = 0; changes < 2; ) {
      int i = random.nextInt(words.length);
      if (words[i].matches("[-.\\d]+")) {
        words[i] = odd.get(random.nextInt(odd.size()));
        changes++;
      }
    }
    Report report = validate(String.join("", words), null);

    assertThat(report.valid())
        .isEqualTo(report.diagnostics().stream().noneMatch(Diagnostic::isError));
    assertThat(report.diagnostics())
        .allMatch(problem -> problem.span().line() > 0 && problem.file().equals("t.d12"));
  }
}
