package org.cryio.corpus.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;

/** Synthetic logs of optimisations that print every SCF cycle, in CRYSTAL's layout. */
final class GeneratedLogs {
  private static final String RULE = " " + "*".repeat(79) + "\n";
  private static final int CYCLES = 12;

  private final Text log = new Text();
  private final Random random;
  private final Structure box;
  private double seconds;

  private GeneratedLogs(int seed, int atoms) {
    random = new Random(seed);
    box = RockSalt.shaken(atoms);
  }

  /** Returns a run that converges after so many steps. */
  static String optimisation(int seed, int atoms, int steps) {
    GeneratedLogs run = new GeneratedLogs(seed, atoms);
    run.start(seed);
    double energy = -137.0 * atoms;
    for (int step = 1; step <= steps; step++) {
      energy -= 0.01 / step / step;
      run.step(step, energy, step == steps);
    }
    run.finish(steps, energy);
    return run.log.toString();
  }

  /** Writes one run of at least so many bytes, which takes millions of SCF cycles in a gigabyte. */
  static void writeLong(Path file, long bytes) throws IOException {
    String run = optimisation(0, 24, 1);
    int from = run.indexOf(" CYC   2 ETOT");
    String cycles = run.substring(from, run.indexOf(" CYC   9 ETOT"));
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(run, 0, from);
      for (long written = 0; written < bytes; written += cycles.length()) {
        out.write(cycles);
      }
      out.write(run.substring(from));
    }
  }

  private void start(int seed) {
    log.add(" CRYIO MOCK: SYNTHETIC LOG, THESE NUMBERS ARE NOT PHYSICS\n" + RULE)
        .add(" *                                  CRYSTAL23                                  *\n")
        .add(" *                         public : 1.0.1 - synthetic                          *\n")
        .add(RULE + " EEEEEEEEEE STARTING  DATE 14 03 2024 TIME 09:00:00.0\n")
        .add(" synthetic run " + seed + "\n\n CRYSTAL CALCULATION\n\n")
        .add(" GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    3\n");
    geometry();
    vectors();
    log.add(RULE)
        .put(
            " N. OF ATOMS PER CELL    %6d  COULOMB OVERLAP TOL         (T1) 10**   -7\n",
            box.size())
        .put(
            " NUMBER OF AO            %6d  EXCHANGE OVERLAP TOL        (T3) 10**   -7\n",
            8 * box.size())
        .add(" N. OF SYMMETRY OPERATORS     1  POLE ORDER IN MONO ZONE                  4\n")
        .add(RULE + " TYPE OF CALCULATION :  RESTRICTED CLOSED SHELL\n KOHN-SHAM HAMILTONIAN\n\n")
        .add(
            " (EXCHANGE)[CORRELATION] FUNCTIONAL:(PERDEW-BURKE-ERNZERHOF)[PERDEW-BURKE-ERNZERHOF]\n\n")
        .add(" NEIGHBORS OF THE NON-EQUIVALENT ATOMS\n");
    for (int row = 0; row < 12 * box.size(); row++) {
      log.add(" ".repeat(33));
      for (int i = 0; i < 3; i++) {
        log.put("%5d O   %2d 0%2d", 1 + random.nextInt(box.size()), i - 1, row % 3 - 1);
      }
      log.add("\n");
    }
    timing("INPUT");
  }

  private void step(int step, double energy, boolean last) {
    log.put("\n COORDINATE OPTIMIZATION - POINT %4d\n", step);
    if (step > 1) {
      geometry();
    }
    for (int cycle = 0; cycle <= CYCLES; cycle++) {
      cycle(cycle, energy);
    }
    log.put(
            "\n == SCF ENDED - CONVERGENCE ON ENERGY      E(AU) %.13E CYCLES %3d\n\n",
            energy, CYCLES)
        .put(" TOTAL ENERGY(DFT)(AU)(%3d) %.13E DE-4.0E-09 tester 1.5E-12\n\n", CYCLES, energy)
        .add(" CARTESIAN FORCES IN HARTREE/BOHR (ANALYTICAL)\n")
        .add("   ATOM                     X                   Y                   Z\n");
    for (int i = 0; i < box.size(); i++) {
      log.put("%4d%4d           ", i + 1, box.atoms().get(i).atomicNumber());
      log.table("%20.12E", 3, random.doubles(3, -1e-3, 1e-3).toArray());
    }
    log.add(
        "\n RESULTANT FORCE     0.000000000000E+00  0.000000000000E+00  0.000000000000E+00\n\n");
    for (String test :
        new String[] {"MAX GRADIENT", "RMS GRADIENT", "MAX DISPLAC.", "RMS DISPLAC."}) {
      log.put(
          " %s%14.6f  THRESHOLD              0.000450 CONVERGED %s\n",
          test, last ? 1e-4 : random.nextDouble(1e-3, 1e-2), last ? "YES" : "NO");
    }
    timing("OPTI");
  }

  private void cycle(int cycle, double energy) {
    double error = random.nextDouble(0.5, 1) * Math.pow(0.2, cycle);
    log.add(" CHARGE NORMALIZATION FACTOR   1.00000000\n TOTAL ATOMIC CHARGES:\n");
    log.table("%12.7f", 6, random.doubles(box.size(), 9.8, 10.2).toArray());
    timing("MOQGAD", "SHELLXN", "MONMO3");
    log.put(" NUMERICALLY INTEGRATED DENSITY %17.10f\n", 10 * box.size() + error);
    timing("NUMDFT");
    log.put(
        " CYC %3d ETOT(AU) %.12E DETOT %9.2E tst %9.2E PX %9.2E\n",
        cycle, energy + error, -error, error / 3, error * 2);
    timing("DIIS", "FDIK");
    log.add(" INSULATING STATE\n")
        .put(
            " TOP OF VALENCE BANDS -    BAND %6d; K    1; EIG %14.7E AU\n",
            5 * box.size(), -0.15 - error / 9)
        .put(
            " BOTTOM OF VIRTUAL BANDS - BAND %6d; K    1; EIG %14.7E AU\n",
            5 * box.size() + 1, 0.05)
        .put(" DIRECT ENERGY BAND GAP: %8.4f eV\n", 27.2114 * (0.2 + error / 9));
    timing("PDIG");
  }

  private void finish(int steps, double energy) {
    log.put("\n * OPT END - CONVERGED * E(AU):  %.12E  POINTS %4d *\n\n", energy, steps)
        .add("     ALPHA+BETA ELECTRONS\n")
        .put(" MULLIKEN POPULATION ANALYSIS - NO. OF ELECTRONS %11.6f\n\n", 10.0 * box.size())
        .add("  ATOM    Z CHARGE  A.O. POPULATION\n\n");
    for (int i = 0; i < box.size(); i++) {
      Atom atom = box.atoms().get(i);
      log.put(
          "%4d %-2s%4d 10.000%s\n", i + 1, symbol(atom), atom.atomicNumber(), "  1.250".repeat(8));
    }
    log.add("\n FINAL OPTIMIZED GEOMETRY - DIMENSIONALITY OF THE SYSTEM      3\n");
    geometry();
    vectors();
    timing("END");
    log.add(" EEEEEEEEEE TERMINATION  DATE 14 03 2024 TIME 21:00:00.0\n");
  }

  private void geometry() {
    double edge = RockSalt.edge(box);
    log.add(RULE + " LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM\n")
        .put(
            " PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=%13.6f - DENSITY  3.500 g/cm^3\n",
            Math.pow(edge, 3))
        .add("         A              B              C           ALPHA      BETA       GAMMA\n")
        .put("%1$15.8f%1$15.8f%1$15.8f    90.000000  90.000000  90.000000\n", edge)
        .put(
            "%s ATOMS IN THE ASYMMETRIC UNIT%2$5d - ATOMS IN THE UNIT CELL:%2$5d\n",
            RULE, box.size())
        .add("     ATOM                 X/A                 Y/B                 Z/C\n" + RULE);
    for (int i = 0; i < box.size(); i++) {
      Atom atom = box.atoms().get(i);
      Vec3 at = atom.position().times(1 / edge);
      log.put(
          "%7d T%4d %-2s  %20.12E%20.12E%20.12E\n",
          i + 1,
          atom.atomicNumber(),
          symbol(atom),
          at.x() - 0.5,
          at.y() - 0.5,
          at.z() - 0.5 + random.nextDouble(1e-3));
    }
    log.add("\n T = ATOM BELONGING TO THE ASYMMETRIC UNIT\n\n");
  }

  private void vectors() {
    double edge = RockSalt.edge(box);
    log.add(" DIRECT LATTICE VECTORS CARTESIAN COMPONENTS (ANGSTROM)\n")
        .add("          X                    Y                    Z\n")
        .table("%21.12E", 3, new double[] {edge, 0, 0, 0, edge, 0, 0, 0, edge})
        .add("\n");
  }

  private void timing(String... stages) {
    for (String stage : stages) {
      seconds += random.nextDouble();
      log.put(
          " %s %-11s TELAPSE%12.2f TCPU%12.2f\n", "T".repeat(30), stage, seconds, 0.97 * seconds);
    }
  }

  private static String symbol(Atom atom) {
    return atom.atomicNumber() == 12 ? "MG" : "O";
  }
}
