package org.cryio.cli.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.cryio.structure.Elements;
import org.cryio.text.internal.Resources;

/**
 * A synthetic run of a metal oxide in a cube, with made-up numbers.
 *
 * @param edge in Å
 * @param relaxed the edge after optimisation; equal to {@code edge} for a single point
 * @param hartree the energy
 */
record Sample(String title, int metal, double edge, double relaxed, double hartree, int year) {
  static final Sample MGO = new Sample("magnesia", 12, 2.6, 2.6, -271.25, 2019);
  static final Sample RELAXING = new Sample("relaxing", 12, 2.7, 2.65432109, -271.5, 2020);
  static final Sample RELAXED = new Sample("relaxed", 12, 2.654321, 2.654321, -271.501, 2021);
  static final Sample ALO = new Sample("alumina", 13, 2.5, 2.5, -313.75, 2015);

  static final String MG_SET = "12 3\n1 0 3 2. 0.\n1 1 3 8. 0.\n1 1 3 2. 0.";
  static final String O_SET = "8 2\n1 0 3 2. 0.\n1 1 3 6. 0.";
  static final String WALLTIME = "=>> PBS: job killed: walltime 70 exceeded limit 60\n";

  static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Sample titled(String other) {
    return new Sample(other, metal, edge, relaxed, hartree, year);
  }

  /** Writes job.d12 and job.out, and returns the log. */
  Path writeTo(Path folder) {
    write(folder.resolve("job.d12"), deck());
    return write(folder.resolve("job.out"), log());
  }

  String deck() {
    String set = metal + " 3\n1 0 3 2. 0.\n1 1 3 8. 0.\n1 1 3 " + (metal - 10) + ". 0.";
    String optimise = relaxed == edge ? "" : "OPTGEOM\nENDOPT\n";
    return format(
        "%s\nCRYSTAL\n0 0 0\n1\n%s %2$s %2$s 90 90 90\n2\n%d 0 0 0\n8 0.5 0.5 0.5\n%sEND\n%s\n%s\n99 0\nEND\nSHRINK\n4 4\nEND\n",
        title, edge, metal, optimise, set, O_SET);
  }

  String log() {
    String optimisation =
        " CELL OPTIMIZATION - POINT    2\n"
            + geometry(relaxed)
            + format(
                "\n TOTAL ENERGY(HF)(AU)(   3) %.12E     DE (AU)   -1.000E-03\n", hartree - 0.001)
            + format("\n * OPT END - CONVERGED * E(AU):  %.12E  POINTS    2 *\n", hartree - 0.001)
            + "\n FINAL OPTIMIZED GEOMETRY - DIMENSIONALITY OF THE SYSTEM      3\n"
            + geometry(relaxed);
    return Resources.text(Sample.class, "sample.out")
        .replace("{year}", Integer.toString(year))
        .replace("{energy}", format("%.12E", hartree))
        .replace("{first}", geometry(edge))
        .replace("{opening}", relaxed == edge ? "" : " CELL OPTIMIZATION - POINT    1")
        .replace("{optimisation}", relaxed == edge ? "" : optimisation)
        .replace("{title}", title);
  }

  /** Returns the log of a run that started from another's wavefunction. */
  String logWithGuess() {
    String line = " INFORMATION **** GUESSP **** RESTART FROM A PREVIOUS RUN DENSITY MATRIX\n";
    return log().replace(" CYC   0", line + " CYC   0");
  }

  /** Returns the log as it was during the first SCF. */
  String startOfLog() {
    return log().substring(0, log().indexOf(" CYC   1"));
  }

  /** Returns bytes that start as a fort.9 does. */
  byte[] wavefunction(int size) {
    byte[] bytes = new byte[size];
    new Random(metal).nextBytes(bytes);
    ByteBuffer start = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    start.putInt(12).putInt(200).putInt(50).putInt(500).putInt(12).putInt(1600).putDouble(Math.PI);
    start.putDouble(64, hartree);
    return bytes;
  }

  private String geometry(double a) {
    return format(
        """
         LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM
         PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=%13.6f - DENSITY  3.000 g/cm^3
                 A              B              C           ALPHA      BETA       GAMMA
        %2$15.8f%2$15.8f%2$15.8f    90.000000  90.000000  90.000000
         *******************************************************************************
         ATOMS IN THE ASYMMETRIC UNIT    2 - ATOMS IN THE UNIT CELL:    2
             ATOM                 X/A                 Y/B                 Z/C
         *******************************************************************************
              1 T  %3$d %4$s    0.000000000000E+00  0.000000000000E+00  0.000000000000E+00
              2 T   8 O    -5.000000000000E-01 -5.000000000000E-01 -5.000000000000E-01
        """,
        a * a * a, a, metal, Elements.symbol(metal).toUpperCase(Locale.ROOT));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
