package org.cryio.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cryio.cli.Cli;
import org.cryio.text.internal.AtomicFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrepareCommandTest {
  private static final String NICKEL =
      "28 5\n1 0 3 2. 0.\n1 1 3 8. 0.\n1 1 3 8. 0.\n1 1 3 2. 0.\n1 3 3 8. 0.\n";
  private static final String OXYGEN = "8 2\n1 0 3 2. 0.\n1 1 3 6. 0.\n";
  private static final String PARAMETERS = "scf.single: UHF\nscf.k_points: [4, 4]\n";

  /** A centred cell of eight atoms, in which the two kinds of nickel are atoms 1, 2 and 3, 4. */
  private static final String POSCAR =
      """
      NiO
      4.2
      1 0 0
      0 1 0
      0 0 1
      Ni Ni O
      2 2 4
      Direct
      0 0 0
      .5 .5 0
      .5 0 .5
      0 .5 .5
      .5 0 0
      0 .5 0
      0 0 .5
      .5 .5 .5
      """;

  @TempDir Path folder;
  private Path out;
  private Cli cli;

  private Path file(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  @BeforeEach
  void writeInputs() {
    out = folder.resolve("out");
    cli = new Cli().env("CRYIO_ARCHIVE", folder.resolve("archive"));
    file("sets/Ni", NICKEL);
    file("sets/O", OXYGEN);
    file("sets/README", "Minimal sets.\n");
    file("POSCAR", POSCAR);
    file(
        "kinds.yaml",
        "kind_names: [Ni1, Ni2]\nspin_alpha: [true, false]\nspin_beta: [false, true]\n");
  }

  private Cli.Result prepare(String parameters, Object... options) {
    List<Object> words =
        new ArrayList<>(List.of("prepare", "--parameters", file("p.yaml", parameters), "-o", out));
    words.addAll(List.of(options));
    Map.of("--structure", "POSCAR", "--basis", "sets")
        .forEach(
            (option, name) ->
                words.addAll(
                    words.contains(option) ? List.of() : List.of(option, folder.resolve(name))));
    return cli.run(words.toArray());
  }

  private Cli.Result withKinds(String parameters, Object... options) {
    return prepare(
        parameters,
        Stream.concat(Stream.of("--kinds", folder.resolve("kinds.yaml")), Stream.of(options))
            .toArray());
  }

  @Test
  void labelsFollowTheReductionToThePrimitiveCell() {
    Cli.Result result = withKinds(PARAMETERS);
    assertThat(result.out().lines())
        .containsExactly(
            out
                + ": Ni2O2, P4/mmm, 4 atoms, 16 operators, 46 orbitals, 72 electrons, k points [4, 4]",
            "  This is the primitive cell of the 8 atoms that were given.");
    assertThat(result.err()).doesNotContain("reduced");
    assertThat(out.resolve("INPUT")).content().contains("EXTERNAL\n", "ATOMSPIN\n2\n1 1\n2 -1\n");
    assertThat(out.resolve("cryio-inputs.json"))
        .content()
        .contains("\"kinds\": [\"Ni1\", \"Ni2\", \"O\", \"O\"]");
    assertThat(cli.run("validate", out.resolve("INPUT")).status()).isZero();
    assertThat(withKinds(PARAMETERS, "--keep-cell").status()).isZero();
    assertThat(out.resolve("INPUT")).content().contains("ATOMSPIN\n4\n1 1\n2 1\n3 -1\n4 -1\n");
  }

  @Test
  void labelsInTheParametersKeepTheCell() {
    String parameters = PARAMETERS + "scf.ATOMSPIN: [[3, 1], [4, 1]]\n";
    assertThat(prepare(parameters).out()).contains("8 atoms");
    assertThat(prepare(parameters, "--primitive").err())
        .contains("ATOMSPIN in the parameters refers to the given cell");
  }

  @Test
  void anEcpSetsTheConventionalNumber() {
    file("sets/Ni", "228 2\nHAYWLC\n0 1 1 2. 1.\n0.9 1. 1.\n0 3 1 8. 1.\n2.1 1.\n");
    assertThat(prepare(PARAMETERS).status()).isZero();
    assertThat(out.resolve("fort.34")).content().contains("\n  228 ").doesNotContain("\n   28 ");
  }

  @Test
  void missingAndDoubledSetsAreListed() {
    assertThat(prepare(PARAMETERS, "--basis", file("h", "1 1\n1 0 3 1. 0.\n")).err())
        .contains("there is no basis set for Ni, O");
    file("sets/O2", OXYGEN.replace("3 6.", "6 6."));
    assertThat(prepare(PARAMETERS).err()).contains("there are 2 basis sets for O: 8 in O, 8 in O2");
    assertThat(prepare(PARAMETERS, "--basis", "POB-TZVP-REV").err())
        .contains("Did you mean POB-TZVP-REV2?");
    assertThat(out).doesNotExist();
  }

  @Test
  void anInvalidDeckIsNotWritten() {
    file("sets/O", OXYGEN.replace("6.", "8."));
    Cli.Result result = prepare(PARAMETERS);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("neutral");
    assertThat(out).doesNotExist();
  }

  @Test
  void theSpacingChoosesAMeshThatKeepsTheSymmetry() {
    assertThat(prepare("scf.single: UHF\n").err())
        .contains("'k_points' is a required property [key path: 'scf']");
    assertThat(prepare("scf.single: UHF\n", "--k-spacing", "0.3").out())
        .contains("k points [[8, 8, 5], 16]\n");
    Path centred = file("bct", "Mg\n1\n-1.5 1.5 4\n1.5 -1.5 4\n1.5 1.5 -4\nMg\n1\nDirect\n0 0 0\n");
    assertThat(
            prepare(PARAMETERS, "--structure", centred, "--basis", "sto-3g", "--k-spacing", "0.3")
                .out())
        .contains("k points [10, 20]\n");
    assertThat(out.resolve("INPUT")).content().contains("BASISSET\nSTO-3G\n");
  }

  @Test
  void aSlabGetsItsLayerGroupAndAMoleculeNoMesh() {
    Path sheet =
        file(
            "sheet.xyz",
            "2\nLattice=\"2.46 0 0 -1.23 2.130422 0 0 0 20\" pbc=\"T T F\"\nC 0 0 10\nC 0 1.420282 10\n");
    assertThat(prepare(PARAMETERS, "--structure", sheet, "--basis", "STO-3G").out())
        .contains("2 atoms, 24 operators");
    assertThat(out.resolve("fort.34")).content().startsWith("   2   1   5\n");
    assertThat(
            prepare(
                    PARAMETERS,
                    "--structure",
                    file("h2.xyz", "2\n\nH 0 0 0\nH 0 0 .74\n"),
                    "--basis",
                    "STO-3G")
                .status())
        .isZero();
    assertThat(out.resolve("INPUT")).content().doesNotContain("SHRINK");
  }

  @Test
  void aWavefunctionIsStagedWithGuessp() {
    Path wavefunction = file("old/fort.9", "\0\0\0\1".repeat(20));
    assertThat(prepare(PARAMETERS, "--wavefunction-from", folder.resolve("old")).status()).isZero();
    assertThat(out.resolve("fort.20")).hasSameBinaryContentAs(wavefunction);
    assertThat(out.resolve("INPUT")).content().contains("GUESSP\n");
    assertThat(prepare(PARAMETERS, "--wavefunction-from", file("old/fort.9", "").getParent()).err())
        .contains("error[no-wavefunction]: its fort.9 is empty");
  }

  @Test
  void aDeckOfSomeonesOwnIsNotReplaced() {
    Path own = file("out/INPUT", "mine");
    assertThat(prepare(PARAMETERS).err()).contains("was not written by `cryio prepare`");
    assertThat(own).hasContent("mine");
    assertThat(prepare(PARAMETERS, "--force").status()).isZero();
    assertThat(prepare(PARAMETERS).status()).isZero();
    file("out/fort.34", "edited");
    assertThat(prepare(PARAMETERS).err()).contains("has changed since");
  }
}
