package org.cryio.structure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Finds the points within a cutoff of each other, periodic images included, in a time that grows
 * with the number of points and of pairs. The points are hashed into bins.
 */
public final class Neighbours {
  /**
   * Two points near each other; a point can be near its own image.
   *
   * @param first an index from 0
   * @param second an index, at least {@code first}
   * @param vector from the first point to the image of the second that is meant, in Å
   */
  public record Pair(int first, int second, Vec3 vector) {
    /** Returns the distance in Å. */
    public double distance() {
      return vector.length();
    }
  }

  private interface Visitor {
    void visit(int index, Vec3 vector);
  }

  private static final int MOST_BINS = 1 << 30;

  /** Only a collapsed cell holds more images along one axis within a cutoff; they are left out. */
  private static final int MOST_REACH = 12;

  private static final int CROWD = 48;
  private static final double COINCIDENT = 1e-6;

  private final Mat3 frame;
  private final Mat3 toFrame;
  private final int periodic;
  private final double cutoff;
  private final double[] binsPerUnit = new double[3];
  private final double[] reach = new double[3];
  private final List<Vec3> fractions = new ArrayList<>();
  private final long[] bins;
  private final int[] firstInSlot;
  private final int[] nextInSlot;

  /** Indexes cartesian points for searches as far as the cutoff, in Å. */
  public Neighbours(Mat3 lattice, Periodicity pbc, List<Vec3> points, double cutoff) {
    this(Lattices.reduced(lattice, pbc), points, cutoff);
  }

  private Neighbours(List<Vec3> basis, List<Vec3> points, double cutoff) {
    this.cutoff = cutoff;
    periodic = basis.size();
    frame = Lattices.completed(basis);
    toFrame = frame.inverse();
    for (int axis = 0; axis < 3; axis++) {
      double height = 1 / toFrame.transpose().row(axis).length();
      // Bins much wider than a tiny cutoff let most searches look into one bin only.
      double width = cutoff < 0.1 ? 8 * cutoff : cutoff;
      binsPerUnit[axis] =
          axis < periodic ? Math.max(1, Math.min(MOST_BINS, (long) (height / width))) : 1 / width;
      reach[axis] = Math.min(MOST_REACH, cutoff * binsPerUnit[axis] / height + 1e-9);
    }
    bins = new long[3 * points.size()];
    nextInSlot = new int[points.size()];
    firstInSlot = new int[Integer.highestOneBit(points.size() + 1) * 4];
    Arrays.fill(firstInSlot, -1);
    for (Vec3 point : points) {
      add(point);
    }
  }

  /** Returns each pair of atoms no farther apart than the cutoff in Å, once. */
  public static List<Pair> pairs(Structure structure, double cutoff) {
    return new Neighbours(structure.lattice(), structure.pbc(), positions(structure), cutoff)
        .pairs();
  }

