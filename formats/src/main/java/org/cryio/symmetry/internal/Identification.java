package org.cryio.symmetry.internal;

import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SpaceGroup;

/**
 * A group's standard setting, and the way to it from the cell in which its operations were given.
 * {@code Cells.inBasis(operation, basis, origin)} is one of {@code group.operations()}.
 *
 * @param group as {@link SpaceGroup#ofNumber} gives it, with its centring and crystal system
 * @param basis the conventional vectors as rows, in fractions of the given ones: {@code
 *     basis.times(lattice)} is the conventional lattice
 * @param origin the standard origin, in fractions of the given cell
 */
public record Identification(SpaceGroup group, Mat3 basis, Vec3 origin) {
  /** Returns a fractional position of the given cell in fractions of the conventional one. */
  public Vec3 toConventional(Vec3 position) {
    return position.minus(origin).times(basis.inverse());
  }
}
