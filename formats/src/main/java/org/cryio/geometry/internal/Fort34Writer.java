package org.cryio.geometry.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Decimals;

/** Writes fort.34 as CRYSTAL17 and CRYSTAL23 do: every atom of the cell, and the last line. */
public final class Fort34Writer {
  private static final MathContext DIGITS = new MathContext(12);
  private static final int LAST_ELEMENT = 99;
  private static final int WIDTH = 20;

  private Fort34Writer() {}

  /**
   * Writes a cell that {@link CrystalCell} has prepared. The group of the last line is found for a
   * crystal; in fewer dimensions it is the one given, or 0 for unknown.
   */
  public static String write(SymmetricCell cell, int lowerGroup) {
    Structure structure = cell.structure();
    int count = cell.operations().size();
    Fort34Codes codes = Fort34Codes.of(cell);
    StringBuilder out = new StringBuilder();
    out.append(whole(structure.dimensionality(), 4)).append(whole(codes.centring(), 4));
    out.append(whole(codes.crystalType(), 4)).append('\n');
    matrix(structure.lattice(), out);
    out.append(whole(count, 5)).append('\n');
    Wrapping wrapping = new Wrapping(structure);
    for (SymmetryOperation operation : cell.operations()) {
      matrix(operation.rotation(), out);
      row(wrapping.into(operation.translation(), 0), out);
    }
    out.append(whole(structure.size(), 5)).append('\n');
    for (Atom atom : structure.atoms()) {
      if (atom.atomicNumber() > LAST_ELEMENT) {
        throw GeometryCodes.NOT_WRITABLE.refuse(
            "CRYSTAL would read the atomic number of " + atom.symbol() + " modulo 100");
      }
      row(atom.position(), out.append(whole(atom.conventionalNumber(), 5)));
    }
    int group =
        count == 1 ? 1 : cell.identification().map(id -> id.group().number()).orElse(lowerGroup);
    return out.append(whole(group, 5))
        .append(whole(group == 0 ? 0 : count, 5))
        .append('\n')
        .toString();
  }

  private static void matrix(Mat3 matrix, StringBuilder out) {
    for (int i = 0; i < 3; i++) {
      row(matrix.row(i), out);
    }
  }

  private static void row(Vec3 vector, StringBuilder out) {
    for (int axis = 0; axis < 3; axis++) {
      out.append(Decimals.padded(real(vector.get(axis)), WIDTH));
    }
    out.append('\n');
  }

  private static String whole(int value, int width) {
    return Decimals.padded(" " + value, width);
  }

  /** Fortran's E20.12; what is left of a zero after arithmetic is written as zero. */
  private static String real(double value) {
    if (Math.abs(value) < 5e-12) {
      return "0.000000000000E+00";
    }
    BigDecimal size = BigDecimal.valueOf(Math.abs(value)).round(DIGITS);
    int exponent = size.precision() - size.scale();
    String digits = (size.unscaledValue() + "0".repeat(12)).substring(0, 12);
    return (value < 0 ? "-0." : "0.")
        + digits
        + (exponent < 0 ? "E-" : "E+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
