package org.cryio.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.cryio.validation.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFilesValidationTest {
  private static final String CELL = "3 1 1;4 0 0;0 4 0;0 0 5;";
  private static final String IDENTITY = "1 0 0;0 1 0;0 0 1;0 0 0;";

  private static Report validate(FileKind kind, String lines) {
    return Validator.validate(Input.of("f", lines.replace(';', '\n')), kind, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BASIS|8 2;1 0 3 0. 0.;1 1 3 0. 0.;|1:1: warning[empty-shells]: every shell charge of O is 0",
        "BASIS|3 1;0 0 1 3. 1.;.5 1;|2:1: error[shell-charge]: this s shell of Li is given 3 electrons",
        "BASIS|1 1;0 0 1 1. 1.;.03 1;|3:1: warning[diffuse-exponent]: the exponent 0.03 of H",
        "BASIS|1 2;0 0 1 1. 1.;.5 1;0 4 1 0. 1.;.5 1;|1:1: warning[shell-gap]: H has f shells and no p shell",
        "BASIS|206 1;HAYWSC;0 1 1 4. 1.;.5 1 1;|2:1: warning[doubtful-ecp]: the manual lists no HAYWSC potential for C",
        "BASIS|56 1;1 0 3 2. 0.;|2:1: error[no-built-in-shell]: Pople's shells end at xenon",
        "GUI|"
            + CELL
            + "2;"
            + IDENTITY
            + "0 0 1;0 1 0;1 0 0;0 0 0;1;3 0 0 0;|10:1: error[operators-misfit]: operator 2",
        "GUI|"
            + CELL
            + "2;"
            + IDENTITY
            + "0 -1 0;1 0 0;0 0 1;0 0 0;1;3 0 0 0;|5:1: error[operators-misfit]: the 2 operators form no group",
        "GUI|"
            + CELL
            + "1;"
            + IDENTITY
            + "2;3 0 0 0;9 3.9 0 0;|12:1: error[atoms-too-close]: atom 1 (Li) and atom 2 (F) are only 0.100 Å apart",
        "GUI|" + CELL + "2000000000;" + IDENTITY + "|5:1: error[too-large]",
        "XYZ|2;pair;O 0 0 0;H 0 0 0.6;|4:1: warning[short-distance]",
        "D3|DOSS;0 100 1 8 1 12 0;END;|1:1: warning[missing-keyword]: DOSS needs an earlier NEWK",
        "D3|NEWK;4 4;1 0;BAND;t;1 2 20 1 8 1 0;0 0 0 1 0 0;DOSS;0 100 1 8 1 12 0;END;|8:1: warning[keyword-order]: DOSS comes after BAND",
        "D3|NEWK;4 4;1 0;DOSS;0 100 9 8 1 12 0;END;|5:7: warning[empty-range]: DOSS runs from 9 down to 8",
        "D3|PPAN;RDFMWF;END;|2:1: warning[keyword-order]: RDFMWF must be the first keyword"
      })
  void oneMistakeGivesOneMessage(FileKind kind, String lines, String start) {
    assertThat(validate(kind, lines).diagnostics())
        .map(Diagnostic::toString)
        .singleElement()
        .asString()
        .startsWith("f:" + start);
  }

  @Test
  void aFileWithDamagedFirstLinesIsStillKnownForWhatItIs() {
    String geometry = CELL.replace("3 1 1", "3 l 1") + "1;" + IDENTITY + "1;3 0 0 0;";

    assertThat(damagedKind(geometry)).isEqualTo(FileKind.GUI);
    assertThat(damagedKind("8;1 0 3 2. 0.;1 1 3 6. 0.;")).isEqualTo(FileKind.BASIS);
    assertThat(damagedKind("x y z;" + "1 2 3;".repeat(20))).isNull();
  }

  private static FileKind damagedKind(String lines) {
    return DamagedFiles.kind(Input.of("f", lines.replace(';', '\n')).head());
  }

  @Test
  void aGeometryFileIsSummarised() {
    Report report =
        validate(FileKind.GUI, CELL + "2;" + IDENTITY + "-1 0 0;0 -1 0;0 0 -1;0 0 0;1;3 0 0 1;");

    assertThat(report.diagnostics()).isEmpty();
    assertThat(
            List.of(
                report.predicted().formula(),
                report.predicted().nSymops(),
                report.predicted().spaceGroup()))
        .isEqualTo(List.of("Li2", 2, 2));
  }

  @Test
  void aDeckInMemoryIsHeldAgainstItsFort34() {
    String deck =
        "t;EXTERNAL;END;3 2;1 0 3 2. 0.;1 1 3 1. 0.;99 0;END;SHRINK;2 2;END;".replace(';', '\n');
    String geometry = (CELL + "1;" + IDENTITY + "1;11 0 0 0;").replace(';', '\n');

    assertThat(Validator.inMemory("INPUT", deck, "fort.34", geometry, null).diagnostics())
        .map(Diagnostic::toString)
        .containsExactly("INPUT:2:1: error[no-basis-set]: there is no basis set for Na (11)");
  }
}
