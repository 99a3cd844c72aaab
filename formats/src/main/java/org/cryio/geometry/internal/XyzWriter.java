package org.cryio.geometry.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cryio.geometry.Frame;
import org.cryio.structure.Atom;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.text.internal.Decimals;

/** Writes extended XYZ as ASE reads it. */
public final class XyzWriter {
  private static final Pattern TAG = Pattern.compile("[1-9]\\d{0,8}");

  private XyzWriter() {}

  /** Writes the frames one after another; fixed atoms become ASE's {@code move_mask}. */
  public static String write(List<Frame> frames, AtomProps props) {
    StringBuilder out = new StringBuilder();
    Set<Integer> free = new HashSet<>(props.unfixed());
    for (Frame frame : frames) {
      List<Atom> atoms = frame.structure().atoms();
      boolean tags = atoms.stream().anyMatch(atom -> !atom.kind().equals(atom.symbol()));
      boolean kinds =
          tags
              && !atoms.stream()
                  .allMatch(atom -> atom.kind().equals(atom.symbol()) || !tag(atom).equals("0"));
      out.append(atoms.size()).append('\n');
      header(
          frame,
          (tags ? ":tags:I:1" : "")
              + (kinds ? ":kinds:S:1" : "")
              + (free.isEmpty() ? "" : ":move_mask:L:1"),
          out);
      for (int i = 0; i < atoms.size(); i++) {
        Atom atom = atoms.get(i);
        out.append(Columns.left(atom.symbol(), 3)).append(Columns.of(atom.position()));
        out.append(tags ? "  " + tag(atom) : "")
            .append(kinds ? "  " + Symbols.word(atom.kind()) : "");
        out.append(free.isEmpty() ? "\n" : free.contains(i + 1) ? "  T\n" : "  F\n");
      }
    }
    return out.toString();
  }

  private static void header(Frame frame, String columns, StringBuilder out) {
    Structure structure = frame.structure();
    StringJoiner lattice = new StringJoiner(" ", "Lattice=\"", "\"");
    StringJoiner pbc = new StringJoiner(" ", " pbc=\"", "\"\n");
    for (int axis = 0; axis < 3; axis++) {
      pbc.add(structure.pbc().along(axis) ? "T" : "F");
      for (int part = 0; part < 3; part++) {
        lattice.add(Decimals.trimmed(structure.lattice().get(axis, part), 12));
      }
    }
    Double energy = frame.energy();
    out.append(lattice).append(" Properties=species:S:1:pos:R:3").append(columns);
    out.append(energy == null ? "" : " energy=" + Decimals.fixed(energy, 9)).append(pbc);
  }

  /** Returns the 2 of the kind Ni2, or 0. */
  private static String tag(Atom atom) {
    String rest =
        atom.kind().startsWith(atom.symbol()) ? atom.kind().substring(atom.symbol().length()) : "";
    return TAG.matcher(rest).matches() ? rest : "0";
  }
}
