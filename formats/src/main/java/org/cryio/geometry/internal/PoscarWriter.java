package org.cryio.geometry.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.structure.Atom;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Decimals;

/** Writes VASP 5 POSCAR files. Atoms keep their order, so an element may come more than once. */
public final class PoscarWriter {
  private PoscarWriter() {}

  /** Writes direct coordinates, with selective dynamics if some atoms are fixed. */
  public static String write(
      Structure given, AtomProps props, String title, List<Diagnostic> notes) {
    Structure structure = Columns.boxed(given, "a POSCAR", notes);
    List<Atom> atoms = structure.atoms();
    StringBuilder out =
        new StringBuilder(title.isBlank() ? structure.formula() : Columns.line(title));
    out.append("\n1.0\n");
    for (int axis = 0; axis < 3; axis++) {
      out.append(Columns.of(structure.lattice().row(axis))).append('\n');
    }
    StringBuilder counts = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= atoms.size(); end++) {
      Atom first = atoms.get(start);
      if (end == atoms.size()
          || atoms.get(end).atomicNumber() != first.atomicNumber()
          || !atoms.get(end).kind().equals(first.kind())) {
        out.append(Decimals.padded(first.symbol(), 5));
        counts.append(Decimals.padded(" " + (end - start), 5));
        start = end;
      }
    }
    Set<Integer> free = new HashSet<>(props.unfixed());
    out.append('\n')
        .append(counts)
        .append(free.isEmpty() ? "\n" : "\nSelective dynamics\n")
        .append("Direct\n");
    List<Vec3> fractions = structure.fractionalPositions();
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      out.append(Columns.of(fractions.get(i)));
      out.append(free.isEmpty() ? "" : free.contains(i + 1) ? "  T T T" : "  F F F");
      out.append(
          atom.kind().equals(atom.symbol())
              ? ""
              : "  ! " + PoscarReader.KIND_MARK + Symbols.word(atom.kind()));
      out.append('\n');
    }
    return out.toString();
  }
}
