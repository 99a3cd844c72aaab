package org.cryio.corpus.bench;

import java.util.List;
import java.util.Random;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;

/** Decks without a mistake, with made-up basis sets of a usual length. */
public final class GeneratedDecks {
  /** The records down to the cell, its lengths in Å, what follows them, and the atoms. */
  private record Model(String group, List<Double> lengths, String angle, List<String> atoms) {}

  private static final List<Model> MODELS =
      List.of(
          crystal(225, List.of(4.21), "", "12 0 0 0", "8 0.5 0.5 0.5"),
          crystal(227, List.of(5.43), "", "14 0.125 0.125 0.125"),
          crystal(221, List.of(3.9), "", "20 0 0 0", "22 0.5 0.5 0.5", "8 0.5 0.5 0"),
          crystal(136, List.of(4.59, 2.96), "", "22 0 0 0", "8 0.305 0.305 0"),
          crystal(167, List.of(4.76, 12.99), "", "13 0 0 0.352", "8 0.306 0 0.25"),
          crystal(154, List.of(4.92, 5.41), "", "14 0.47 0 0.666666666667", "8 0.414 0.267 0.785"),
          crystal(
              62,
              List.of(5.44, 7.64, 5.38),
              "",
              "20 0.036 0.25 0.993",
              "22 0 0 0.5",
              "8 0.484 0.25 0.071",
              "8 0.289 0.037 0.711"),
          crystal(
              14,
              List.of(5.15, 5.21, 5.32),
              " 99.2",
              "22 0.275 0.04 0.208",
              "8 0.07 0.332 0.345",
              "8 0.45 0.757 0.479"),
          new Model("SLAB\n80", List.of(2.46), "", List.of("6 0.333333333333 0.666666666667 0")),
          new Model(
              "MOLECULE\n1",
              List.of(),
              "",
              List.of("8 0 0 0.119", "1 0 0.763 -0.477", "1 0 -0.763 -0.477")));

  private static final List<String> TASKS =
      List.of(
          "",
          "OPTGEOM\nATOMONLY\nMAXCYCLE\n200\nENDOPT\n",
          "FREQCALC\nINTENS\nINTCPHF\nEND\nEND\n");

  private static final List<String> METHODS =
      List.of(
          "",
          "DFT\nPBE0\nXLGRID\nEND\n",
          "DFT\nB3LYP-D3\nEND\n",
          "DFT\nEXCHANGE\nPBE\nCORRELAT\nPBE\nEND\n");

  private GeneratedDecks() {}

  /** Returns deck number {@code n} of a series that varies the system, cell, task and method. */
  public static String ordinary(int n) {
    Random random = new Random(31L * n);
    Model model = MODELS.get(n % MODELS.size());
    boolean periodic = !model.lengths().isEmpty();
    Text deck = new Text().put("synthetic deck %d\n%s\n", n, model.group());
    model.lengths().forEach(length -> deck.put("%.6f ", length * random.nextDouble(0.98, 1.02)));
    deck.add(periodic ? model.angle() + "\n" : "").add(model.atoms().size() + "\n");
    model.atoms().forEach(atom -> deck.add(atom + "\n"));
    if (n % 7 == 6 && model.lengths().size() > 1) {
      deck.add("SUPERCEL\n2 0 0\n0 2 0\n0 0 2\n");
    }
    deck.add(TASKS.get(n % TASKS.size()) + "END\n");
    model.atoms().stream()
        .map(atom -> Integer.parseInt(atom.substring(0, atom.indexOf(' '))))
        .distinct()
        .forEach(element -> deck.add(basisSet(element, random)));
    return deck.add("99 0\nEND\n" + METHODS.get(random.nextInt(METHODS.size())))
        .add(periodic ? "SHRINK\n8 8\n" : "")
        .put("TOLINTEG\n8 8 8 8 16\nFMIXING\n%d\nMAXCYCLE\n100\nPPAN\nEND\n", 30 + n % 50)
        .toString();
  }

  /** Returns a deck that lists so many atoms, and a spin for each. */
  static String large(int atoms) {
    Structure box = RockSalt.shaken(atoms);
    double edge = RockSalt.edge(box);
    Text deck =
        new Text()
            .put("synthetic\nCRYSTAL\n0 0 0\n1\n%1$f %1$f %1$f 90 90 90\n%2$d\n", edge, atoms);
    for (Atom atom : box.atoms()) {
      Vec3 at = atom.position().times(1 / edge);
      deck.put("%d %.10f %.10f %.10f\n", atom.atomicNumber(), at.x(), at.y(), at.z());
    }
    Random random = new Random(1);
    deck.add("END\n" + basisSet(12, random) + basisSet(8, random));
    deck.put("99 0\nEND\nUHF\nSHRINK\n1 1\nATOMSPIN\n%d\n", atoms);
    for (int label = 1; label <= atoms; label++) {
      deck.add(label + (label % 2 == 0 ? " 1\n" : " -1\n"));
    }
    return deck.add("END\n").toString();
  }

  /** Returns a file of so many basis sets. */
  static String library(int sets) {
    Random random = new Random(sets);
    Text text = new Text();
    for (int i = 0; i < sets; i++) {
      text.add(basisSet(1 + i % 30, random));
    }
    return text.add("99 0\n").toString();
  }

  /** Fills the shells 1s 2s 2p 3s 3p 4s 3d of the neutral atom, then adds an empty s, p and d. */
  private static String basisSet(int element, Random random) {
    int[] types = {0, 0, 2, 0, 2, 0, 3};
    Text shells = new Text();
    int count = 0;
    for (int left = element; left > 0; count++) {
      int type = types[count];
      int charge = Math.min(left, type == 0 ? 2 : 4 * type - 2);
      left -= charge;
      int primitives = count == 0 ? 6 : 4;
      shells.put("0 %d %d %d.0 1.0\n", type, primitives, charge);
      for (int i = primitives; i > 0; i--) {
        double exponent = element * Math.pow(3, i) / Math.pow(2, count);
        shells.put("%18.9f %16.11f\n", exponent, random.nextDouble(0.01, 0.5));
      }
    }
    for (int type : new int[] {0, 2, 3}) {
      shells.put("0 %d 1 0.0 1.0\n%18.9f    1.00000000000\n", type, random.nextDouble(0.2, 0.3));
    }
    return element + " " + (count + 3) + "\n" + shells;
  }

  private static Model crystal(int group, List<Double> lengths, String angle, String... atoms) {
    return new Model("CRYSTAL\n0 0 0\n" + group, lengths, angle, List.of(atoms));
  }
}
