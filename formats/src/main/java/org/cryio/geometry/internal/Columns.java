package org.cryio.geometry.internal;

import java.util.List;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Decimals;

/** What the CIF, POSCAR and XYZ writers share. */
final class Columns {
  private static final int DECIMALS = 12;
  private static final int WIDTH = 18;

  private Columns() {}

  /** Returns three aligned numbers, each after a blank. */
  static String of(Vec3 vector) {
    StringBuilder row = new StringBuilder();
    for (int axis = 0; axis < 3; axis++) {
      row.append(Decimals.padded(" " + Decimals.fixed(vector.get(axis), DECIMALS), WIDTH));
    }
    return row.toString();
  }

  /** Returns the text with at least one blank after it, up to a width. */
  static String left(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  /** Returns the text on one line. */
  static String line(String text) {
    return text.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " ").strip();
  }

  /** Returns the structure as a crystal, for a format that knows nothing else, and says so. */
  static Structure boxed(Structure structure, String format, List<Diagnostic> notes) {
    if (structure.dimensionality() < 3) {
      notes.add(
          GeometryCodes.changed(
                  format
                      + " is periodic in all directions, so this "
                      + List.of("molecule", "polymer", "slab").get(structure.dimensionality())
                      + " was put in a box")
              .withHint(
                  "--vacuum sets the space between its copies; extended XYZ keeps the periodicity."));
    }
    return new Structure(structure.lattice(), Periodicity.CRYSTAL, structure.atoms());
  }
}
