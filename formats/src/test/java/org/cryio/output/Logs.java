package org.cryio.output;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.cryio.output.internal.LogFormat;
import org.cryio.structure.Units;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;

/** Synthetic logs in CRYSTAL's layout. None of their numbers comes from a calculation. */
final class Logs {
  static final String OPTIMISATION = example("nio-optimisation.out");
  static final String FREQUENCIES = example("mgo-frequencies.out");
  static final Offset<Double> CLOSE = within(1e-6);
  static final ReadOptions EVERYTHING =
      ReadOptions.DEFAULTS.withTrajectory(true).withEigenvectors(true);

  static final String START =
      """
       *                               CRYSTAL14                                     *
       *                      public : 1.0.3 - synthetic                             *
       EEEEEEEEEE STARTING  DATE 01 02 2015 TIME 10:00:00.0
       a made-up run

      """;

  static final String END = " EEEEEEEEEE TERMINATION  DATE 01 02 2015 TIME 10:05:00.0\n";

  private Logs() {}

  static Log read(String text) {
    return LogFormat.read(Input.of("job.out", text), EVERYTHING);
  }

  /** Reads a finished run that consists of these parts. */
  static Log run(String... parts) {
    return read(START + String.join("", parts) + END);
  }

  static double eV(double hartree) {
    return hartree * Units.HARTREE;
  }

  static String before(String text, String mark) {
    return text.substring(0, text.indexOf(mark));
  }

  static int lineOf(String text, String mark) {
    return before(text, mark).split("\n", -1).length;
  }

  /** Returns an SCF of two cycles with these lines between them. */
  static String scf(String total, String between) {
    return " CYC   0 ETOT(AU) -1.000000000000E+01 DETOT -1.00E+01 tst  0.00E+00 PX  1.00E+00\n"
        + between
        + " CYC   1 ETOT(AU) -1.100000000000E+01 DETOT -1.00E+00 tst  1.00E-09 PX  1.00E-05\n"
        + " == SCF ENDED - CONVERGENCE ON ENERGY      E(AU) -1.1000000000000E+01 CYCLES   1\n"
        + (" TOTAL ENERGY(DFT)(AU)(  1) " + total + " DE-1.0E-09 tester 1.0E-09\n");
  }

  private static String example(String name) {
    try {
      return Files.readString(Path.of("..", "corpus", "examples", "logs", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
