package org.cryio.cli.mock;

import java.io.PrintStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.cryio.prediction.Prediction;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Prints the sections of a synthetic log in CRYSTAL's columns. */
final class Layout {
  private static final String MARK = " CRYIO MOCK: SYNTHETIC LOG, THESE NUMBERS ARE NOT PHYSICS";
  private static final String RULE = " " + "*".repeat(79);
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("'DATE' dd MM yyyy 'TIME' HH:mm:ss.S", Locale.ROOT);

  private final PrintStream out;
  private final long started = System.nanoTime();

  Layout(PrintStream out) {
    this.out = out;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }

  void print(String format, Object... values) {
    out.print(line(format, values));
    out.flush();
  }

  void banner(String title) {
    print(
        "%s\n *%31sCRYSTAL23%37s*\n *%22s%-55s*\n%s",
        RULE, "", "", "", "public : 0.0.0 - cryio mock", RULE);
    print(" EEEEEEEEEE STARTING  %s\n %s\n\n%s\n", now(), title, MARK);
  }

  void end() {
    timing("END");
    print("%s\n EEEEEEEEEE TERMINATION  %s", MARK, now());
  }

  void error(String routine, String text) {
    print(" ERROR **** %s **** %s", routine, text);
    timing("ERR");
  }

  void timing(String label) {
    double seconds = (System.nanoTime() - started) / 1e9;
    print(" %s %-11s TELAPSE%12.2f TCPU%12.2f", "T".repeat(30), label, seconds, seconds);
  }

  /** Prints a heading that ends in the dimensionality, then the cell and its atoms. */
  void geometry(String heading, Structure structure, List<Integer> firstEquivalents) {
    print("\n %s - DIMENSIONALITY OF THE SYSTEM%5d", heading, structure.dimensionality());
    print(" (NON PERIODIC DIRECTION: LATTICE PARAMETER FORMALLY SET TO 500)");
    cell(structure, firstEquivalents);
  }

  void cell(Structure structure, List<Integer> firstEquivalents) {
    int periodic = structure.dimensionality();
    if (periodic > 0) {
      CellParameters cell = CellParameters.of(structure.lattice());
      print("%s\n LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM", RULE);
      print(
          periodic == 3 ? " PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=%13.6f" : " PRIMITIVE CELL",
          structure.volume());
      print("         A              B              C           ALPHA      BETA       GAMMA");
      print(
          "%15.8f%15.8f%15.8f  %11.6f%11.6f%11.6f",
          cell.a(), cell.b(), cell.c(), cell.alpha(), cell.beta(), cell.gamma());
    }
    print(
        "%s\n ATOMS IN THE ASYMMETRIC UNIT%5d - ATOMS IN THE UNIT CELL:%5d",
        RULE, firstEquivalents.stream().distinct().count(), structure.size());
    print(
        "     ATOM%24s%20s%20s\n%s",
        periodic > 0 ? "X/A    " : "X(ANGSTROM)",
        periodic > 1 ? "Y/B    " : "Y(ANGSTROM)",
        periodic > 2 ? "Z/C    " : "Z(ANGSTROM)",
        RULE);
    Mat3 inverse = frame(structure).inverse();
    for (int i = 0; i < structure.size(); i++) {
      Atom atom = structure.atoms().get(i);
      print(
          "%7d %s%4d %-2s  %s",
          i + 1,
          firstEquivalents.get(i) == i ? "T" : "F",
          atom.conventionalNumber(),
          symbol(atom),
          row(atom.position().times(inverse)));
    }
    print("\n T = ATOM BELONGING TO THE ASYMMETRIC UNIT\n");
  }

