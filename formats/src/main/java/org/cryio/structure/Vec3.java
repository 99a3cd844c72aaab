package org.cryio.structure;

import java.util.List;
import org.cryio.text.JsonForm;

/** Three numbers: a position, a direction or a translation. In JSON, a list. */
public record Vec3(double x, double y, double z) implements JsonForm {
  /** The origin. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** Stores -0.0 as 0.0, so that equal vectors compare equal. */
  public Vec3 {
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  /** Returns x, y or z for 0, 1 or 2. */
  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  /** Returns the sum. */
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this vector scaled. */
  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** Returns v·M: fractional coordinates times a lattice are cartesian ones. */
  public Vec3 times(Mat3 matrix) {
    Vec3 a = matrix.a();
    Vec3 b = matrix.b();
    Vec3 c = matrix.c();
    return new Vec3(
        x * a.x + y * b.x + z * c.x, x * a.y + y * b.y + z * c.y, x * a.z + y * b.z + z * c.z);
  }

  /** Returns the scalar product. */
  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the vector product. */
  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the angle to another vector, in degrees. */
  public double angle(Vec3 other) {
    return Math.toDegrees(Math.atan2(cross(other).length(), dot(other)));
  }

  @Override
  public Object jsonForm() {
    return List.of(x, y, z);
  }
}
