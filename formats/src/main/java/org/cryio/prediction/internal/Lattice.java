package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/** A primitive lattice whose first vectors repeat, and the conventional cell that goes with it. */
public final class Lattice {
  /** Lengths and fractions this close are a tie. */
  static final double TIE = 1e-6;

  /** No real coordinate or edge comes near this, in Å, and past it rounding hides the lattice. */
  static final double FARTHEST = 1e6;

  private final int dimension;
  private final Mat3 vectors;
  private final Mat3 conventional;
  private final Mat3 inverse;

  /** Takes vectors as rows, in Å, and puts CRYSTAL's placeholders where they do not repeat. */
  Lattice(int dimension, Mat3 vectors, Mat3 conventional) {
    this.dimension = dimension;
    this.vectors = padded(dimension, vectors);
    this.conventional = padded(dimension, conventional);
    inverse = this.vectors.inverse();
  }

  Lattice(int dimension, Mat3 vectors) {
    this(dimension, vectors, vectors);
  }

  private static Mat3 padded(int dimension, Mat3 rows) {
    double far = Structure.NON_PERIODIC_LENGTH;
    return new Mat3(
        dimension > 0 ? rows.a() : new Vec3(far, 0, 0),
        dimension > 1 ? rows.b() : new Vec3(0, far, 0),
        dimension > 2 ? rows.c() : new Vec3(0, 0, far));
  }

  public int dimension() {
    return dimension;
  }

  public Mat3 vectors() {
    return vectors;
  }

  Mat3 conventional() {
    return conventional;
  }

  /** Returns the volume, area or length of the periodic part of the cell. */
  double size() {
    return Math.abs(vectors.determinant()) / Math.pow(Structure.NON_PERIODIC_LENGTH, 3 - dimension);
  }

  /** Returns whether the vectors are of a possible length and span a cell. */
  boolean isSound() {
    double box = 1;
    for (int axis = 0; axis < 3; axis++) {
      double length = vectors.row(axis).length();
      box *= length <= FARTHEST && length > 1 / FARTHEST ? length : Double.NaN;
    }
    return Math.abs(vectors.determinant()) > 1e-7 * box;
  }

  Vec3 fractions(Vec3 point) {
    return point.times(inverse);
  }

  /** Returns the point that is given in fractions where the cell repeats, and in Å elsewhere. */
  static Vec3 mixed(int dimension, Mat3 cell, Vec3 given) {
    Mat3 unit = Mat3.IDENTITY;
    return given.times(
        new Mat3(
            dimension > 0 ? cell.a() : unit.a(),
            dimension > 1 ? cell.b() : unit.b(),
            dimension > 2 ? cell.c() : unit.c()));
  }

  /** Returns the image of a point whose periodic fractions lie in [-1/2, 1/2). */
  Vec3 wrapped(Vec3 point) {
    Vec3 f = fractions(point);
    Vec3 cell = new Vec3(whole(f.x(), 0), whole(f.y(), 1), whole(f.z(), 2));
    return point.minus(cell.times(vectors));
  }

  private double whole(double fraction, int axis) {
    return axis < dimension ? Math.floor(fraction + 0.5 + 1e-9) : 0;
  }

  /** Returns whether a vector joins two lattice points. */
  boolean contains(Vec3 vector) {
    return wrapped(vector).length() < 1e-4;
  }

  /** Returns whether a cartesian rotation carries the lattice onto itself. */
  boolean admits(Mat3 rotation) {
    for (int axis = 0; axis < dimension; axis++) {
      if (wrapped(rotation.times(vectors.row(axis))).length() > Cell.SAME_SITE) {
        return false;
      }
    }
    return true;
  }

  /** Returns the images of a point that lie nearest to the origin, by ascending fractions. */
  List<Vec3> nearestImages(Vec3 point) {
    List<Vec3> basis = Lattices.reduced(vectors, Periodicity.of(dimension));
    Mat3 frame = Lattices.completed(basis);
    Vec3 f = point.times(frame.inverse());
    Vec3 start =
        point.minus(new Vec3(whole(f.x(), 0), whole(f.y(), 1), whole(f.z(), 2)).times(frame));
    List<Vec3> images = new ArrayList<>(List.of(start));
    for (Vec3 step : basis) {
      for (Vec3 image : List.copyOf(images)) {
        images.add(image.plus(step));
        images.add(image.minus(step));
      }
    }
    double least = images.stream().mapToDouble(Vec3::length).min().orElseThrow();
    return images.stream()
        .filter(image -> image.length() < least + TIE)
        .sorted(this::byFractions)
        .toList();
  }

  private int byFractions(Vec3 one, Vec3 other) {
    Vec3 gap = fractions(one.minus(other));
    int axis = Math.abs(gap.x()) > 0.5 ? 0 : Math.abs(gap.y()) > 0.5 ? 1 : 2;
    return Long.signum(Math.round(gap.get(axis)));
  }

  /** Returns the images of a point whose periodic fractions lie in [-1/2, 1/2]. */
  List<Vec3> centredImages(Vec3 point) {
    List<Vec3> images = new ArrayList<>(List.of(wrapped(point)));
    Vec3 f = fractions(images.get(0));
    for (int axis = 0; axis < dimension; axis++) {
      if (Math.abs(f.get(axis)) > 0.5 - TIE) {
        Vec3 step = vectors.row(axis).times(-Math.signum(f.get(axis)));
        for (Vec3 image : List.copyOf(images)) {
          images.add(image.plus(step));
        }
      }
    }
    return images;
  }
}