  void operators(Structure structure, List<SymmetryOperation> cartesian) {
    print(" ****%5d SYMMOPS - TRANSLATORS IN FRACTIONAL UNITS", cartesian.size());
    print(" **** MATRICES AND TRANSLATORS IN THE CRYSTALLOGRAPHIC REFERENCE FRAME");
    print("   V INV                    ROTATION MATRICES                   TRANSLATORS");
    for (int i = 0; i < cartesian.size(); i++) {
      SymmetryOperation operation = cartesian.get(i).toFractional(frame(structure));
      StringBuilder numbers = new StringBuilder();
      for (Vec3 row :
          List.of(
              operation.rotation().a(),
              operation.rotation().b(),
              operation.rotation().c(),
              operation.translation())) {
        numbers.append(String.format(Locale.ROOT, "%6.2f%6.2f%6.2f", row.x(), row.y(), row.z()));
      }
      print("%4d%4d%s", i + 1, inverseOf(cartesian.get(i), cartesian) + 1, numbers);
    }
  }

  void cartesian(Structure structure) {
    if (structure.dimensionality() > 0) {
      Mat3 lattice = structure.lattice();
      print("\n DIRECT LATTICE VECTORS CARTESIAN COMPONENTS (ANGSTROM)");
      print("          X                    Y                    Z");
      print(" %s\n %s\n %s\n", row(lattice.a()), row(lattice.b()), row(lattice.c()));
    }
    print("\n CARTESIAN COORDINATES - PRIMITIVE CELL\n%s", RULE);
    print(" *      ATOM          X(ANGSTROM)         Y(ANGSTROM)         Z(ANGSTROM)\n%s", RULE);
    for (int i = 0; i < structure.size(); i++) {
      Atom atom = structure.atoms().get(i);
      print(
          "%5d%6d %-2s  %s", i + 1, atom.conventionalNumber(), symbol(atom), row(atom.position()));
    }
    print("");
  }

  /** Leaves out the counts that the deck does not settle, such as those of a built-in basis. */
  void counts(Prediction counts, boolean spin, boolean densityFunctional) {
    print(RULE);
    count("N. OF ATOMS PER CELL", counts.nAtoms());
    count("NUMBER OF SHELLS", counts.nShells());
    count("NUMBER OF AO", counts.nAo());
    count("N. OF ELECTRONS PER CELL", counts.nElectrons());
    count("N. OF SYMMETRY OPERATORS", counts.nSymops());
    print(
        "%s\n TYPE OF CALCULATION :  %s",
        RULE, spin ? "UNRESTRICTED OPEN SHELL" : "RESTRICTED CLOSED SHELL");
    print(" %s HAMILTONIAN\n", densityFunctional ? "KOHN-SHAM" : "HARTREE-FOCK");
  }

  private void count(String label, @Nullable Integer value) {
    if (value != null) {
      print(" %-24s%6d  AS THE DECK GIVES IT", label, value);
    }
  }

  private static int inverseOf(SymmetryOperation operation, List<SymmetryOperation> group) {
    for (int i = 0; i < group.size(); i++) {
      if (group.get(i).rotation().distance(operation.rotation().transpose()) < 1e-4) {
        return i;
      }
    }
    return 0;
  }

  /** CRYSTAL prints fractions along the vectors that repeat, and Å along the others. */
  private static Mat3 frame(Structure structure) {
    Mat3 lattice = structure.lattice();
    int periodic = structure.dimensionality();
    return new Mat3(
        periodic > 0 ? lattice.a() : Mat3.IDENTITY.a(),
        periodic > 1 ? lattice.b() : Mat3.IDENTITY.b(),
        periodic > 2 ? lattice.c() : Mat3.IDENTITY.c());
  }

  private static String row(Vec3 vector) {
    return String.format(Locale.ROOT, "%20.12E%20.12E%20.12E", vector.x(), vector.y(), vector.z());
  }

  private static String symbol(Atom atom) {
    return atom.atomicNumber() == 0 ? "XX" : Letters.upper(atom.symbol());
  }

  private static String now() {
    return CLOCK.format(LocalDateTime.now(ZoneId.systemDefault()));
  }
}
