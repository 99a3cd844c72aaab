package org.cryio.cli.mock;

import java.util.Arrays;
import java.util.Map;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Letters;

/**
 * What the mock has been told to do, through the environment.
 *
 * @param line what {@link Fault#PRINT} prints
 * @param cycles that an SCF needs from scratch; from a guess it needs half
 * @param points that an optimisation needs from scratch; from a guess it needs half
 * @param delayMillis for each cycle
 */
record Behaviour(Fault fault, String line, int cycles, int points, long delayMillis) {
  /**
   * The ways to go wrong. The first four strike in the first SCF, or at an optimisation's third
   * point.
   */
  enum Fault {
    PRINT,
    CRASH,
    STALL,
    MEMORY,
    SCF,
    GEOMETRY,
    NO_ENERGY,
    BAD_ENERGY,
    NO_SYMMETRY,
    WRONG_SYMMETRY,
    BAD_STEP,
    NONE;

    String word() {
      return Letters.lower(name()).replace('_', '-');
    }
  }

  static Behaviour of(Map<String, String> environment) {
    String[] told = environment.getOrDefault("CRYIO_MOCK_FAIL", "").split(":", 2);
    Fault fault =
        Arrays.stream(Fault.values())
            .filter(known -> known.word().equals(told[0].isEmpty() ? "none" : told[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "CRYIO_MOCK_FAIL must be one of "
                            + Arrays.stream(Fault.values()).map(Fault::word).toList()));
    return new Behaviour(
        fault,
        told.length > 1 ? told[1] : "",
        (int) number(environment, "CRYIO_MOCK_CYCLES", 8),
        (int) number(environment, "CRYIO_MOCK_POINTS", 5),
        Math.round(1000 * number(environment, "CRYIO_MOCK_DELAY", 0)));
  }

  private static double number(Map<String, String> environment, String variable, double fallback) {
    String text = environment.getOrDefault(variable, "");
    double value = text.isEmpty() ? fallback : Fortran.real(text);
    if (Double.isNaN(value) || value < 0) {
      throw new IllegalArgumentException(variable + " must be a number, not '" + text + "'");
    }
    return value;
  }
}
