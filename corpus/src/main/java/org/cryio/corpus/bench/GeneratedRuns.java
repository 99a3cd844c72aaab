package org.cryio.corpus.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.cryio.structure.Elements;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;

/**
 * Synthetic runs of cubic perovskites, in CRYSTAL's layout and with made-up numbers. Each has its
 * own cell, title and energy, and every tenth was killed.
 */
final class GeneratedRuns {
  private static final int[] LARGE_IONS = {20, 38, 12};
  private static final int[] SMALL_IONS = {22, 40, 14, 32};
  private static final String[] SITES = {
    "0 0 0", "0.5 0.5 0.5", "0.5 0.5 0", "0.5 0 0.5", "0 0.5 0.5"
  };
  private static final String RULE = " " + "*".repeat(79) + "\n";
  private static final int SHELLS = 5;
  private static final int RUNS_PER_PROJECT = 100;

  private final boolean whole;
  private final String operators;
  private final String body;
  private final String[] basisSets = new String[Elements.LAST];

  /** Whole runs have a deck, a scheduler file and a 100 kB log; the others only a short log. */
  GeneratedRuns(boolean whole) {
    this.whole = whole;
    Random random = new Random(1);
    operators = whole ? operators() : "";
    body = whole ? neighbours(random) + cycles(random) : "";
  }

  /** Writes run number {@code n} under a root, and returns its number of bytes. */
  long write(Path root, int n) throws IOException {
    Path folder =
        Files.createDirectories(root.resolve("project" + n / RUNS_PER_PROJECT + "/run" + n));
    int[] atoms = {
      LARGE_IONS[n % LARGE_IONS.length], SMALL_IONS[n / 3 % SMALL_IONS.length], 8, 8, 8
    };
    double edge = 3.7 + 2e-4 * (n / 12 % 4000);
    boolean killed = n % 10 == 9;
    long bytes =
        Files.size(Files.writeString(folder.resolve("job.out"), log(n, atoms, edge, killed)));
    if (whole) {
      String ending = killed ? "=>> PBS: job killed: walltime 3630 exceeded limit 3600\n" : "";
      bytes += Files.size(Files.writeString(folder.resolve("job.d12"), deck(n, atoms, edge)));
      bytes +=
          Files.size(Files.writeString(folder.resolve("job.e" + n), "job " + n + "\n" + ending));
    }
    return bytes;
  }

  private String deck(int n, int[] atoms, double edge) {
    StringBuilder deck =
        new StringBuilder(format("synthetic run %d\nCRYSTAL\n0 0 0\n221\n%.4f\n3\n", n, edge));
    StringBuilder sets = new StringBuilder();
    for (int i = 0; i < 3; i++) {
      deck.append(atoms[i]).append(' ').append(SITES[i]).append('\n');
      sets.append(basisSet(atoms[i]));
    }
    return deck + "END\n" + sets + "99 0\nEND\nSHRINK\n8 8\nFMIXING\n60\nMAXCYCLE\n100\nEND\n";
  }

  private String basisSet(int element) {
    if (basisSets[element] == null) {
      StringBuilder set = new StringBuilder(element + " " + SHELLS + "\n");
      int left = element;
      for (int shell = 0; shell < SHELLS; shell++) {
        int charge = Math.min(left, shell == 0 ? 2 : 10);
        left -= charge;
        set.append(format("0 %d 4 %d. 1.\n", shell == 0 ? 0 : 3, charge));
        for (int i = 0; i < 4; i++) {
          set.append(
              format("  %.6f %.6f\n", element * 900 / Math.pow(1.7, 4 * shell + i), 0.1 + 0.2 * i));
        }
      }
      basisSets[element] = set.toString();
    }
    return basisSets[element];
  }

