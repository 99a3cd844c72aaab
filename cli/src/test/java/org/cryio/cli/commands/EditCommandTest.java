package org.cryio.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditCommandTest {
  private static final String DECK =
      "LiH;EXTERNAL;CPKS;FMIXING;50;END;END;3 1;1 0 3 4. 0.;99 0;END;DFT;PBE0;END;shrink;4  4 ! mesh;FMIXING;30;PPAN;END;";

  @TempDir Path folder;

  private static String lines(String text) {
    return text.replace(';', '\n');
  }

  private Path deck(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --set=scf.numerical.FMIXING=73           | FMIXING;30;      | FMIXING;73;
      --set=scf.k_points=[4,12]                | 4  4 ! mesh      | 4  12 ! mesh
      --set=scf.k_points=[[4,4,2],4]           | 4  4 ! mesh;     | 0  4 ! mesh;4 4 2;
      --set=scf.numerical.SMEAR=1D-3           | 30;PPAN          | 30;SMEAR;0.001;PPAN
      --set=scf.dft.xc=[BECKE,LYP]             | PBE0             | EXCHANGE;BECKE;CORRELAT;LYP
      --set=scf.dft.d3.ABC=true                | END;shrink       | END;DFTD3;ABC;END;shrink
      --set=scf.post_scf=[GRADCAL,PPAN]        | PPAN;            | GRADCAL;PPAN;
      --set=geometry.edits.SUPERCEL=[[2]]      | EXTERNAL;        | EXTERNAL;SUPERCEL;2;
      --set=geometry.CPHF.FMIXING=60           | FMIXING;50       | FMIXING;60
      --set=geometry.optimise.type=ATOMONLY    | 50;END;          | 50;END;OPTGEOM;ATOMONLY;ENDOPT;
      --set=atom_props.spin_alpha=[1]          | mesh;            | mesh;ATOMSPIN;1;1 1;
      --set=basis_set.BASISSET=STO-3G          | END;3 1;1 0 3 4. 0.;99 0;END; | BASISSET;STO-3G;
      --set=title=12 K, relaxed                | LiH              | 12 K, relaxed
      --unset=scf.dft                          | DFT;PBE0;END;    | ''
      --unset=scf.post_scf.PPAN                | PPAN;            | ''
      --unset=scf.GUESSP                       | LiH              | LiH
      """)
  void onlyTheLinesConcernedChange(String option, String before, String after) {
    Cli.Result result = new Cli().stdin(lines(DECK)).run("edit", "-", option);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).isEqualTo(lines(DECK.replace(before, after)));
  }

  @Test
  void anUnknownKeywordIsReportedAndKept() {
    String deck = lines(DECK.replace("PPAN", "NGPU;2"));
    for (Cli.Result result :
        List.of(
            new Cli().stdin(deck).run("edit", "-", "--unset=scf.GUESSP"),
            new Cli().stdin(deck).run("convert", "--to=d12", "-"))) {
      assertThat(result.err()).startsWith("-:19:1: warning[unknown-keyword]: 'NGPU'");
      assertThat(result.out()).isEqualTo(deck);
    }
  }

  @Test
  void aKeywordGivenTwiceIsRemovedTwice() {
    String twice = lines(DECK.replace("PPAN", "FMIXING;40"));
    assertThat(new Cli().stdin(twice).run("edit", "-", "--unset", "scf.numerical.FMIXING").out())
        .isEqualTo(lines(DECK.replace("FMIXING;30;PPAN;", "")));
  }

  @Test
  void aPropertiesDeckGetsNewkBeforeWhatNeedsIt() {
    Cli.Result result =
        new Cli()
            .stdin(lines("PPAN;DOSS;0 100 1 8 1 12 0;END;"))
            .run(
                "edit",
                "-",
                "--set",
                "properties.DOSS.NPT=500",
                "--set",
                "properties.NEWK={IS: 8, ISP: 16, IFE: 1}");
    assertThat(result.out()).isEqualTo(lines("PPAN;NEWK;8 16;1 0;DOSS;0 500 1 8 1 12 0;END;"));
  }

  @Test
  void aFileKeepsItsLineEndsEncodingAndCompression() throws IOException {
    String text = DECK.replace("LiH", "4.08 \u00c5").replace(";", "\r\n").strip();
    Path packed = folder.resolve("job.d12.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(text.getBytes(ISO_8859_1));
    }
    assertThat(new Cli().run("edit", packed, "--set", "scf.GUESSP=true", "--in-place").err())
        .isEqualTo("Changed 1 of 1 deck.\n");
    try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      assertThat(new String(in.readAllBytes(), ISO_8859_1))
          .isEqualTo(text.replace("mesh\r\n", "mesh\r\nGUESSP\r\n"));
    }
  }

  @Test
  void aDiffWritesNothing() throws IOException {
    Path deck = deck("job.d12", lines(DECK));
    assertThat(
            new Cli()
                .run("edit", deck, "--set", "scf.numerical.FMIXING=73", "--diff", "--in-place")
                .out())
        .isEqualTo(
            lines(
                "--- "
                    + deck
                    + ";+++ "
                    + deck
                    + ";@@ -15,6 +15,6 @@; shrink; 4  4 ! mesh; FMIXING;-30;+73; PPAN; END;"));
    assertThat(deck).hasContent(lines(DECK));
  }

  @Test
  void aBatchGoesOnPastABrokenDeck() throws IOException {
    Path broken = deck("broken.d12", lines(DECK.replace("3 1;", "3 2;")));
    Path good = deck("good.d12", lines(DECK));
    Cli.Result result =
        new Cli()
            .run(
                "edit",
                broken,
                good,
                "--set",
                "scf.dft.xc=hse06",
                "--out-dir",
                folder.resolve("out"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("broken.d12:8:3: error[wrong-count]")
        .endsWith("Changed 1 of 2 decks.\n");
    assertThat(folder.resolve("out/good.d12")).content().contains("HSE06");
    assertThat(folder.resolve("out/broken.d12")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --set=scf.numerical.FMIXING=130   | 1 | PERCENT must be from 0 to 100, found 130 [key path: 'scf.numerical.FMIXING']
      --unset=scf.numerical.FMIXNG      | 1 | unknown key 'FMIXNG'; did you mean 'FMIXING'?
      --set=scf.single=UHF              | 1 | 'single' and 'dft' exclude each other
      --set=atom_props.unfixed=[1]      | 1 | atoms can be fixed only in an optimisation
      --set=scf.k_points=[8,            | 2 | the value of scf.k_points is not valid JSON
      --set=FMIXING                     | 2 | --set takes KEY=JSON
      """)
  void aBadEditLeavesTheDeckAlone(String option, int status, String message) throws IOException {
    Path deck = deck("job.d12", lines(DECK));
    Cli.Result result = new Cli().run("edit", deck, option, "--in-place");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
    assertThat(deck).hasContent(lines(DECK));
  }
}
