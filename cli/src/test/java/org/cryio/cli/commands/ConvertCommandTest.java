package org.cryio.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cryio.cli.Cli;
import org.cryio.text.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String CIF =
      """
      data_salt
      _cell_length_a 4.2 _cell_length_b 4.2 _cell_length_c 4.2
      _cell_angle_alpha 90 _cell_angle_beta 90 _cell_angle_gamma 90
      _space_group_name_H-M_alt 'F m -3 m'
      loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
      Mg1 0 0 0
      O1 .5 .5 .5
      """;

  private static final String DECK =
      """
      salt
      CRYSTAL
      0 0 0
      225
      4.2
      2
      12 0 0 0
      8 .5 .5 .5
      END
      12 2
      1 0 3 2. 0.
      1 1 3 8. 0.
      8 2
      1 0 3 2. 0.
      1 1 3 8. 0.
      99 0
      END
      UHF
      SHRINK
      4 4  mesh
      END
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;
  private final Cli cli = new Cli();

  private Path file(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  @Test
  void aCentredCifBecomesAPrimitiveFort34UnlessTheCellIsKept() {
    Path cif = file("salt.cif", CIF);
    Cli.Result result = cli.run("convert", cif, "-o", folder.resolve("fort.34"));
    assertThat(folder.resolve("fort.34"))
        .content()
        .startsWith("   3   5   6\n")
        .endsWith("  225   48\n");
    assertThat(result.err())
        .startsWith(cif + ": warning[geometry-changed]: the cell of 8 atoms was reduced");
    assertThat(cli.run("convert", "--to", "gui", "--keep-cell", cif).out())
        .startsWith("   3   1   6\n")
        .contains("\n    8\n");
    assertThat(cli.run("convert", "--to", "xyz", "--primitive", cif).out()).startsWith("2\n");
    assertThat(cli.run("convert", "--to", "gui", "--no-symmetry", cif).out())
        .endsWith("    1    1\n");
  }

  @Test
  void symmetryIsFoundForAPoscarWithinTheToleranceAskedFor() {
    String poscar = "CsCl\n4\n1 0 0\n0 1 0\n0 0 1\nCs Cl\n1 1\nDirect\n0 0 0\n0.5 0.5 0.501\n";
    assertThat(cli.stdin(poscar).run("convert", "--to", "cif", "-").out()).contains("'P 4 m m'");
    assertThat(cli.stdin(poscar).run("convert", "--to", "cif", "--symprec", "0.01", "-").out())
        .contains("'P m -3 m'");
  }

  @Test
  void aSupercellIsKeptOrReducedAsAsked() {
    StringBuilder poscar = new StringBuilder("Po\n12\n1 0 0\n0 1 0\n0 0 1\nPo\n64\nDirect\n");
    for (int i = 0; i < 64; i++) {
      poscar.append((i >> 4) * 0.25 + " " + ((i >> 2) & 3) * 0.25 + " " + (i & 3) * 0.25 + "\n");
    }
    Path file = file("POSCAR", poscar.toString());
    Cli.Result kept = cli.run("convert", "--to", "gui", file);
    assertThat(kept.out()).contains("\n   64\n").endsWith("  221   48\n");
    assertThat(kept.err())
        .contains("64 times the primitive one, was kept, with the 48 of its 3072 operators");
    assertThat(cli.run("convert", "--to", "gui", "--primitive", file).out())
        .contains("\n    1\n")
        .endsWith("  221   48\n");
  }

  @Test
  void noOutputReplacesAnInputOrAnotherOutput() {
    Path first = file("a/salt.cif", CIF);
    Path second = file("b/salt.cif", CIF.replace("Mg1", "Ca1"));
    Path third = file("other.cif", CIF);
    Cli.Result clash = cli.run("convert", "--to", "xyz", "--out-dir", folder, first, second, third);
    assertThat(clash.status()).isEqualTo(1);
    assertThat(clash.err()).contains("salt.xyz is the output of " + first);
    assertThat(folder.resolve("salt.xyz")).content().contains("Mg");
    assertThat(folder.resolve("other.xyz")).exists();
    assertThat(
            cli.run("convert", "--to", "cif", "--out-dir", folder.resolve("a/../a"), first).err())
        .contains("is an input, and was not replaced");
    assertThat(first).hasContent(CIF);
  }

  @Test
  void aDeckGivesItselfItsStructureAndItsBasisSets() {
    Path deck = file("salt.d12", DECK);
    assertThat(cli.run("convert", "--to", "d12", deck).out()).isEqualTo(DECK);
    assertThat(cli.run("convert", "--to", "cif", deck).out()).contains("'F m -3 m'");
    assertThat(cli.run("convert", "--to", "basis", "--elements", "O", deck).out())
        .isEqualTo("8 2\n1 0 3 2. 0.\n1 1 3 8. 0.\n99 0\n");
    assertThat(cli.run("convert", "--to", "basis", "--elements", "Fe,O", deck).err())
        .contains("there is no basis set for Fe");
    Path kinds = file("kinds.yaml", "kind_names: [O]\nspin_beta: [true]\n");
    assertThat(cli.run("convert", "--to", "d12", "--kinds", kinds, deck).out())
        .contains("ATOMSPIN\r\n1\r\n2 -1\r\n");
  }

  @Test
  void aMoleculeIsBoxedWithTheVacuumAskedFor() {
    Cli.Result result =
        cli.stdin("2\n\nH 0 0 0\nH 0 0 0.75\n")
            .run("convert", "--to", "cif", "--vacuum", "10", "-");
    assertThat(result.out())
        .containsPattern("_cell_length_a +10\n")
        .containsPattern("_cell_length_c +10.75\n");
    assertThat(result.err()).contains("this molecule was put in a box");
  }

  @Test
  void whatCannotBeDoneIsSaid() {
    Path cif = file("salt.cif", CIF);
    assertThat(
            cli.run("convert", "--to", "d12", "--jsonl", cif)
                .json()
                .at("/error/message")
                .asString())
        .isEqualTo("this CIF holds no CRYSTAL deck");
    assertThat(cli.run("convert", cif).status()).isEqualTo(2);
    assertThat(cli.run("convert", "--to", "cif", "--trajectory", cif).err())
        .contains("--trajectory needs --to xyz");
  }

  @Test
  void aDeckWhoseMeaningIsInDoubtIsStillGivenBackAsItIs() {
    String text = DECK.replace("4.2\r\n2", "4.2\r\n3");
    Path deck = file("short.d12", text);
    Cli.Result copied = cli.run("convert", "--to", "d12", deck);

    assertThat(copied.out()).isEqualTo(text);
    assertThat(copied.err()).startsWith(deck + ":6:1: warning[wrong-count]");
    assertThat(cli.run("convert", "--to", "json", deck).err())
        .startsWith(deck + ":6:1: error[wrong-count]");
  }
}