  private String log(int n, int[] atoms, double edge, boolean killed) {
    String date = format("DATE 01 %02d %d TIME 12:00:00.0\n", 1 + n % 12, 2010 + n / 7 % 14);
    StringBuilder log = new StringBuilder(RULE);
    log.append(" *                               CRYSTAL23                                     *\n")
        .append(
            " *                      public : 1.0.1 - synthetic                             *\n")
        .append(
            RULE
                + " EEEEEEEEEE STARTING  "
                + date
                + " synthetic run "
                + n
                + "\n\n CRYSTAL CALCULATION\n\n")
        .append(" GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    3\n" + RULE)
        .append(" LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM\n")
        .append(
            format(
                " PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=%13.6f - DENSITY  4.000 g/cm^3\n",
                Math.pow(edge, 3)))
        .append("         A              B              C           ALPHA      BETA       GAMMA\n")
        .append(
            format("%1$15.8f%1$15.8f%1$15.8f    90.000000  90.000000  90.000000\n", edge) + RULE)
        .append(" ATOMS IN THE ASYMMETRIC UNIT    3 - ATOMS IN THE UNIT CELL:    5\n")
        .append("     ATOM                 X/A                 Y/B                 Z/C\n" + RULE);
    for (int i = 0; i < atoms.length; i++) {
      String symbol = Elements.symbol(atoms[i]).toUpperCase(Locale.ROOT);
      log.append(format("%7d %s%4d %-2s  ", i + 1, i < 3 ? "T" : "F", atoms[i], symbol));
      for (String coordinate : SITES[i].split(" ", -1)) {
        log.append(coordinate.equals("0") ? "  0.000000000000E+00" : " -5.000000000000E-01");
      }
      log.append('\n');
    }
    log.append("\n" + operators + RULE)
        .append(" N. OF ATOMS PER CELL         5  COULOMB OVERLAP TOL         (T1) 10**   -6\n")
        .append(" NUMBER OF SHELLS            25  COULOMB PENETRATION TOL     (T2) 10**   -6\n")
        .append(
            " N. OF SYMMETRY OPERATORS    48  POLE ORDER IN MONO ZONE                  4\n" + RULE)
        .append(" TYPE OF CALCULATION :  RESTRICTED CLOSED SHELL\n HARTREE-FOCK HAMILTONIAN\n\n")
        .append(body);
    if (!killed) {
      String energy = format("%.13E", -1000 - n * 1e-4);
      log.append("\n == SCF ENDED - CONVERGENCE ON ENERGY      E(AU) " + energy + " CYCLES  59\n\n")
          .append(" TOTAL ENERGY(HF)(AU)(  59) " + energy + " DE-1.0E-09 tst 1.0E-09 PX 1.0E-06\n")
          .append(" EEEEEEEEEE TERMINATION  " + date);
    }
    return log.toString();
  }

  private static String operators() {
    StringBuilder table =
        new StringBuilder(" ****   48 SYMMOPS - TRANSLATORS IN FRACTIONAL UNITS\n");
    table.append(" **** MATRICES AND TRANSLATORS IN THE CRYSTALLOGRAPHIC REFERENCE FRAME\n");
    table.append("   V INV                    ROTATION MATRICES                   TRANSLATORS\n");
    int number = 0;
    for (SymmetryOperation operation : SpaceGroup.ofNumber(221).operations()) {
      table.append(format("%1$4d%1$4d", ++number));
      for (int i = 0; i < 9; i++) {
        table.append(format("%6.2f", operation.rotation().get(i / 3, i % 3)));
      }
      table.append("  0.00  0.00  0.00\n");
    }
    return table + "\n";
  }

  private static String neighbours(Random random) {
    StringBuilder table = new StringBuilder(" NEIGHBORS OF THE NON-EQUIVALENT ATOMS\n");
    for (int row = 0; row < 550; row++) {
      table.append(" ".repeat(33));
      for (int i = 0; i < 3; i++) {
        table.append(
            format(
                "%5d O   %2d%2d%2d",
                3 + random.nextInt(3),
                random.nextInt(5) - 2,
                random.nextInt(5) - 2,
                random.nextInt(5) - 2));
      }
      table.append('\n');
    }
    return table + "\n";
  }

  private static String cycles(Random random) {
    StringBuilder text = new StringBuilder();
    for (int cycle = 0; cycle < 60; cycle++) {
      double change = random.nextDouble() * Math.pow(0.7, cycle);
      text.append(" CHARGE NORMALIZATION FACTOR   1.00000000\n TOTAL ATOMIC CHARGES:\n");
      random.doubles(5, 8, 20).forEach(charge -> text.append(format("%12.7f", charge)));
      text.append('\n');
      for (String step : "MOQGAD SHELLXN MONMO3 DIIS FDIK PDIG".split(" ", -1)) {
        double seconds = 10 * (cycle + random.nextDouble());
        text.append(
            format(
                " %s %-11s TELAPSE%12.2f TCPU%12.2f\n",
                "T".repeat(30), step, seconds, 0.97 * seconds));
      }
      text.append(
              format(
                  " CYC%4d ETOT(AU) %.12E DETOT %9.2E tst %9.2E PX %9.2E\n",
                  cycle, -1000 + change, -change, change / 3, change * 2))
          .append(" INSULATING STATE\n")
          .append(
              format(
                  " TOP OF VALENCE BANDS -    BAND     33; K   35; EIG %14.7E AU\n",
                  -0.2 - change / 9))
          .append(
              format(
                  " BOTTOM OF VIRTUAL BANDS - BAND     34; K    1; EIG %14.7E AU\n",
                  0.1 + change / 9));
    }
    return text.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
