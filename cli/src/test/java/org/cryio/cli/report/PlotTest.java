package org.cryio.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cryio.cli.Cli;
import org.cryio.structure.Units;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
  @TempDir Path folder;

  private Path write(String name, String text) {
    return Samples.write(folder, name, text);
  }

  private Cli.Result plot(Path input, Object... options) {
    List<Object> words = new ArrayList<>(List.of("plot", input));
    words.addAll(List.of(options));
    return new Cli().env("CRYIO_ARCHIVE", folder.resolve("archive")).run(words.toArray());
  }

  /** Returns the texts of the SVG, which must be well-formed. */
  private List<String> texts(Path input, Object... options) throws Exception {
    List<Object> words = new ArrayList<>(List.of(options));
    words.addAll(List.of("-o", "-"));
    Cli.Result result = plot(input, words.toArray());
    assertThat(result.err()).isEmpty();
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(result.out())))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  private List<List<String>> table(Path input, Object... options) {
    List<Object> words = new ArrayList<>(List.of(options));
    words.addAll(List.of("--csv", "-"));
    return plot(input, words.toArray())
        .out()
        .lines()
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  @Test
  void listsThePicturesWithTheNaturalOneFirst() {
    assertThat(plot(write("a.out", Samples.log("a")), "--list").out())
        .endsWith(": raman, ir, optimisation, scf, structure\n");
    assertThat(plot(write("b.out", Samples.unconverged("b")), "--list").out())
        .endsWith(": scf, structure\n");
    assertThat(plot(write("fort.25", Samples.text("fort.25")), "--list").out())
        .endsWith(": bands-dos, bands, dos, map\n");
  }

  @Test
  void showsConvergenceAgainstItsThresholds() throws Exception {
    Path log = write("job.out", Samples.log("salt"));

    assertThat(texts(log, "--what", "scf"))
        .contains(
            "SCF convergence: salt", "Converged at cycle 3", "threshold (TOLDEE 7)", "|ΔE| (eV)");
    assertThat(Double.parseDouble(table(log, "--what", "scf").get(3).get(2)))
        .isCloseTo(-1e-3 * Units.HARTREE, within(1e-9));
    assertThat(texts(log, "--what", "opt"))
        .contains("Converged at point 2", "Gradient (Ha/bohr)", "RMS threshold");
    assertThat(table(log, "--what", "opt").get(1).subList(2, 8))
        .containsExactly("false", "0.02", "4.5E-4", "0.01", "3.0E-4", "");
  }

  @Test
  void showsTheScfThatFailedAlsoWhereItWasMovedToAnotherFile() throws Exception {
    String failed = Samples.unconverged("salt");
    write(
        "SCFOUT.LOG",
        failed.substring(failed.indexOf(" CYC   0"), failed.lastIndexOf(" EEEEEEEEEE")));

    assertThat(texts(write("job.out", Samples.log("salt"))))
        .contains("Not converged at cycle 3 (SCF 2 of 2)");
  }

  @Test
  void passesOverAnScfThatWasCutOffAtItsStart() throws Exception {
    String log = Samples.log("salt");
    write(
        "SCFOUT.LOG",
        " "
            + "T".repeat(30)
            + " SDIK        TELAPSE        1.00 TCPU        1.00\n"
            + log.substring(log.indexOf(" CYC   0"), log.indexOf(" CYC   2")));

    assertThat(texts(write("job.out", log), "--what", "scf"))
        .contains("Converged at cycle 3 (SCF 1 of 2)");
  }

  @Test
  void broadensALineToHalfItsHeightAtHalfTheWidth() {
    Path log = write("job.out", Samples.log("salt"));

    for (String shape : List.of("--gaussian=true", "--gaussian=false")) {
      List<List<String>> rows =
          table(log, "--what", "ir", "--broadening", 20, "--range", "400,410", shape);
      assertThat(rows.get(1)).containsExactly("400.0", "900.0", "400.0", "900.0");
      assertThat(rows.get(rows.size() - 1)).containsExactly("410.0", "450.0", "", "");
    }
    assertThat(table(log, "--what", "raman").get(1).subList(2, 4))
        .containsExactly("600.0", "1000.0");
  }

  @Test
  void drawsCrystalsOwnFitThroughTheEquationOfState() throws Exception {
    Path log = write("eos.out", Samples.equationOfState());

    assertThat(texts(log)).contains("V0 = 19.000 Å3, B0 = 160.0 GPa, B′ = 4.00");
    // 9/8 V0 B0 ((19/20)^(2/3) − 1)² for B′ = 4.
    assertThat(Double.parseDouble(table(log).get(3).get(2)) + 270 * Units.HARTREE)
        .isCloseTo(0.02412, within(1e-5));
  }

  @Test
  void namesCornersAndProjectionsOnlyWhereALogShowsThem() throws Exception {
    Path curves = write("fort.25", Samples.text("fort.25"));
    assertThat(texts(curves)).contains("Γ", "(5,2,5)/s|(3,3,6)/s", "projection 1", "8.16 eV");

    write("bands.out", Samples.text("properties.out").replace("   3 POINTS", "   4 POINTS"));
    assertThat(texts(curves)).doesNotContain("L");

    write("bands.out", Samples.text("properties.out"));
    assertThat(texts(curves))
        .contains(
            "Γ", "U|K", "L", "AO 10–14", "Direct gap of 8.16 eV along this path; EF = −5.442 eV");
    assertThat(texts(curves, "--labels", "G,P|Q,R", "--names", "O <2p>"))
        .contains("Γ", "P|Q", "R", "O <2p>");
  }

  @Test
  void drawsTheDispersionThatALogPrints() throws Exception {
    Path log = write("phonons.out", Samples.dispersion());

    assertThat(texts(log)).contains("Γ", "X", "Wavenumber (cm−1)");
    assertThat(table(log).get(3).subList(1, 6))
        .containsExactly("X", "300.0", "300.0", "300.0", "440.0");
  }

  @Test
  void drawsAMapAsContoursOfBothSigns() throws Exception {
    Path curves = write("fort.25", Samples.text("fort.25"));

    assertThat(texts(curves, "--what", "map")).contains("0.2", "−0.2", "Along BC (Å)");
    assertThat(table(curves, "--what", "map").get(5)).containsExactly("1.0", "1.0", "0.0", "0.3");
  }

  @Test
  void repeatsAndTurnsAStructure() {
    Path log = write("job.out", Samples.log("salt"));

    assertThat(table(log, "--what", "structure", "--conventional")).hasSize(1 + 27);
    assertThat(table(log, "--what", "structure", "--conventional", "--repeat", "2,2,2"))
        .hasSize(1 + 125);
    String usual = plot(log, "--what", "structure", "-o", "-").out();
    assertThat(plot(log, "--what", "structure", "-o", "-", "--rotate", "0,40").out())
        .isNotEqualTo(usual)
        .contains("<circle");
  }

  @Test
  void drawsAnArchivedRunWithoutItsFiles() throws Exception {
    Path log = Samples.write(folder.resolve("run"), "job.out", Samples.unconverged("salt"));
    assertThat(
            new Cli().run("import", log.getParent(), "--archive", folder.resolve("archive")).err())
        .doesNotContain("error");
    Files.delete(log);

    assertThat(texts(Path.of("1"))).contains("SCF convergence: salt", "Not converged at cycle 3");
  }

  @Test
  void keepsATitleTextAndMarksMockResults() throws Exception {
    assertThat(texts(write("a.out", Samples.log(Samples.HOSTILE)), "--what", "ir"))
        .contains("Infrared spectrum: " + Samples.HOSTILE)
        .doesNotContain(Picture.SYNTHETIC);

    Path mock = write("mock.out", Samples.mock());
    for (String what : List.of("scf", "optimisation", "ir", "raman", "structure")) {
      assertThat(texts(mock, "--what", what, "--title", "")).contains(Picture.SYNTHETIC);
      assertThat(table(mock, "--what", what).get(0)).endsWith("synthetic");
    }
  }

  @Test
  void paintsAPngWithItsTableBesideIt() throws IOException {
    Path png = folder.resolve("out/bands.png");
    Cli.Result result =
        plot(
            write("fort.25", Samples.text("fort.25")),
            "-o",
            png,
            "--size",
            "480x320",
            "--dpi",
            192,
            "--csv");
    Assumptions.assumeFalse(result.err().contains("error[no-fonts]"), "this runtime has no fonts");

    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(960, 640);
    assertThat(
            IntStream.of(image.getRGB(0, 0, 960, 640, null, 0, 960))
                .anyMatch(rgb -> rgb == 0xff0072b2))
        .isTrue();
    assertThat(Files.readString(folder.resolve("out/bands.csv")))
        .startsWith("distance_per_A,label,band_1_eV_from_fermi,");
  }

  @Test
  void goesOnPastABadInputAndWritesNoFileOverAnother() {
    Path first = Samples.write(folder.resolve("a"), "main.out", Samples.unconverged("a"));
    Path second = Samples.write(folder.resolve("b"), "main.out", Samples.unconverged("b"));

    Cli.Result result =
        plot(first, folder.resolve("missing.out"), "--out-dir", folder, "--csv", second);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("missing.out: error[cannot-read]");
    assertThat(folder.resolve("main.scf.svg")).content().contains("SCF convergence: a");
    assertThat(folder.resolve("main-2.scf.svg")).content().contains("SCF convergence: b");
    assertThat(second).hasContent(Samples.unconverged("b"));
  }

  @Test
  void saysWhyItCannotDraw() {
    Path curves = write("fort.25", Samples.text("fort.25"));

    assertThat(plot(curves, "--what", "ir").err())
        .contains(
            "fort.25: error[nothing-to-plot]: there are no data for 'ir'; this input can give bands-dos, bands, dos, map");
    assertThat(plot(curves, "--labels", "G,X").err())
        .contains("error[plot-option]: --labels gives 2, but the path has 3 corners");
    assertThat(plot(curves, "--index", 2).err())
        .contains("--index is 2, but the number of band structures is 1");
    assertThat(plot(Path.of("7")).err()).contains("there is no run '7'");
    for (String wrong :
        List.of(
            "--repeat=0",
            "--range=3,1",
            "--rotate=x",
            "-o=a.pdf",
            "--what=pie",
            "--size=9",
            "--broadening=NaN")) {
      assertThat(plot(curves, wrong).status()).as(wrong).isEqualTo(2);
    }
  }
}
