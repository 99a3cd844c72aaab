package org.cryio.symmetry;

import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.text.JsonForm;

/**
 * The map x′ = R x + t on column vectors. In JSON, 12 numbers: R row by row, then t.
 *
 * @param rotation R, proper or improper
 * @param translation t, in fractions of the cell or in Å, as {@link Symmetry#basis()} says
 */
public record SymmetryOperation(Mat3 rotation, Vec3 translation) implements JsonForm {
  /** The operation that moves nothing. */
  public static final SymmetryOperation IDENTITY = new SymmetryOperation(Mat3.IDENTITY, Vec3.ZERO);

  /** Returns the image of a point. */
  public Vec3 apply(Vec3 point) {
    return rotation.times(point).plus(translation);
  }

  /** Turns a fractional operation into a cartesian one; the lattice's rows are its vectors. */
  public SymmetryOperation toCartesian(Mat3 lattice) {
    return transformed(lattice.transpose());
  }

  /** Turns a cartesian operation into a fractional one; the lattice's rows are its vectors. */
  public SymmetryOperation toFractional(Mat3 lattice) {
    return transformed(lattice.transpose().inverse());
  }

  private SymmetryOperation transformed(Mat3 change) {
    return new SymmetryOperation(
        change.times(rotation).times(change.inverse()), change.times(translation));
  }

  @Override
  public Object jsonForm() {
    Vec3 a = rotation.a();
    Vec3 b = rotation.b();
    Vec3 c = rotation.c();
    Vec3 t = translation;
    return List.of(
        a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), t.x(), t.y(), t.z());
  }
}
