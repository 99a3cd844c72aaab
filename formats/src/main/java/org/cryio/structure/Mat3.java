package org.cryio.structure;

import java.util.List;
import org.cryio.text.JsonForm;

/** A 3×3 matrix by rows; as a lattice, its rows are the cell's vectors. In JSON, a list of rows. */
public record Mat3(Vec3 a, Vec3 b, Vec3 c) implements JsonForm {
  /** The unit matrix. */
  public static final Mat3 IDENTITY = diagonal(1, 1, 1);

  /** Returns the matrix of nine numbers, given row by row. */
  public static Mat3 of(double... m) {
    if (m.length != 9) {
      throw new IllegalArgumentException("a matrix has 9 numbers, not " + m.length);
    }
    return new Mat3(
        new Vec3(m[0], m[1], m[2]), new Vec3(m[3], m[4], m[5]), new Vec3(m[6], m[7], m[8]));
  }

  /** Returns a diagonal matrix. */
  public static Mat3 diagonal(double x, double y, double z) {
    return of(x, 0, 0, 0, y, 0, 0, 0, z);
  }

  /** Returns row 0, 1 or 2. */
  public Vec3 row(int index) {
    return switch (index) {
      case 0 -> a;
      case 1 -> b;
      case 2 -> c;
      default -> throw new IndexOutOfBoundsException(index);
    };
  }

  /** Returns one element; rows and columns count from 0. */
  public double get(int row, int column) {
    return row(row).get(column);
  }

  /** Returns M·v. */
  public Vec3 times(Vec3 column) {
    return new Vec3(a.dot(column), b.dot(column), c.dot(column));
  }

  /** Returns this·other. */
  public Mat3 times(Mat3 other) {
    return new Mat3(a.times(other), b.times(other), c.times(other));
  }

  /** Returns this matrix scaled. */
  public Mat3 times(double factor) {
    return new Mat3(a.times(factor), b.times(factor), c.times(factor));
  }

  /** Returns the sum. */
  public Mat3 plus(Mat3 other) {
    return new Mat3(a.plus(other.a), b.plus(other.b), c.plus(other.c));
  }

  /** Returns the transpose. */
  public Mat3 transpose() {
    return of(a.x(), b.x(), c.x(), a.y(), b.y(), c.y(), a.z(), b.z(), c.z());
  }

  /** Returns the determinant; for a lattice, its signed volume. */
  public double determinant() {
    return a.dot(b.cross(c));
  }

  /** Returns the inverse. A singular matrix gives numbers that are not finite. */
  public Mat3 inverse() {
    return new Mat3(b.cross(c), c.cross(a), a.cross(b)).transpose().times(1 / determinant());
  }

  /** Returns the largest difference between an element and its counterpart in another matrix. */
  public double distance(Mat3 other) {
    double largest = 0;
    for (int i = 0; i < 9; i++) {
      largest = Math.max(largest, Math.abs(get(i / 3, i % 3) - other.get(i / 3, i % 3)));
    }
    return largest;
  }

  @Override
  public Object jsonForm() {
    return List.of(a, b, c);
  }
}
