package org.cryio.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cryio.text.internal.Resources;

/** Synthetic files in CRYSTAL's layouts, with made-up numbers. */
final class Samples {
  static final String HOSTILE = "<script>alert(1)</script> & \"'";

  private Samples() {}

  static String text(String name) {
    return Resources.text(Samples.class, name);
  }

  /** An optimisation followed by frequencies. */
  static String log(String title) {
    return text("head.out").replace("synthetic rock salt", title) + text("optimisation.out");
  }

  static String unconverged(String title) {
    String log = log(title);
    return log.substring(0, log.indexOf(" == SCF ENDED"))
        + " == SCF ENDED - TOO MANY CYCLES            E(AU) -2.7000100100000E+02 CYCLES   3\n"
        + " EEEEEEEEEE TERMINATION  DATE 02 03 2021 TIME 10:00:09.0\n";
  }

  static String mock() {
    return log("mock run").replaceFirst("\n", "\n CRYIO MOCK: SYNTHETIC LOG\n");
  }

  static String equationOfState() {
    return text("head.out") + text("eos.out");
  }

  /** Two phonon branches from Γ to X, at three points. */
  static String dispersion() {
    StringBuilder log =
        new StringBuilder(log("synthetic phonons").replaceFirst(" EEEEEEEEEE TERMINATION.*\n", ""));
    log.append("  PHONONS ALONG PATH:   1 NUMBER OF K POINTS:    3\n\n");
    log.append("  FROM K  (   0   0   0 ) TO K  (   1   0   1 ) WITH DENOMINATOR    2\n\n");
    log.append("  THE POSITION OF THE POINTS IS EXPRESSED IN UNITS OF DENOMINATOR    4\n\n");
    for (int k = 0; k < 3; k++) {
      log.append(
          String.format(
              Locale.ROOT,
              """
                DISPERSION K POINT NUMBER     %d COORD:  C(   %d   0   %d )    WEIGHT:    1.

                  MODES         EIGV          FREQUENCIES     IRREP
                           (HARTREE**2)   (CM**-1)     (THZ)
                  1-   3    0.1000E-05    %8.4f    1.0000  (  1)
                  4-   6    0.1000E-05    %8.4f    1.0000  (  1)

              """,
              k + 1,
              k,
              k,
              150.0 * k,
              400.0 + 20 * k));
    }
    return log.toString();
  }

  static Path write(Path folder, String name, String text) {
    try {
      Files.createDirectories(folder);
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
