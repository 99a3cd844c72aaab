package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads Mulliken populations: from the tables that PPAN asks for, or else from the last cycle of a
 * converged SCF, where CRYSTAL calls them "total atomic charges".
 */
final class PopulationSection {
  /** The populations of a cell's atoms. */
  record Mulliken(
      @Nullable List<Double> electrons,
      @Nullable List<Double> charges,
      @Nullable List<Double> spins,
      @Nullable Double spinTotal) {
    static final Mulliken NONE = new Mulliken(null, null, null, null);
  }

  private record Table(int line, List<Integer> numbers, List<Double> values, double total) {}

  private static final int NUMBER_WIDTH = 4;

  private final Cursor in;
  private final Line line;
  private final Messages messages;
  private final Reference reference;

  /** The core charge of each element's pseudopotential; NaN if it has two that differ. */
  private final Map<Integer, Double> cores = new HashMap<>();

  private SavedRows cycleElectrons = new SavedRows(4);
  private SavedRows cycleSpins = new SavedRows(4);
  private SavedRows keptElectrons = new SavedRows(4);
  private SavedRows keptSpins = new SavedRows(4);
  private int keptGeometry = Reference.NONE;
  private int spinHeadingLine = -1;
  private @Nullable Table electrons;
  private @Nullable Table spins;
  private int tableGeometry = Reference.NONE;

  PopulationSection(Cursor in, Reference reference) {
    this.in = in;
    this.line = in.line;
    this.messages = in.line.messages;
    this.reference = reference;
  }

  void read(Heading heading) {
    if (reference.displaced) {
      return;
    }
    switch (heading) {
      case PSEUDOPOTENTIAL -> pseudopotential();
      case ATOMIC_CHARGES -> save(cycleElectrons);
      case ATOMIC_SPIN_POPULATIONS -> save(cycleSpins);
      case SPIN_DENSITY -> spinHeadingLine = line.peek() == 0 ? line.number : spinHeadingLine;
      default -> table();
    }
  }

  private void pseudopotential() {
    if (line.contains("NUCLEAR CHARGE")) {
      int element = line.integer() % 100;
      double core = line.after("CHARGE").real(3);
      Double other = cores.get(element);
      cores.put(element, other == null || other == core ? core : Double.NaN);
    }
  }

  private void save(SavedRows rows) {
    rows.clear();
    while (in.next()) {
      if (in.heading != null || !line.atNumber() || rows.size() > Limits.ATOMS) {
        in.pushBack();
        return;
      }
      rows.add(line);
    }
  }

  void keepLastCycle() {
    SavedRows spare = keptElectrons;
    keptElectrons = cycleElectrons;
    cycleElectrons = spare;
    spare = keptSpins;
    keptSpins = cycleSpins;
    cycleSpins = spare;
    cycleElectrons.clear();
    cycleSpins.clear();
    keptGeometry = reference.geometry;
  }

  private void table() {
    int number = line.number;
    boolean ofSpin = spinHeadingLine > 0;
    spinHeadingLine = -1;
    double total = line.real(6);
    List<Integer> numbers = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    in.skipTitles();
    while (in.nextIsRow() && values.size() <= Limits.ATOMS) {
      // A row that holds no label continues the orbitals of the atom above.
      if (line.first - line.start < 2 * NUMBER_WIDTH) {
        if (line.integer() != values.size() + 1) {
          throw line.unreadable("the row of atom " + (values.size() + 1) + " is missing");
        }
        numbers.add(conventionalNumber());
        values.add(line.real(3));
      }
    }
    Table table = new Table(number, numbers, values, total);
    if (ofSpin) {
      spins = table;
    } else {
      electrons = table;
      spins = null;
      tableGeometry = reference.geometry;
    }
  }

  /** Reads the 228 of "NI 228", and the 1014 of "SI1014". */
  private int conventionalNumber() {
    line.peek();
    int symbol = line.at;
    line.skipWord();
    if (line.at - symbol > NUMBER_WIDTH) {
      line.at -= NUMBER_WIDTH;
    }
    return line.integer();
  }

  Mulliken mulliken(@Nullable Structure structure, List<Integer> ghosts) {
    Table table = electrons;
    try {
      if (table != null && (structure == null || table.values.size() == structure.size())) {
        boolean stale = reference.energy != null && tableGeometry != reference.energyGeometry;
        Table spin = spins != null && spins.values.size() == table.values.size() ? spins : null;
        return stale
            ? Mulliken.NONE
            : new Mulliken(
                table.values,
                charges(table),
                spin == null ? null : spin.values,
                spin == null ? null : spin.total);
      } else if (table != null) {
        throw new Unreadable(table.line, "its rows are not the structure's atoms");
      }
      boolean usable = keptGeometry == reference.energyGeometry && keptElectrons.size() > 0;
      return structure != null && usable ? fromLastCycle(structure, ghosts) : Mulliken.NONE;
    } catch (Unreadable e) {
      messages.unreadable("Mulliken populations", e);
      return Mulliken.NONE;
    }
  }

  private Mulliken fromLastCycle(Structure structure, List<Integer> ghosts) {
    Set<Integer> ghostLabels = new HashSet<>(ghosts);
    List<Integer> numbers = new ArrayList<>(structure.size());
    for (Atom atom : structure.atoms()) {
      numbers.add(ghostLabels.contains(numbers.size() + 1) ? 0 : atom.conventionalNumber());
    }
    Line view = new Line(messages);
    List<Double> values = values(keptElectrons, view, numbers.size());
    List<Double> charges = charges(new Table(view.number, numbers, values, Double.NaN));
    if (keptSpins.size() == 0) {
      return new Mulliken(values, charges, null, null);
    }
    List<Double> spinValues = values(keptSpins, view, numbers.size());
    double total = 0;
    for (double spin : spinValues) {
      total += spin;
    }
    return new Mulliken(values, charges, spinValues, Math.rint(total * 1e4) / 1e4);
  }

  private static List<Double> values(SavedRows rows, Line view, int atoms) {
    List<Double> values = new ArrayList<>(atoms);
    for (int i = 0; i < rows.size(); i++) {
      rows.row(i, view);
      while (view.peek() != 0) {
        values.add(view.real());
      }
    }
    if (values.size() != atoms) {
      throw view.unreadable(values.size() + " are listed for " + atoms + " atoms");
    }
    return values;
  }

  private List<Double> charges(Table table) {
    Set<Integer> marked = new HashSet<>();
    for (int number : table.numbers) {
      if (hasPseudopotential(number)) {
        marked.add(number % 100);
      }
    }
    List<Double> charges = new ArrayList<>(table.values.size());
    for (int number : table.numbers) {
      int element = number % 100;
      // A built-in basis set can bring a pseudopotential that the atom's number does not show.
      boolean pseudo =
          hasPseudopotential(number) || (cores.containsKey(element) && !marked.contains(element));
      double nucleus = pseudo && element > 0 ? cores.getOrDefault(element, Double.NaN) : element;
      if (Double.isNaN(nucleus)) {
        messages.parserWarning(
            table.line, "the core charge of atomic number " + number + " is not known");
      }
      charges.add(Frames.tidy(nucleus - table.values.get(charges.size())));
    }
    return charges;
  }

  private static boolean hasPseudopotential(int conventionalNumber) {
    return conventionalNumber > 200 && conventionalNumber < 1000;
  }
}
