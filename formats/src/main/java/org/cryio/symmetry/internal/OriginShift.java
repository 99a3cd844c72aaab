package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;

/** Solves for the origins o that give operations wanted translations: (R - 1) o ≡ t′ - t mod 1. */
final class OriginShift {
  /** One congruence, with whole coefficients. */
  private record Row(Vec3 coefficients, double value) {
    Row minus(Row other, double times) {
      return new Row(
          coefficients.minus(other.coefficients.times(times)), value - other.value * times);
    }
  }

  private static final Row EMPTY = new Row(Vec3.ZERO, 0);

  /** In echelon form: row i is empty, or has its first coefficient in column i. */
  private final Row[] rows = {EMPTY, EMPTY, EMPTY};

  /** Asks for a translation, and returns whether an origin can still give all that were asked. */
  boolean require(SymmetryOperation operation, Vec3 wanted) {
    for (int i = 0; i < 3; i++) {
      Row rest =
          new Row(
              operation.rotation().row(i).minus(Mat3.IDENTITY.row(i)),
              wanted.get(i) - operation.translation().get(i));
      for (int column = 0; column < 3; column++) {
        while (rest.coefficients.get(column) != 0) {
          Row pivot = rows[column];
          rows[column] = rest;
          rest =
              pivot.minus(
                  rest, Math.rint(pivot.coefficients.get(column) / rest.coefficients.get(column)));
        }
      }
      if (Math.abs(rest.value - Math.rint(rest.value)) > 1e-5) {
        return false;
      }
    }
    return true;
  }

  /** Returns the solutions in one cell; a coordinate that is free is zero. */
  List<Vec3> solutions() {
    List<Vec3> origins = List.of(Vec3.ZERO);
    for (int axis = 2; axis >= 0; axis--) {
      Row row = rows[axis];
      double pivot = row.coefficients.get(axis);
      if (pivot != 0) {
        List<Vec3> longer = new ArrayList<>();
        for (Vec3 origin : origins) {
          for (int turn = 0; turn < Math.abs(pivot); turn++) {
            double coordinate = (row.value + turn - row.coefficients.dot(origin)) / pivot;
            longer.add(Cells.centred(origin.plus(Mat3.IDENTITY.row(axis).times(coordinate))));
          }
        }
        origins = longer;
      }
    }
    return origins;
  }
}
