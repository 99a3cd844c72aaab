package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.properties.FieldMap;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.jspecify.annotations.Nullable;

/** Reads a MAPN block of fort.25, with the atoms and lattice that follow its matrix. */
final class Fort25Maps {
  private Fort25Maps() {}

  static FieldMap read(Fort25Block block, NumberLines lines) {
    int line = lines.number();
    block.readBody(lines);
    double[] c = Fort25Block.reals(block.third);
    if (block.second.length != 6 || c.length != 3) {
      throw lines.refuse(
          PropertiesCodes.MALFORMED, line, "expected the corners A, B and C after this header");
    }
    List<List<Double>> rows = new ArrayList<>();
    for (int row = 0; row < block.columns; row++) {
      int offset = row * block.rows;
      rows.add(Doubles.of(block.rows, i -> block.values[offset + i]));
    }
    return new FieldMap(
        block.openShell,
        vector(block.second, 0),
        vector(block.second, 3),
        vector(c, 0),
        rows,
        structure(block.trailingWords(), lines));
  }

  private static @Nullable Structure structure(List<String> counts, NumberLines lines) {
    List<Atom> atoms = new ArrayList<>();
    List<Vec3> vectors = new ArrayList<>();
    for (; !lines.ended() && !lines.startsWith(Fort25Block.MARK); lines.advance()) {
      String text = lines.text();
      double[] xyz = Fort25Block.reals(text);
      int number = Fortran.integer(Head.words(text).stream().findFirst().orElse(""));
      if (xyz.length == 3 && number >= 0) {
        atoms.add(Atom.ofConventional(number, vector(xyz, 0)));
      } else if (xyz.length == 3) {
        vectors.add(vector(xyz, 0));
      }
    }
    if (atoms.isEmpty()
        || counts.size() != 2
        || Fortran.integer(counts.get(0)) != atoms.size()
        || vectors.size() != 3) {
      return null;
    }
    return cell(vectors, Fortran.integer(counts.get(1)), atoms);
  }

  /** Returns null where damage has left three vectors that enclose no volume. */
  static @Nullable Structure cell(List<Vec3> vectors, int dimensionality, List<Atom> atoms) {
    Mat3 lattice = new Mat3(vectors.get(0), vectors.get(1), vectors.get(2));
    return Lattices.spans(lattice)
        ? new Structure(lattice, Periodicity.of(dimensionality), atoms)
        : null;
  }

  private static Vec3 vector(double[] numbers, int from) {
    return new Vec3(numbers[from], numbers[from + 1], numbers[from + 2]);
  }
}