  /** Returns each pair of points within the cutoff, once, ordered by the first point. */
  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    forEachPair(pairs::add);
    return pairs;
  }

  private void forEachPair(Consumer<Pair> action) {
    for (int i = 0; i < fractions.size(); i++) {
      int first = i;
      around(
          fractions.get(i),
          (second, vector) -> {
            if (second > first || (second == first && pointsForward(vector))) {
              action.accept(new Pair(first, second, vector));
            }
          });
    }
  }

  /** Returns the indexes of the points that have an image within the cutoff of a point. */
  public List<Integer> near(Vec3 point) {
    List<Integer> found = new ArrayList<>(2);
    around(wrapped(point), (index, vector) -> found.add(index));
    return found;
  }

  /** Returns the closest two atoms; null for a lone atom in a molecule, or a cell of no volume. */
  public static @Nullable Pair closest(Structure structure) {
    List<Vec3> points = positions(structure);
    List<Vec3> basis = Lattices.reduced(structure.lattice(), structure.pbc());
    double size = Math.abs(Lattices.completed(basis).determinant());
    if (points.size() < (basis.isEmpty() ? 2 : 1) || !(size > 0) || !Double.isFinite(size)) {
      return null;
    }
    double farthest = basis.isEmpty() ? Double.MAX_VALUE : basis.get(0).length() * (1 + 1e-9);
    Neighbours search = new Neighbours(basis, points, Math.min(farthest, 1.7));
    // Smaller bins keep a heap of atoms from costing the square of their number.
    for (Pair crowded = search.crowded(); crowded != null; crowded = search.crowded()) {
      if (search.cutoff < COINCIDENT) {
        return crowded;
      }
      search = new Neighbours(basis, points, search.cutoff / 4);
    }
    Pair closest = search.closestPair();
    while (closest == null && search.cutoff < farthest) {
      search = new Neighbours(basis, points, Math.min(farthest, search.cutoff * 1.5));
      closest = search.closestPair();
    }
    return closest;
  }

  private @Nullable Pair closestPair() {
    List<Pair> best = new ArrayList<>(1);
    forEachPair(
        pair -> {
          // Rounding makes the first of several equal distances win.
          if (best.isEmpty()
              || Math.rint(pair.distance() * 1e9) < Math.rint(best.get(0).distance() * 1e9)) {
            best.clear();
            best.add(pair);
          }
        });
    return best.isEmpty() ? null : best.get(0);
  }

  private static List<Vec3> positions(Structure structure) {
    List<Vec3> positions = new ArrayList<>(structure.size());
    for (Atom atom : structure.atoms()) {
      positions.add(atom.position());
    }
    return positions;
  }

  private void add(Vec3 point) {
    int index = fractions.size();
    Vec3 fraction = wrapped(point);
    fractions.add(fraction);
    for (int axis = 0; axis < 3; axis++) {
      bins[3 * index + axis] = bin(fraction, axis);
    }
    int slot = slot(bins[3 * index], bins[3 * index + 1], bins[3 * index + 2]);
    nextInSlot[index] = firstInSlot[slot];
    firstInSlot[slot] = index;
  }

  /** Returns two points of a bin that holds a crowd, or null if no bin does. */
  private @Nullable Pair crowded() {
    for (int first : firstInSlot) {
      int count = 0;
      for (int i = first; i >= 0; i = nextInSlot[i]) {
        int next = nextInSlot[i];
        if (++count > CROWD
            && next >= 0
            && isIn(next, bins[3 * i], bins[3 * i + 1], bins[3 * i + 2])) {
          return new Pair(next, i, fractions.get(i).minus(fractions.get(next)).times(frame));
        }
      }
    }
    return null;
  }

  private void around(Vec3 fraction, Visitor visitor) {
    long lastX = edge(fraction, 0, 1);
    long lastY = edge(fraction, 1, 1);
    long lastZ = edge(fraction, 2, 1);
    long firstY = edge(fraction, 1, -1);
    long firstZ = edge(fraction, 2, -1);
    for (long x = edge(fraction, 0, -1); x <= lastX; x++) {
      long cellX = cell(x, 0);
      long binX = x - cellX * (long) binsPerUnit[0];
      for (long y = firstY; y <= lastY; y++) {
        long cellY = cell(y, 1);
        long binY = y - cellY * (long) binsPerUnit[1];
        for (long z = firstZ; z <= lastZ; z++) {
          long cellZ = cell(z, 2);
          long binZ = z - cellZ * (long) binsPerUnit[2];
          for (int i = firstInSlot[slot(binX, binY, binZ)]; i >= 0; i = nextInSlot[i]) {
            if (isIn(i, binX, binY, binZ)) {
              Vec3 cell = new Vec3((double) cellX, (double) cellY, (double) cellZ);
              Vec3 vector = fractions.get(i).minus(fraction).plus(cell).times(frame);
              if (vector.dot(vector) <= cutoff * cutoff) {
                visitor.visit(i, vector);
              }
            }
          }
        }
      }
    }
  }

  /** Returns the first (side -1) or last (side 1) bin that a search along an axis must visit. */
  private long edge(Vec3 fraction, int axis, int side) {
    double bin = Math.floor(fraction.get(axis) * binsPerUnit[axis] + side * reach[axis]);
    return (long) Math.max(-1e18, Math.min(1e18, bin));
  }

  private boolean isIn(int index, long x, long y, long z) {
    return bins[3 * index] == x && bins[3 * index + 1] == y && bins[3 * index + 2] == z;
  }

  /** Returns the cell that a bin lies in, for a bin at most a few cells from the first. */
  private long cell(long bin, int axis) {
    long count = (long) binsPerUnit[axis];
    return axis >= periodic || (bin >= 0 && bin < count) ? 0 : Math.floorDiv(bin, count);
  }

  private long bin(Vec3 fraction, int axis) {
    double bin = Math.floor(fraction.get(axis) * binsPerUnit[axis]);
    double last = axis < periodic ? binsPerUnit[axis] - 1 : 1e18;
    return (long) Math.max(-1e18, Math.min(last, bin));
  }

  private int slot(long x, long y, long z) {
    long mixed = ((x * 0x9E3779B97F4A7C15L + y) * 0xC2B2AE3D27D4EB4FL + z) * 0x165667B19E3779F9L;
    return (int) (mixed >>> 33) & (firstInSlot.length - 1);
  }

  private Vec3 wrapped(Vec3 point) {
    Vec3 f = point.times(toFrame);
    return new Vec3(
        periodic > 0 ? f.x() - Math.floor(f.x()) : f.x(),
        periodic > 1 ? f.y() - Math.floor(f.y()) : f.y(),
        periodic > 2 ? f.z() - Math.floor(f.z()) : f.z());
  }

  /** Chooses one of a lattice vector and its negative, and not the zero vector. */
  private static boolean pointsForward(Vec3 v) {
    return v.x() != 0 ? v.x() > 0 : v.y() != 0 ? v.y() > 0 : v.z() > 0;
  }
}
