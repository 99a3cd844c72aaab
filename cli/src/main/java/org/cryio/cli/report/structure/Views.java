package org.cryio.cli.report.structure;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.chart.Range;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/** Chooses the direction from which a structure is seen. */
final class Views {
  /** A slab thinner than this, in Å, is a sheet and is seen from above. */
  private static final double SHEET = 1;

  /** The cosine past which an edge points at the reader, so that its atoms hide each other. */
  private static final double END_ON = 0.95;

  private Views() {}

  static Mat3 of(Structure structure, List<Vec3> periodic, PlotOptions options) {
    Integer along = options.along();
    Mat3 view;
    if (along == null) {
      view = usual(structure, periodic);
    } else {
      Mat3 lattice = structure.dimensionality() == 0 ? Mat3.IDENTITY : structure.lattice();
      view = facing(lattice.row(along), lattice.row((along + 1) % 3));
    }
    Vec3 degrees = options.rotate();
    return turn(2, degrees.z()).times(turn(1, degrees.y())).times(turn(0, degrees.x())).times(view);
  }

  private static Mat3 usual(Structure structure, List<Vec3> periodic) {
    List<Vec3> positions = structure.atoms().stream().map(Atom::position).toList();
    if (periodic.size() == 3) {
      // The longest edge lies across the picture if it is much longer than the others.
      int right = periodic.get(2).length() > 2 * periodic.get(1).length() ? 2 : 1;
      Vec3 front = periodic.get(right).cross(periodic.get(3 - right)).times(right == 2 ? -1 : 1);
      Mat3 square = facing(front, periodic.get(right));
      Mat3 view = turn(0, 12).times(turn(1, -18)).times(square);
      boolean endOn =
          periodic.stream().anyMatch(edge -> Math.abs(view.c().dot(Lattices.unit(edge))) > END_ON);
      return endOn ? turn(0, -12).times(turn(1, 18)).times(square) : view;
    } else if (periodic.size() == 2) {
      Mat3 above = facing(periodic.get(0).cross(periodic.get(1)), periodic.get(0));
      boolean sheet = Range.of(positions.stream().map(above.c()::dot)).width() < SHEET;
      return sheet ? above : turn(0, -72).times(turn(2, -14)).times(above);
    }
    Vec3 end = farthest(positions, position -> position.minus(positions.get(0)).length());
    Vec3 length =
        periodic.isEmpty()
            ? end.minus(farthest(positions, p -> p.minus(end).length()))
            : periodic.get(0);
    Vec3 aside = farthest(positions, p -> p.minus(end).cross(length).length()).minus(end);
    return turn(0, 14).times(turn(1, -14)).times(facing(length.cross(aside), length));
  }

  private static Vec3 farthest(List<Vec3> positions, ToDoubleFunction<Vec3> distance) {
    return positions.stream().max(Comparator.comparingDouble(distance)).orElse(Vec3.ZERO);
  }

  /** Returns the view with one direction towards the reader, and another pointing to the right. */
  private static Mat3 facing(Vec3 front, Vec3 right) {
    if (front.cross(right).length() < 1e-6) {
      return right.length() < 1e-6
          ? Mat3.IDENTITY
          : Lattices.completed(List.of(Lattices.unit(right)));
    }
    Vec3 up = Lattices.unit(front.cross(right));
    return new Mat3(up.cross(Lattices.unit(front)), up, Lattices.unit(front));
  }

  private static Mat3 turn(int axis, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return switch (axis) {
      case 0 -> Mat3.of(1, 0, 0, 0, cos, -sin, 0, sin, cos);
      case 1 -> Mat3.of(cos, 0, sin, 0, 1, 0, -sin, 0, cos);
      default -> Mat3.of(cos, -sin, 0, sin, cos, 0, 0, 0, 1);
    };
  }
}
