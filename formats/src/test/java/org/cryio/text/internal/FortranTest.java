package org.cryio.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FortranTest {
  @ParameterizedTest
  @CsvSource({
    "2., 2",
    ".25, 0.25",
    "-.023, -0.023",
    "0.12D+02, 12",
    "1.d-3, 0.001",
    "1.0-3, 0.001",
    "3.25+307, 3.25e307",
    "' +7 ', 7"
  })
  void readsEveryFormOfReal(String text, double value) {
    assertThat(Fortran.real(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", ".", "-", "*****", "NaN", "1.0E", "1.0E+", "O.5", "1 2", "1.2.3", "1e999", "1f", "0x10"
      })
  void anythingElseIsNotANumber(String text) {
    assertThat(Fortran.real(text)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "+", "2.", "1e3", "2147483648", "99999999999999999999"})
  void anIntegerHasOnlyDigitsAndFits(String text) {
    assertThat(Fortran.integer(text)).isEqualTo(Fortran.NO_INTEGER);
  }

  @Property(seed = "1", tries = 3000)
  void roundsExactlyAsJavaDoes(
      @ForAll long digits,
      @ForAll @IntRange(max = 999999) int decimals,
      @ForAll @IntRange(min = -40, max = 40) int exponent) {
    String text = digits + "." + decimals + "E" + exponent;
    assertThat(Fortran.real(text)).isEqualTo(Double.parseDouble(text));
  }
}
