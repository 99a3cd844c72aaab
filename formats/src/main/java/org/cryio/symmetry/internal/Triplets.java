package org.cryio.symmetry.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Letters;

/** Operations written as coordinate triplets, such as {@code -y,x-y,z+1/3}. */
public final class Triplets {
  private static final int LONGEST = 200;

  /** A sign, a number, a divisor, a coordinate and a divisor, each optional: 1/2*x, x/2, -.25. */
  private static final Pattern TERM =
      Pattern.compile(
          "(\\+-|[+-])?(?:(\\d+\\.?\\d*|\\.\\d+)(?:/(\\d+)\\.?0*)?\\*?)?(?:([xyz])(?:/(\\d+))?)?");

  private Triplets() {}

  /**
   * Reads a triplet in any case and spacing, with fractions or decimals on either side; nothing if
   * it is malformed or would change volumes.
   */
  public static Optional<SymmetryOperation> parse(String text) {
    Optional<SymmetryOperation> map = parseMap(text);
    return map.isPresent() && Math.abs(Math.abs(map.get().rotation().determinant()) - 1) < 1e-6
        ? map
        : Optional.empty();
  }

  /** Reads any affine map, such as a change of basis. */
  static Optional<SymmetryOperation> parseMap(String text) {
    StringBuilder compact = new StringBuilder();
    for (char c : Letters.lower(text).toCharArray()) {
      if (c > ' ' && c != '\'' && c != '"') {
        compact.append(c == '−' ? '-' : c);
      }
    }
    String[] rows = compact.toString().split(",", -1);
    if (rows.length != 3 || compact.length() > LONGEST) {
      return Optional.empty();
    }
    double[] rotation = new double[9];
    double[] translation = new double[3];
    for (int row = 0; row < 3; row++) {
      Matcher term = TERM.matcher(rows[row]);
      int at = 0;
      do {
        if (!term.region(at, rows[row].length()).lookingAt()
            || (term.group(2) == null && term.group(4) == null)
            || (at > 0 && term.group(1) == null)
            || !Double.isFinite(value(term))) {
          return Optional.empty();
        }
        if (term.group(4) == null) {
          translation[row] += value(term);
        } else {
          rotation[3 * row + term.group(4).charAt(0) - 'x'] += value(term);
        }
        at = term.end();
      } while (at < rows[row].length());
    }
    return Optional.of(
        new SymmetryOperation(
            Mat3.of(rotation), new Vec3(translation[0], translation[1], translation[2])));
  }

  private static double value(Matcher term) {
    double value = term.group(2) == null ? 1 : decimal(term.group(2));
    value /= term.group(3) == null ? 1 : Double.parseDouble(term.group(3));
    value /= term.group(5) == null ? 1 : Double.parseDouble(term.group(5));
    return term.group(1) != null && term.group(1).endsWith("-") ? -value : value;
  }

  /** 0.33 and 0.6667 stand for thirds; twelfths are recognised from three decimals on. */
  private static double decimal(String text) {
    double value = Double.parseDouble(text);
    int decimals = text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
    int denominator = decimals > 2 ? 12 : 6;
    double fraction = Math.rint(value * denominator) / denominator;
    return decimals > 1 && Math.abs(value - fraction) < 0.7 * Math.pow(10, -decimals)
        ? fraction
        : value;
  }

  /** Writes a fractional operation; a number that is no multiple of 1/24 gets eight decimals. */
  public static String format(SymmetryOperation operation) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 3; row++) {
      StringBuilder terms = new StringBuilder();
      for (int column = 0; column < 3; column++) {
        append(terms, operation.rotation().get(row, column), "xyz".substring(column, column + 1));
      }
      append(terms, operation.translation().get(row), "");
      text.append(row == 0 ? "" : ",").append(terms);
    }
    return text.toString();
  }

  private static void append(StringBuilder terms, double value, String coordinate) {
    String size = number(Math.abs(value));
    if (!size.equals("0")) {
      terms.append(value < 0 ? "-" : terms.isEmpty() ? "" : "+");
      terms.append(coordinate.isEmpty() ? size : size.equals("1") ? "" : size + "*");
      terms.append(coordinate);
    }
  }

  private static String number(double value) {
    for (int denominator : new int[] {1, 2, 3, 4, 6, 8, 12, 24}) {
      long numerator = Math.round(value * denominator);
      if (Math.abs(value - (double) numerator / denominator) < 1e-7) {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
      }
    }
    return BigDecimal.valueOf(value).setScale(8, RoundingMode.HALF_EVEN).toPlainString();
  }
}
