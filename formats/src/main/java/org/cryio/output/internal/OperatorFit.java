package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/**
 * Restores the digits of operators, which a log prints with two decimals. 0.33 may be a third or an
 * arbitrary shift of origin, and a nanotube turns by any angle, so the atoms have to decide.
 */
final class OperatorFit {
  /** Half the last printed digit, and a little more. */
  private static final double ROUNDING = 0.0051;

  /** How far, in Å, a refined operator may miss an atom. */
  private static final double TOLERANCE = 0.01;

  private static final int ROTATION_SAMPLE = 12;
  private static final int TRANSLATION_STEPS = 24;

  private final Mat3 lattice;
  private final int periodic;
  private final List<Vec3> sites;
  private final int[] numbers;

  OperatorFit(Structure structure) {
    lattice = structure.lattice();
    periodic = structure.dimensionality();
    sites = structure.fractionalPositions();
    numbers = new int[sites.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = structure.atoms().get(i).conventionalNumber();
    }
  }

  /** Returns the exact operators, or null if one of them carries an atom onto no other. */
  @Nullable Symmetry refine(List<SymmetryOperation> printed) {
    List<SymmetryOperation> exact = new ArrayList<>(printed.size());
    for (SymmetryOperation rough : printed) {
      SymmetryOperation operation = refine(rough);
      if (operation == null) {
        return null;
      }
      exact.add(operation);
    }
    return Symmetry.of(Symmetry.Basis.FRACTIONAL, exact);
  }

  private @Nullable SymmetryOperation refine(SymmetryOperation rough) {
    Mat3 printed = rough.rotation();
    Mat3 rounded = new Mat3(round(printed.a()), round(printed.b()), round(printed.c()));
    boolean whole = rounded.distance(printed) < ROUNDING;
    // Only directions that do not repeat can turn by an angle that no lattice allows.
    Mat3 rotation = whole ? rounded : periodic < 2 ? fitRotation(rough) : null;
    if (rotation == null) {
      return null;
    }
    Vec3 miss = miss(new SymmetryOperation(rotation, rough.translation()), 0);
    if (!(Math.max(Math.abs(miss.x()), Math.max(Math.abs(miss.y()), Math.abs(miss.z())))
        < ROUNDING + 1e-4)) {
      return null;
    }
    Vec3 shift = rough.translation().plus(miss);
    SymmetryOperation exact =
        new SymmetryOperation(
            rotation, new Vec3(snap(shift.x(), 0), snap(shift.y(), 1), snap(shift.z(), 2)));
    return miss(exact, sites.size() - 1).times(lattice).length() < TOLERANCE ? exact : null;
  }

  /** Solves the orthogonal Procrustes problem over some atoms and their images. */
  private Mat3 fitRotation(SymmetryOperation rough) {
    // A trace of the printed matrix settles what a flat or straight molecule leaves open.
    Mat3 sum = rough.rotation().times(1e-11);
    int stride = Math.max(1, sites.size() / ROTATION_SAMPLE);
    for (int i = 0; i < sites.size(); i += stride) {
      Vec3 from = acrossAxis(sites.get(i));
      Vec3 to = acrossAxis(rough.apply(sites.get(i)).plus(miss(rough, i)));
      sum = sum.plus(new Mat3(from.times(to.x()), from.times(to.y()), from.times(to.z())));
    }
    return Frames.tidy(Frames.nearestOrthogonal(sum));
  }

  private Vec3 acrossAxis(Vec3 site) {
    return periodic == 0 ? site : new Vec3(0, site.y(), site.z());
  }

  /** Returns the step, in fractions, from an atom's image to the nearest atom of its kind. */
  private Vec3 miss(SymmetryOperation operation, int atom) {
    Vec3 image = operation.apply(sites.get(atom));
    Vec3 best = new Vec3(1, 1, 1);
    double least = Double.MAX_VALUE;
    for (int j = 0; j < numbers.length && least > 1e-12; j++) {
      if (numbers[j] == numbers[atom]) {
        Vec3 site = sites.get(j);
        Vec3 step =
            new Vec3(
                wrap(site.x() - image.x(), 0),
                wrap(site.y() - image.y(), 1),
                wrap(site.z() - image.z(), 2));
        Vec3 cartesian = step.times(lattice);
        if (cartesian.dot(cartesian) < least) {
          least = cartesian.dot(cartesian);
          best = step;
        }
      }
    }
    return best;
  }

  private double wrap(double fraction, int axis) {
    return axis < periodic ? fraction - Math.rint(fraction) : fraction;
  }

  private double snap(double fraction, int axis) {
    double simple = Math.rint(fraction * TRANSLATION_STEPS) / TRANSLATION_STEPS;
    boolean near = Math.abs(fraction - simple) * lattice.row(axis).length() < 1e-4;
    return near ? simple : Frames.tidy(fraction);
  }

  private static Vec3 round(Vec3 row) {
    return new Vec3(Math.rint(row.x()), Math.rint(row.y()), Math.rint(row.z()));
  }
}
