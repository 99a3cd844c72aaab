package org.cryio.parameters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.cryio.Cryio;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.cryio.validation.Report;
import org.cryio.validation.internal.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unusual decks that CRYSTAL runs, or may run. */
class HabitsTest {
  private static final String SALT =
      "salt;CRYSTAL;0 0 0;225;4.2;2;12 0 0 0;8 .5 .5 .5;BASISSET;STO-3G;SHRINK;4 4;END;";

  private static Document read(String text) {
    return Cryio.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", ReadOptions.DEFAULTS);
  }

  private static Report validate(String lines) {
    return Validator.validate(Input.of("f", lines.replace(';', '\n')), FileKind.D12, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SHRINK|NOBIPOL;SHRINK|11:1: warning[unknown-keyword]: 'NOBIPOL' is not a keyword that cryio knows; did you mean NOBIPOLA?",
        "SHRINK|NOPRINT;SHRINK|11:1: warning[wrong-block]: NOPRINT belongs in the basis block",
        "225;4.2|123;4.2 4.2 5 90 90 90|5:1: warning[cell-misread]",
        "SHRINK;4 4;END|END;8 4 8;END|11:1: warning[missing-shrink]",
        "8 .5 .5 .5;BASISSET;STO-3G|208 .5 .5 .5;END;12 2;1 0 3 2. 0.;1 1 3 8. 0.;208 2;BARTHE;0 1 1 8. 1.;.5 1 1;2 3 1 0. 1.;99 0;END|17:1: warning[no-built-in-shell]"
      })
  void whatIsNotKnownToStopARunIsOnlyWarnedOf(String from, String to, String warning) {
    Report report = validate(SALT.replace(from, to));

    assertThat(report.diagnostics())
        .map(Diagnostic::toString)
        .singleElement()
        .asString()
        .startsWith("f:" + warning);
    assertThat(report.valid()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"F M 3 M space group", "F M 3 M (225)", "F M 3 M   225"})
  void aNoteMayFollowASymbol(String line) {
    Report report = validate(SALT.replace("0 0 0;225", "1 0 0;" + line));

    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.predicted().spaceGroup()).isEqualTo(225);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "water;MOLECULE;1;1;8 0 0 0;EXTPRT;STOP;",
        "water;MOLECULE;1;1;8 0 0 0;EXTPRT;STOP;END;",
        "BAND;SLAB;1 6 60 1 20 1 0;0 0 0 3 0 0;END;",
        "NEWK;4 4;1 0;LOCALWF;PRINTPLO;0 0 0 8;END;1;2;50;COORDINA;0 0 0;1 0 0;1 1 0;END;END;"
      })
  void comesBackFromJsonAsItWas(String lines) {
    String text = lines.replace(';', '\n');

    assertThat(((DeckFile) read(Json.compact(read(text)))).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PPAN;", "NEWK  a finer mesh;4 4;1 0;END;"})
  void isKnownForAPropertiesDeck(String lines) {
    assertThat(read(lines.replace(';', '\n')).kind()).isEqualTo(FileKind.D3);
  }

  @Test
  void aSlipWithinAKeywordIsStillAnError() {
    assertThat(validate(SALT.replace("SHRINK", "NOBPOLA;SHRINK")).valid()).isFalse();
  }
}
