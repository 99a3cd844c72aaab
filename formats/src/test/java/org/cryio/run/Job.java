package org.cryio.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The files of a synthetic job in CRYSTAL's layout: two atoms in a cube. The numbers are made up.
 *
 * @param edge of the cube, in Å
 * @param energy of the first SCF, in hartree; each optimisation point is 0.001 lower
 */
record Job(String title, double edge, double energy) {
  static final Job SALT = new Job("synthetic salt", 3.0, -100.125);
  static final Job OTHER = new Job("synthetic other", 3.5, -100.5);
  static final String BASIS = "3 2\n1 0 3 2. 0.\n1 1 3 1. 0.\n1 1\n1 0 3 1. 0.\n99 0\nEND\n";
  static final String END =
      """
       TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT END         TELAPSE        2.00 TCPU        1.90
       EEEEEEEEEE TERMINATION  DATE 02 03 2021 TIME 10:00:02.0
      """;
  private static final String RULE = " " + "*".repeat(79) + "\n";

  static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(UTF_8));
  }

  static Path write(Path folder, String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  String deck() {
    return deck("", "");
  }

  String deck(String geometryKeywords, String scfKeywords) {
    return format(
        "%s\nCRYSTAL\n0 0 0\n221\n%.4f\n2\n3 0 0 0\n1 0.5 0.5 0.5\n%sEND\n%sSHRINK\n4 4\n%sEND\n",
        title, edge, geometryKeywords, BASIS, scfKeywords);
  }

  String externalDeck(String geometryKeywords) {
    return title + "\nEXTERNAL\n" + geometryKeywords + "END\n" + BASIS + "SHRINK\n4 4\nEND\n";
  }

  private static String banner() {
    return RULE
        + " *                               CRYSTAL17                                     *\n"
        + " *                      public : 1.0.2 - synthetic                             *\n"
        + RULE
        + " EEEEEEEEEE STARTING  DATE 02 03 2021 TIME 10:00:00.0\n";
  }

  private double edgeAt(int point) {
    return edge + 0.01 * (point - 1);
  }

  double energyAt(int point) {
    return energy - 0.001 * (point - 1);
  }

  private String geometry(int point) {
    double a = edgeAt(point);
    return RULE
        + " LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM\n"
        + format(
            " PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=%13.6f - DENSITY  0.490 g/cm^3\n",
            a * a * a)
        + "         A              B              C           ALPHA      BETA       GAMMA \n"
        + format("%15.8f%15.8f%15.8f    90.000000  90.000000  90.000000\n", a, a, a)
        + RULE
        + " ATOMS IN THE ASYMMETRIC UNIT    2 - ATOMS IN THE UNIT CELL:    2\n"
        + "     ATOM                 X/A                 Y/B                 Z/C    \n"
        + RULE
        + "      1 T   3 LI    0.000000000000E+00  0.000000000000E+00  0.000000000000E+00\n"
        + "      2 T   1 H    -5.000000000000E-01 -5.000000000000E-01 -5.000000000000E-01\n\n"
        + " T = ATOM BELONGING TO THE ASYMMETRIC UNIT\n";
  }

  private static String counts() {
    return " N. OF ATOMS PER CELL         2 COULOMB OVERLAP TOL          (T1) 10**   -6\n"
        + " NUMBER OF SHELLS             3 COULOMB PENETRATION TOL      (T2) 10**   -6\n"
        + " NUMBER OF AO                 6 EXCHANGE OVERLAP TOL         (T3) 10**   -6\n"
        + " N. OF ELECTRONS PER CELL     4 EXCHANGE PSEUDO OVP (F(G))   (T4) 10**   -6\n"
        + " CORE ELECTRONS PER CELL      2 EXCHANGE PSEUDO OVP (P(G))   (T5) 10**  -12\n"
        + " N. OF SYMMETRY OPERATORS     1 POLE ORDER IN MONO ZONE                   4\n"
        + RULE;
  }

  /** Returns a log that stops in its first SCF. */
  String cut() {
    return banner()
        + " "
        + title
        + "\n\n CRYSTAL CALCULATION\n\n"
        + " GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    3\n"
        + " (NON PERIODIC DIRECTION: LATTICE PARAMETER FORMALLY SET TO 500)\n"
        + geometry(1)
        + "\n ****   1 SYMMOPS - TRANSLATORS IN FRACTIONAL UNITS\n"
        + " **** MATRICES AND TRANSLATORS IN THE CRYSTALLOGRAPHIC REFERENCE FRAME\n"
        + " V INV                    ROTATION MATRICES                   TRANSLATORS\n"
        + "   1   1  1.00  0.00  0.00  0.00  1.00  0.00  0.00  0.00  1.00  0.00  0.00  0.00\n\n"
        + RULE
        + counts()
        + " TYPE OF CALCULATION :  RESTRICTED CLOSED SHELL\n HARTREE-FOCK HAMILTONIAN\n\n"
        + " SHRINK. FACT.(MONKH.)    4  4  4  NUMBER OF K POINTS IN THE IBZ     10\n"
        + format(
            " CYC   0 ETOT(AU) %19.12E DETOT -1.00E+02 tst  0.00E+00 PX  1.00E+00\n", energy + 1);
  }

  private String scf(String how) {
    return cut()
        + format("\n == SCF ENDED - %-26s E(AU) %20.13E CYCLES   1\n\n", how, energy)
        + format(" TOTAL ENERGY(HF)(AU)(   1) %20.13E DE-1.0E-08 tst 1.0E-09 PX 1.0E-05\n", energy);
  }

  String finished() {
    return scf("CONVERGENCE ON ENERGY") + END;
  }

  String unconverged() {
    return scf("TOO MANY CYCLES") + END;
  }

  /** Returns the log of an optimisation that stops after so many points. */
  String optimising(int points) {
    String opening = " CELL OPTIMIZATION - POINT    1\n CYC   0";
    StringBuilder log =
        new StringBuilder(scf("CONVERGENCE ON ENERGY").replace(" CYC   0", opening));
    for (int point = 2; point <= points; point++) {
      log.append(format("\n CELL OPTIMIZATION - POINT%5d\n", point)).append(geometry(point));
      log.append(
          format(
              "\n TOTAL ENERGY(HF)(AU)(   4) %20.13E     DE (AU)   -1.000E-03\n", energyAt(point)));
    }
    return log.toString();
  }

  String optimised(int points) {
    return optimising(points)
        + format(
            "\n * OPT END - CONVERGED * E(AU): %20.12E  POINTS%5d *\n\n", energyAt(points), points)
        + " FINAL OPTIMIZED GEOMETRY - DIMENSIONALITY OF THE SYSTEM      3\n"
        + geometry(points)
        + END;
  }

  static String external(String log) {
    return log.replace(
        " CRYSTAL CALCULATION\n", " GEOMETRY INPUT FROM EXTERNAL FILE (FORTRAN UNIT 34)\n");
  }

  /** Returns the fort.34 of a point, with its energy as a step file has it. */
  String step(int point) {
    return fort34(point)
        .replaceFirst("\n", format(" E %20.13E DE-1.0E-08(  4)\n", energyAt(point)));
  }

  String fort34(int point) {
    double a = edgeAt(point);
    return format(
        "3 1 6\n%1$.8f 0 0\n0 %1$.8f 0\n0 0 %1$.8f\n1\n1 0 0\n0 1 0\n0 0 1\n0 0 0\n2\n3 0 0 0\n1 %2$.8f %2$.8f %2$.8f\n1 1\n",
        a, a / 2);
  }

  /** Returns the start of a fort.9. */
  byte[] wavefunction() {
    ByteBuffer bytes = ByteBuffer.allocate(2048).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(12).putInt(200).putInt(50).putInt(500).putInt(12).putInt(1600).putDouble(Math.PI);
    return bytes.putDouble(64, energy).array();
  }

  String propertiesLog() {
    return banner()
        + "\n"
        + RULE
        + " "
        + title
        + "\n"
        + " CRYSTAL - PROPERTIES - TYPE OF CALCULATION :  RESTRICTED CLOSED SHELL\n"
        + RULE
        + counts()
        + format(" TOTAL ENERGY %20.13E  CONVERGENCE ON ENER       -1.000E-08\n", energy)
        + END;
  }
}
