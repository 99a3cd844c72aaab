package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.jspecify.annotations.Nullable;

/**
 * The letters of special k points, for the lattices on which all conventions agree: cubic,
 * hexagonal and simple tetragonal ones, square and hexagonal nets, and chains. The lattice is told
 * from its vectors, so the choice of cell does not matter.
 */
final class SpecialPoints {
  private static final double TOLERANCE = 2e-3;

  // Keys are coordinates in 24ths: for cubic lattices of 2π/a, sorted by size; else in-plane,
  // axial.
  private static final Map<String, String> SIMPLE_CUBIC =
      Map.of("0 0 12", "X", "0 12 12", "M", "12 12 12", "R");
  private static final Map<String, String> FACE_CENTRED =
      Map.of("0 0 24", "X", "12 12 12", "L", "0 12 24", "W", "0 18 18", "K", "6 6 24", "U");
  private static final Map<String, String> BODY_CENTRED =
      Map.of("0 0 24", "H", "0 12 12", "N", "12 12 12", "P");
  private static final Map<String, String> HEXAGONAL =
      Map.of("0 12 0", "M", "8 8 0", "K", "0 0 12", "A", "0 12 12", "L", "8 8 12", "H");
  private static final Map<String, String> TETRAGONAL =
      Map.of("0 12 0", "X", "12 12 0", "M", "0 0 12", "Z", "0 12 12", "R", "12 12 12", "A");

  private SpecialPoints() {}

  /** Returns the letter of a point given in the cell's reciprocal vectors, or nothing. */
  static String name(Vec3 fractions, Structure cell) {
    if (cell.dimensionality() == 0 || !(cell.volume() > 1e-3)) {
      return "";
    }
    // Without the factor 2π, so that k·v is the coordinate that belongs to a lattice vector v.
    Vec3 k = fractions.times(cell.lattice().inverse().transpose());
    List<Vec3> basis = Lattices.reduced(cell.lattice(), cell.pbc());
    if (basis.size() == 1) {
      return folded(k.dot(basis.get(0))) == 12 ? "X" : "";
    }
    List<Vec3> vectors = shortVectors(basis);
    Mat3 cube = basis.size() == 3 ? cube(vectors) : null;
    if (cube != null) {
      int[] at = {exact(k.dot(cube.a())), exact(k.dot(cube.b())), exact(k.dot(cube.c()))};
      Arrays.sort(at);
      Map<String, String> names =
          switch ((int) Math.round(Math.abs(cube.determinant()) / cell.volume())) {
            case 1 -> SIMPLE_CUBIC;
            case 2 -> BODY_CENTRED;
            case 4 -> FACE_CENTRED;
            default -> Map.of();
          };
      return names.getOrDefault(at[0] + " " + at[1] + " " + at[2], "");
    }
    return prism(k, basis, vectors);
  }

  private static List<Vec3> shortVectors(List<Vec3> basis) {
    List<Vec3> vectors = List.of(Vec3.ZERO);
    for (Vec3 step : basis) {
      List<Vec3> more = new ArrayList<>();
      for (int times = -2; times <= 2; times++) {
        for (Vec3 vector : vectors) {
          more.add(vector.plus(step.times(times)));
        }
      }
      vectors = more;
    }
    return vectors.stream()
        .filter(vector -> vector.length() > 0.1)
        .sorted(Comparator.comparingDouble(Vec3::length))
        .toList();
  }

  /** Returns the smallest cube of lattice vectors, if a quarter turn about each edge keeps them. */
  private static @Nullable Mat3 cube(List<Vec3> vectors) {
    for (Vec3 a : vectors.subList(0, 18)) {
      for (Vec3 b : vectors.subList(0, 18)) {
        Vec3 c = a.cross(b).times(1 / a.length());
        if (alike(a, b, 90)
            && isFourfold(a, vectors)
            && isFourfold(b, vectors)
            && contains(vectors, c)) {
          return new Mat3(a, b, c);
        }
      }
    }
    return null;
  }

  private static boolean isFourfold(Vec3 axis, List<Vec3> vectors) {
    Vec3 unit = Lattices.unit(axis);
    return vectors.subList(0, 18).stream()
        .allMatch(v -> contains(vectors, unit.times(unit.dot(v)).plus(unit.cross(v))));
  }

  private static boolean contains(List<Vec3> vectors, Vec3 wanted) {
    return vectors.stream().anyMatch(v -> v.minus(wanted).length() < TOLERANCE * wanted.length());
  }

  /** Looks for a cell with a square or 120° base and, in a crystal, an upright third edge. */
  private static String prism(Vec3 k, List<Vec3> basis, List<Vec3> vectors) {
    double size = Math.abs(Lattices.completed(basis).determinant());
    for (Vec3 a : vectors) {
      for (Vec3 b : vectors) {
        if (!alike(a, b, 90) && !alike(a, b, 120)) {
          continue;
        }
        Vec3 normal = a.cross(b);
        Vec3 c = normal.times(size / normal.dot(normal));
        if (basis.size() == 2 ? Math.abs(c.length() - 1) < TOLERANCE : contains(vectors, c)) {
          int axial = basis.size() == 2 ? 0 : folded(k.dot(c));
          int[] at = {folded(k.dot(a)), folded(k.dot(b)), folded(k.dot(a.plus(b)))};
          boolean square = alike(a, b, 90);
          Arrays.sort(at, 0, square ? 2 : 3);
          return (square ? TETRAGONAL : HEXAGONAL)
              .getOrDefault(square || at[1] == at[2] ? at[0] + " " + at[1] + " " + axial : "", "");
        }
      }
    }
    return "";
  }

  private static boolean alike(Vec3 a, Vec3 b, double degrees) {
    return Math.abs(a.length() - b.length()) < TOLERANCE * a.length()
        && Math.abs(a.angle(b) - degrees) < Math.toDegrees(TOLERANCE);
  }

  /** Returns the size of a coordinate in 24ths, or -1 if it is no whole number of them. */
  private static int exact(double coordinate) {
    double parts = Math.abs(24 * coordinate);
    return Math.abs(parts - Math.rint(parts)) < 0.1 ? (int) Math.rint(parts) : -1;
  }

  private static int folded(double coordinate) {
    return exact(coordinate - Math.rint(coordinate));
  }
}
