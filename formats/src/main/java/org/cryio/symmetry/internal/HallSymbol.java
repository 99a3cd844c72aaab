package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Reads Hall symbols (International Tables B, A1.4.2.3).
 *
 * <pre>
 * symbol = ["-"] lattice matrix{1,4} ["(" shift in twelfths | x,y,z triplet ")"]
 * matrix = ["-"] order {screw digit | axis x y z ' " * | translation a b c n u v w d}
 * </pre>
 */
public final class HallSymbol {
  private static final int MOST_MATRICES = 4;

  private final List<SymmetryOperation> generators = new ArrayList<>();
  private int matrices;
  private int lastOrder;
  private int lastAxis = 2;

  private HallSymbol() {}

  /**
   * Returns every operation of a symbol such as {@code -P 2ybc} or {@code P 2yb (x+1/4,y,z)}, with
   * the identity first; nothing if it is malformed.
   */
  public static Optional<List<SymmetryOperation>> operations(String symbol) {
    Optional<List<SymmetryOperation>> generators = generators(symbol);
    return generators.isEmpty() ? generators : Operator.generate(generators.get());
  }

  /** Returns operations that generate the group together with the cell's own translations. */
  static Optional<List<SymmetryOperation>> generators(String symbol) {
    String text = Letters.lower(symbol).replace('_', ' ').strip();
    int bracket = text.indexOf('(');
    HallSymbol reader = new HallSymbol();
    boolean read =
        reader.readGroup(bracket < 0 ? text : text.substring(0, bracket))
            && (bracket < 0 || reader.readChangeOfBasis(text.substring(bracket + 1)));
    return read ? Optional.of(reader.generators) : Optional.empty();
  }

  private boolean readGroup(String text) {
    StringTokenizer words = new StringTokenizer(text);
    String lattice = words.hasMoreTokens() ? words.nextToken() : "";
    while (words.hasMoreTokens()) {
      if (matrices == MOST_MATRICES || !readMatrix(words.nextToken())) {
        return false;
      }
    }
    if (lattice.startsWith("-")) {
      generators.add(new SymmetryOperation(Mat3.diagonal(-1, -1, -1), Vec3.ZERO));
      lattice = lattice.substring(1);
    }
    List<Vec3> centring = centring(lattice);
    if (centring == null) {
      return false;
    }
    addTranslations(centring);
    return matrices > 0;
  }

  private void addTranslations(List<Vec3> translations) {
    for (Vec3 translation : translations) {
      generators.add(new SymmetryOperation(Mat3.IDENTITY, translation));
    }
  }

  private static @Nullable List<Vec3> centring(String lattice) {
    double third = 1.0 / 3;
    return switch (lattice) {
      case "p" -> List.of();
      case "a" -> List.of(new Vec3(0, 0.5, 0.5));
      case "b" -> List.of(new Vec3(0.5, 0, 0.5));
      case "c" -> List.of(new Vec3(0.5, 0.5, 0));
      case "i" -> List.of(new Vec3(0.5, 0.5, 0.5));
      case "f" -> List.of(new Vec3(0, 0.5, 0.5), new Vec3(0.5, 0, 0.5));
      case "r" -> List.of(new Vec3(2 * third, third, third));
      case "s" -> List.of(new Vec3(third, third, 2 * third));
      case "t" -> List.of(new Vec3(third, 2 * third, third));
      case "h" -> List.of(new Vec3(2 * third, third, 0));
      default -> null;
    };
  }

  private boolean readMatrix(String word) {
    int start = word.startsWith("-") ? 1 : 0;
    if (start == word.length() || "12346".indexOf(word.charAt(start)) < 0) {
      return false;
    }
    int order = word.charAt(start) - '0';
    int screw = 0;
    int axis = -1;
    char diagonal = ' ';
    Vec3 translation = Vec3.ZERO;
    for (char c : word.substring(start + 1).toCharArray()) {
      if (c > '0' && c < '0' + order && screw == 0) {
        screw = c - '0';
      } else if (c >= 'x' && c <= 'z' && axis < 0) {
        axis = c - 'x';
      } else if (order == 2 ? c == '\'' || c == '"' || c == '=' : order == 3 && c == '*') {
        diagonal = c;
      } else if ("abcnuvwd".indexOf(c) >= 0) {
        translation = translation.plus(translation(c));
      } else {
        return false;
      }
    }
    if (axis < 0 && diagonal == ' ' && matrices > 0 && order > 1) {
      // The axes that go without saying.
      if (matrices == 1 && order == 2 && (lastOrder == 2 || lastOrder == 4)) {
        axis = 0;
      } else if (matrices == 1 && order == 2 && (lastOrder == 3 || lastOrder == 6)) {
        diagonal = '\'';
      } else if (matrices == 2 && order == 3) {
        diagonal = '*';
      } else {
        return false;
      }
    }
    if (screw > 0 && diagonal != ' ') {
      return false;
    }
    lastAxis = axis < 0 ? lastAxis : axis;
    lastOrder = order;
    matrices++;
    generators.add(
        new SymmetryOperation(
            turnedTo(lastAxis, aboutZ(order, diagonal)).times(start == 1 ? -1 : 1),
            translation.plus(Mat3.IDENTITY.row(lastAxis).times((double) screw / order))));
    return true;
  }

  private static Vec3 translation(char letter) {
    return switch (letter) {
      case 'n' -> new Vec3(0.5, 0.5, 0.5);
      case 'd' -> new Vec3(0.25, 0.25, 0.25);
      case 'a', 'b', 'c' -> Mat3.IDENTITY.row(letter - 'a').times(0.5);
      default -> Mat3.IDENTITY.row(letter - 'u').times(0.25);
    };
  }

  private static Mat3 aboutZ(int order, char diagonal) {
    return switch (diagonal) {
      case '*' -> Mat3.of(0, 0, 1, 1, 0, 0, 0, 1, 0);
      case '\'' -> Mat3.of(0, -1, 0, -1, 0, 0, 0, 0, -1);
      case '"', '=' -> Mat3.of(0, 1, 0, 1, 0, 0, 0, 0, -1);
      default ->
          switch (order) {
            case 1 -> Mat3.IDENTITY;
            case 2 -> Mat3.diagonal(-1, -1, 1);
            case 3 -> Mat3.of(0, -1, 0, 1, -1, 0, 0, 0, 1);
            case 4 -> Mat3.of(0, -1, 0, 1, 0, 0, 0, 0, 1);
            default -> Mat3.of(1, -1, 0, 1, 0, 0, 0, 0, 1);
          };
    };
  }

  /** Renames the axes cyclically, so that z becomes the given one. */
  private static Mat3 turnedTo(int axis, Mat3 matrix) {
    double[] turned = new double[9];
    for (int i = 0; i < 9; i++) {
      turned[3 * ((i / 3 + axis + 1) % 3) + (i + axis + 1) % 3] = matrix.get(i / 3, i % 3);
    }
    return Mat3.of(turned);
  }

  private boolean readChangeOfBasis(String text) {
    if (!text.endsWith(")")) {
      return false;
    }
    String inside = text.substring(0, text.length() - 1).strip();
    Optional<SymmetryOperation> change =
        inside.contains(",") ? Triplets.parseMap(inside) : shiftInTwelfths(inside);
    if (change.isEmpty()) {
      return false;
    }
    // The old cell's edges are centring translations of a larger new cell.
    addTranslations(List.of(Mat3.IDENTITY.a(), Mat3.IDENTITY.b(), Mat3.IDENTITY.c()));
    Mat3 back = change.get().rotation().inverse();
    Vec3 origin = back.times(change.get().translation()).times(-1);
    for (int i = 0; i < generators.size(); i++) {
      generators.set(i, Cells.inBasis(generators.get(i), back.transpose(), origin));
    }
    return true;
  }

  private static Optional<SymmetryOperation> shiftInTwelfths(String text) {
    StringTokenizer words = new StringTokenizer(text);
    if (words.countTokens() != 3) {
      return Optional.empty();
    }
    try {
      Vec3 shift =
          new Vec3(
              Integer.parseInt(words.nextToken()),
              Integer.parseInt(words.nextToken()),
              Integer.parseInt(words.nextToken()));
      return Optional.of(new SymmetryOperation(Mat3.IDENTITY, shift.times(1.0 / 12)));
    } catch (NumberFormatException notNumbers) {
      return Optional.empty();
    }
  }
}
