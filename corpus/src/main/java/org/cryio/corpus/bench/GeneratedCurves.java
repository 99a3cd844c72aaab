package org.cryio.corpus.bench;

import java.util.Random;
import java.util.stream.IntStream;
import org.cryio.structure.Atom;
import org.cryio.structure.Vec3;

/** Files of the properties program, with made-up numbers. */
final class GeneratedCurves {
  private static final int BANDS = 20;
  private static final int PROJECTIONS = 6;
  private static final String FERMI = "# EFERMI (HARTREE)   -0.20000\n";

  private GeneratedCurves() {}

  static String band(int points) {
    Text text = new Text().put("# NKPT %5d NBND %5d NSPIN     1\n", points, BANDS);
    text.put("# NPANEL     1\n#      1   (0,0,0)/2\n# %6d   (1,0,1)/2\n", points);
    text.add("@ YAXIS LABEL \"E-EFERMI (HARTREE)\"\n");
    for (int k = 0; k < points; k++) {
      text.put(" %12.5E", (double) k / points).table(" %12.5E", BANDS, energies(k, k + 1));
    }
    return text.add(FERMI).toString();
  }

  static String doss(int points) {
    Random random = new Random(points);
    Text text = new Text().put("# NEPTS %5d NPROJ %5d NSPIN     1\n#\n", points, PROJECTIONS);
    text.add("@ XAXIS LABEL \"E-EFERMI (HARTREE)\"\n");
    text.add("@ YAXIS LABEL \"DENSITY OF STATES (STATES/HARTREE/CELL)\"\n");
    for (int i = 0; i < points; i++) {
      text.put("%12.4E", 1.5 * i / points - 0.75);
      text.table("%12.4E", PROJECTIONS, random.doubles(PROJECTIONS, 0, 40).toArray());
    }
    return text.add(FERMI).toString();
  }

  /** Returns a band structure, a density of states and a map of the charge density. */
  static String fort25(int points) {
    Random random = new Random(points);
    return new Text()
        .put("-%%-0BAND%5d%5d 0.00000E+00 1.00000E-02-2.00000E-01\n", BANDS, points)
        .add("-1.00000E+00 1.00000E+00\n    0    0    0    1    0    1\n")
        .table("%12.5E", 6, energies(0, points))
        .put("-%%-0DOSS    1%5d 0.00000E+00 1.00000E-03-2.00000E-01\n", points)
        .add(" 0.00000E+00-5.00000E-01\n    1   18    0    0    0    0\n")
        .table("%12.5E", 6, random.doubles(points, 0, 40).toArray())
        .put("-%%-0MAPN    3%5d 1.00000E-01 1.00000E-01 0.00000E+00\n", points)
        .table("%12.5E", 6, new double[] {0.2, 0, 0, 0, 0, 0})
        .put(" 0.00000E+00%12.5E 0.00000E+00       1   0\n", 0.1 * (points - 1))
        .table("%12.5E", 6, random.doubles(3L * points, 0, 2).toArray())
        .add("   8 O   0.000000000000E+00  0.000000000000E+00  0.000000000000E+00\n")
        .table("%20.12E", 3, new double[] {500, 0, 0, 0, 500, 0, 0, 0, 500})
        .toString();
  }

  static String populations(int atoms) {
    Text text =
        new Text().add("# Mulliken Populations:\n# NSPIN,NATOM\n").put("%10d %10d\n", 1, atoms);
    for (Atom atom : RockSalt.shaken(atoms).atoms()) {
      Vec3 at = atom.position();
      text.put("%10d %10d\n%10.3f%10.3f%10.3f\n", atom.atomicNumber(), 2, at.x(), at.y(), at.z())
          .add("    10.000     2.000     8.000\n         5\n")
          .add("     2.000     2.000     2.000     2.000     2.000\n");
    }
    return text.toString();
  }

  private static double[] energies(int fromPoint, int toPoint) {
    return IntStream.range(fromPoint * BANDS, toPoint * BANDS)
        .mapToDouble(i -> 0.1 * (i % BANDS) - 0.95 + 0.02 * Math.cos(i * 1e-3))
        .toArray();
  }
}
