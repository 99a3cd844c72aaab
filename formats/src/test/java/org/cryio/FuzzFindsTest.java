package org.cryio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.cryio.convert.Conversion;
import org.cryio.convert.Format;
import org.cryio.geometry.GeometryFile;
import org.cryio.output.LogLine;
import org.cryio.run.Run;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Letters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code corpus/fuzz} found, each as the least input that shows it. */
class FuzzFindsTest {
  private static Document read(String text) {
    return Cryio.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "file", ReadOptions.DEFAULTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "title\n\u0001\n", "title\n,\n"})
  void aFileWithoutASecondLineOfWordsIsOfNoKnownFormat(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("error[unknown-format]");
  }

  @Test
  void aChangeOfCaseLengthensNoLetter() {
    assertThat(Letters.upper("guessp ß é")).isEqualTo("GUESSP ß É");
    assertThat(Letters.lower("DIIS İ É")).isEqualTo("diis i é");
  }

  @Test
  void aCifWithAVanishingEdgeHasNoCell() {
    String cif =
        """
        data_thin
        _cell_length_a 1e-9
        _cell_length_b 4
        _cell_length_c 4
        loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
        Ne 0 0 0
        """;

    assertThatThrownBy(() -> read(cif))
        .hasMessageContaining(":2:1: error[flat-cell]: these edges and angles make no cell");
  }

  @Test
  void aCifOfCountlessTagsIsRefusedBeforeItFillsTheHeap() {
    assertThatThrownBy(() -> read("data_many\n" + "_cell_length_a 4\n".repeat(200_000)))
        .hasMessageContaining(":166667:1: error[too-large]: more than 1000000 values");
  }

  @Test
  void aLogsNearlyFlatVectorsGiveWayToItsCellParameters() {
    Run run =
        (Run)
            read(
                """
                 *                               CRYSTAL23                                     *
                 EEEEEEEEEE STARTING  DATE 01 02 2024 TIME 10:00:00.0
                 synthetic

                 GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    3
                 LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM
                 PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=    27.000000 - DENSITY  1.000 g/cm^3
                         A              B              C           ALPHA      BETA       GAMMA
                     3.00000000     3.00000000     3.00000000    90.000000  90.000000  90.000000
                 ATOMS IN THE ASYMMETRIC UNIT    1 - ATOMS IN THE UNIT CELL:    1
                     ATOM                 X/A                 Y/B                 Z/C
                      1 T  10 NE    0.000000000000E+00  0.000000000000E+00  0.000000000000E+00

                 DIRECT LATTICE VECTORS CARTESIAN COMPONENTS (ANGSTROM)
                          X                    Y                    Z
                   0.300000000000E+01   0.000000000000E+00   0.000000000000E+00
                   0.000000000000E+00   0.300000000000E+01   0.000000000000E+00
                   0.000000000000E+00   0.300000000000E+01   0.100000000000E-08

                """);

    assertThat(run.structure().volume()).isEqualTo(27);
    assertThat(run.log().results().parserWarnings())
        .extracting(LogLine::text)
        .anyMatch(text -> text.contains("they span no volume"));
  }

  @ParameterizedTest
  @EnumSource(names = {"GUI", "CIF", "POSCAR", "XYZ"})
  void aCellTooLargeToBeReadBackIsNotWritten(Format format) {
    Document huge = read("1\nLattice=\"9e8 9e8 0 0 9e8 0 0 0 9e8\"\nNe 0 0 0\n");

    assertThatThrownBy(() -> Conversion.to(format).apply(huge))
        .hasMessageContaining(
            "error[cannot-convert]: a lattice vector or a position is longer than 1000000 Å");
  }

  @ParameterizedTest
  @EnumSource(names = {"GUI", "CIF", "POSCAR", "XYZ"})
  void aStructureWithoutAtomsIsNotWritten(Format format) {
    Document empty =
        GeometryFile.of(
            new Structure(Mat3.diagonal(3, 3, 3), Periodicity.CRYSTAL, List.of()), null);

    assertThatThrownBy(() -> Conversion.to(format).apply(empty))
        .hasMessageContaining("error[cannot-convert]: the structure has no atoms");
  }
}
