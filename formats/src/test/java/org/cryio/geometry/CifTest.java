package org.cryio.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.geometry.Samples.kinds;
import static org.cryio.geometry.Samples.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cryio.geometry.internal.CifReader;
import org.cryio.structure.Structure;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.text.internal.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CifTest {
  private static final String SITES =
      "loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z\n";

  private static String cif(String symmetry, String cell, String sites) {
    String[] n = cell.split(" ", -1);
    return "data_test\n_cell_length_a "
        + n[0]
        + "\n_cell_length_b "
        + n[1]
        + "\n_cell_length_c "
        + n[2]
        + "\n_cell_angle_alpha "
        + n[3]
        + "\n_cell_angle_beta "
        + n[4]
        + "\n_cell_angle_gamma "
        + n[5]
        + "\n"
        + symmetry
        + "\n"
        + SITES
        + sites
        + "\n";
  }

  private static String cubic(String symmetry, String sites) {
    return cif(symmetry, "5.43(2) 5.43(2) 5.43(2) 90. 90. 90.", sites);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_symmetry_space_group_name_H-M 'P 21/c'",
        "_symmetry_space_group_name_H-M P 1 21/c 1",
        "_SPACE_GROUP.NAME_H-M_ALT\n;\nP21/c\n;",
        "_space_group_name_Hall \"-P 2ybc\"",
        "_space_group_IT_number 14",
        "loop_ _symmetry_equiv_pos_as_xyz 'x, y, z' -X,1/2+Y,1/2-Z -x,-y,-z 'x,-y+0.5,z+0.5'",
        "loop_\n_space_group_symop_id\n_space_group_symop_operation_xyz\n1 x, y, z\n2 -x, y+1/2, -z+1/2\n3 -x, -y, -z\n4 x, -y-1/2, z-1/2",
        "_publ_author_name 'O'Neil, A.' # it's quoted\n_note 'never closed\n_symmetry_space_group_name_H-M P21/c"
      })
  void symmetryIsGivenInManyWays(String symmetry) {
    GeometryFile file = read(cif(symmetry, "5 6 7 90 100 90", "C1 0.1234(5) .2 0.3"));
    assertThat(file.symmetry().spaceGroup()).isEqualTo(14);
    assertThat(file.siteLabels()).containsExactly("C1", "C1", "C1", "C1");
    assertThat(file.structure().fractionalPositions().get(0).x()).isCloseTo(0.1234, within(1e-12));
  }

  @Test
  void theCellChoosesTheAxes() {
    String symbol = "_symmetry_space_group_name_H-M ";
    assertThat(read(cif(symbol + "R-3m", "4 4 4 50 50 50", "Bi 0 0 0")).structure().size())
        .isEqualTo(1);
    assertThat(read(cif(symbol + "R-3m", "4 4 9 90 90 120", "Bi 0 0 0")).structure().size())
        .isEqualTo(3);
    assertThat(
            SpaceGroup.ofHallNumber(
                    read(cif(symbol + "P21/m", "4 5 6 90 90 105", "C .1 .2 .4"))
                        .symmetry()
                        .hallNumber())
                .choice())
        .isEqualTo("c");
    assertThatThrownBy(() -> read(cif(symbol + "P63/mmc", "4 4 6 90 90 90", "C 0 0 0")))
        .hasMessage(
            "f:8:1: error[cif-symmetry]: the cell's edges and angles do not have the symmetry of this group");
  }

  @Test
  void anOpenOriginIsSettledByTheFormulaOrReported() {
    String group = "_symmetry_space_group_name_H-M 'F d -3 m'";
    GeometryFile guessed = read(cubic(group, "Si .125 .125 .125"));
    assertThat(guessed.structure().size()).isEqualTo(8);
    assertThat(guessed.warnings().get(0).message()).contains("choice 2 was taken, which gives Si8");
    GeometryFile settled =
        read(
            cubic(
                group + " _chemical_formula_sum Si _cell_formula_units_Z 16", "Si .125 .125 .125"));
    assertThat(settled.structure().size()).isEqualTo(16);
    assertThat(settled.warnings()).isEmpty();
  }

  @Test
  void roundedThirdsBecomeExact() {
    Structure zinc =
        read(cif("_space_group_IT_number 194", "2.7 2.7 4.9 90 90 120", "Zn 0.333 0.667 0.25"))
            .structure();
    assertThat(zinc.size()).isEqualTo(2);
    assertThat(zinc.fractionalPositions().get(0).x()).isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void labelsAndChargesGiveElementsAndKinds() {
    String p1 = "_space_group_IT_number 1";
    assertThat(kinds(read(cubic(p1, "Ca1 0 0 0 OW2 .5 0 0 Wat 0 .5 0 D3 0 0 .5 C12A .5 .5 0"))))
        .containsExactly("Ca", "O", "O", "H", "C");
    assertThat(kinds(read(cubic(p1 + " _chemical_formula_sum C", "CA 0 0 0"))))
        .containsExactly("C");
    assertThat(read(cubic(p1, "CA 0 0 0")).warnings().get(0).message())
        .startsWith("'CA' was read as Ca, but may be C");
    String typed =
        cubic(p1, "A Fe2+ 0 0 0 B Fe+3 .5 0 0 C O2- 0 .5 0")
            .replace("_label", "_label _atom_site_type_symbol");
    assertThat(kinds(read(typed))).containsExactly("Fe2+", "Fe3+", "O");
  }

  @Test
  void partialOccupancyIsRefusedByName() {
    String text =
        cubic("_space_group_IT_number 1", "Mg1 1.0 0 0 0\nFe2 0.25(1) .5 0 0")
            .replace("_label", "_label _atom_site_occupancy");
    assertThatThrownBy(() -> read(text))
        .hasMessage("f:11:1: error[partial-occupancy]: site 'Fe2' has the occupancy 0.25(1)");
  }

  @Test
  void missingHydrogenIsReported() {
    GeometryFile ice =
        read(cubic("_space_group_IT_number 1\n_chemical_formula_sum 'H2 O'", "O1 0 0 0"));
    assertThat(ice.warnings().get(0).toString())
        .isEqualTo(
            "f:9:1: warning[doubtful-geometry]: the atoms come to O, but the formula given is H2 O");
  }

  @Test
  void ofSeveralBlocksTheFirstStructureOrTheNamedOneIsRead() {
    String p1 = "_space_group_IT_number 1";
    String text =
        "data_global\n_journal_year 2001\n"
            + cubic(p1, "Na 0 0 0")
            + cubic(p1, "K 0 0 0").replace("data_test", "data_hot");
    assertThat(kinds(read(text))).containsExactly("Na");
    assertThat(read(text).warnings().get(0).message())
        .isEqualTo("2 blocks hold a structure (test, hot); the first was read");
    assertThat(kinds(CifReader.read(Input.of("f", text), "hot"))).containsExactly("K");
  }

  @Test
  void aLoopMayHaveAnyNumberOfColumns() {
    String tags = IntStream.range(0, 30_000).mapToObj(n -> " _t" + n).collect(Collectors.joining());
    assertThat(kinds(read(cubic("loop_" + tags + " ?".repeat(30_000), "C 0 0 0"))))
        .containsExactly("C");
  }

  @Test
  void syntaxErrorsNameTheirLine() {
    assertThatThrownBy(() -> read(cubic("_note\n;open", "C 0 0 0")))
        .hasMessageStartingWith("f:9:1: error[geometry-syntax]: this text field is never closed");
    assertThatThrownBy(() -> read(cubic("", "C 0 0 0\nN 0 .5\nO .5 0 0")))
        .hasMessageStartingWith(
            "f:11:1: error[geometry-syntax]: the loop of _atom_site_fract_x has 4 columns");
    assertThatThrownBy(
            () -> read(cubic("loop_ _symmetry_equiv_pos_as_xyz x,y,z -y,x,z", "C 0 0 0")))
        .hasMessageContaining("8:1: error[cif-symmetry]: these 2 operators form no space group");
  }
}
