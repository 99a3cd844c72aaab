package org.cryio.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.text.JsonForm;

/**
 * Every atom of a cell, in the order of the file that it came from.
 *
 * @param lattice the cell's vectors as rows, in Å; one that does not repeat is only a placeholder
 * @param pbc which vectors repeat
 * @param atoms with cartesian positions
 */
public record Structure(Mat3 lattice, Periodicity pbc, List<Atom> atoms) implements JsonForm {
  /** The length, in Å, that CRYSTAL gives to a vector that does not repeat. */
  public static final double NON_PERIODIC_LENGTH = 500;

  /** Copies the list. */
  public Structure {
    atoms = List.copyOf(atoms);
  }

  /** Returns the number of atoms. */
  public int size() {
    return atoms.size();
  }

  /** Returns the number of vectors that repeat. */
  public int dimensionality() {
    return pbc.dimensionality();
  }

  /** Returns the volume that the three vectors span, placeholders included, in Å³. */
  public double volume() {
    return Math.abs(lattice.determinant());
  }

  /** Returns each atom's position in fractions of the three vectors. */
  public List<Vec3> fractionalPositions() {
    Mat3 inverse = lattice.inverse();
    List<Vec3> fractions = new ArrayList<>(atoms.size());
    for (Atom atom : atoms) {
      fractions.add(atom.position().times(inverse));
    }
    return List.copyOf(fractions);
  }

  /** Returns the same cell with other atoms. */
  public Structure withAtoms(List<Atom> others) {
    return new Structure(lattice, pbc, others);
  }

  /** Returns the cell's content in Hill order, such as {@code Ni2O2}, without ghost centres. */
  public String formula() {
    Map<String, Integer> counts = new TreeMap<>();
    for (Atom atom : atoms) {
      if (atom.atomicNumber() > 0) {
        counts.put(atom.symbol(), counts.getOrDefault(atom.symbol(), 0) + 1);
      }
    }
    List<String> order = new ArrayList<>(counts.keySet());
    if (order.remove("C")) {
      order.addAll(0, order.remove("H") ? List.of("C", "H") : List.of("C"));
    }
    StringBuilder formula = new StringBuilder();
    for (String symbol : order) {
      int count = counts.getOrDefault(symbol, 1);
      formula.append(symbol).append(count == 1 ? "" : Integer.toString(count));
    }
    return formula.toString();
  }

  @Override
  public Object jsonForm() {
    List<Integer> elements = new ArrayList<>(atoms.size());
    List<Integer> conventional = new ArrayList<>(atoms.size());
    List<Vec3> positions = new ArrayList<>(atoms.size());
    List<String> kinds = new ArrayList<>(atoms.size());
    for (Atom atom : atoms) {
      elements.add(atom.atomicNumber());
      conventional.add(atom.conventionalNumber());
      positions.add(atom.position());
      kinds.add(atom.kind());
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("lattice", lattice);
    fields.put("pbc", pbc);
    fields.put("atomic_numbers", elements);
    fields.put("ccoords", positions);
    fields.put("kinds", kinds);
    if (!conventional.equals(elements)) {
      fields.put("conventional_numbers", conventional);
    }
    return fields;
  }
}
