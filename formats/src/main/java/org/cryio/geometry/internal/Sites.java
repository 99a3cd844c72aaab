package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;

/** A growing set of points in a cell, which finds the one at a given place in constant time. */
final class Sites {
  /** Points closer than this, in Å, are one site: far above rounding, far below any bond. */
  static final double SAME_SITE = 0.1;

  private static final double BIN_WIDTH = 8 * SAME_SITE;
  private static final int MOST_BINS = 1 << 20;

  private final Mat3 lattice;
  private final Mat3 inverse;
  private final Periodicity pbc;
  private final int[] binCounts = new int[3];

  /** {@link #SAME_SITE} in fractions of each vector. */
  private final double[] reach = new double[3];

  private final Map<Long, List<Integer>> bins = new HashMap<>();
  private final List<Vec3> points = new ArrayList<>();
  private final List<Object> species = new ArrayList<>();

  Sites(Mat3 lattice, Periodicity pbc) {
    this.lattice = Lattices.withPlaceholders(lattice, pbc);
    this.inverse = this.lattice.inverse();
    this.pbc = pbc;
    for (int axis = 0; axis < 3; axis++) {
      double height = 1 / inverse.transpose().row(axis).length();
      binCounts[axis] = (int) Math.max(1, Math.min(MOST_BINS, height / BIN_WIDTH));
      reach[axis] = Math.min(0.5, SAME_SITE / height);
    }
  }

  /** Adds a cartesian point, and returns its index. */
  int add(Vec3 point, Object what) {
    Vec3 f = point.times(inverse);
    long key = key(bin(f.x(), 0), bin(f.y(), 1), bin(f.z(), 2));
    bins.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(points.size());
    points.add(point);
    species.add(what);
    return points.size() - 1;
  }

  /** Returns the index of a point of this species at this place, or -1. */
  int find(Vec3 point, Object what) {
    Vec3 f = point.times(inverse);
    for (long x = bin(f.x() - reach[0], 0); x <= bin(f.x() + reach[0], 0); x++) {
      for (long y = bin(f.y() - reach[1], 1); y <= bin(f.y() + reach[1], 1); y++) {
        for (long z = bin(f.z() - reach[2], 2); z <= bin(f.z() + reach[2], 2); z++) {
          for (int index : bins.getOrDefault(key(x, y, z), List.of())) {
            if (species.get(index).equals(what) && gap(index, point).length() < SAME_SITE) {
              return index;
            }
          }
        }
      }
    }
    return -1;
  }

  /** Returns the way from a site to the nearest periodic copy of a point close to it. */
  Vec3 gap(int index, Vec3 point) {
    return wrapped(point.minus(points.get(index)), -0.5);
  }

  /** Returns the copy of a point whose periodic fractions lie from {@code low} to {@code low+1}. */
  Vec3 wrapped(Vec3 point, double low) {
    Vec3 f = point.times(inverse);
    Vec3 whole = new Vec3(cells(f, 0, low), cells(f, 1, low), cells(f, 2, low));
    return point.minus(whole.times(lattice));
  }

  private double cells(Vec3 fractions, int axis, double low) {
    // The margin keeps a fraction that rounding left just under the lower edge on that side.
    return pbc.along(axis) ? Math.floor(fractions.get(axis) - low + 1e-9) : 0;
  }

  int size() {
    return points.size();
  }

  Vec3 point(int index) {
    return points.get(index);
  }

  private long bin(double fraction, int axis) {
    return (long) Math.max(-1e15, Math.min(1e15, Math.floor(fraction * binCounts[axis])));
  }

  private long key(long x, long y, long z) {
    long column =
        (long) Math.floorMod(x, binCounts[0]) * MOST_BINS + Math.floorMod(y, binCounts[1]);
    // An odd factor keeps keys distinct, and spreads those of a regular grid over the hash table.
    return (column * MOST_BINS + Math.floorMod(z, binCounts[2])) * 0x9E3779B97F4A7C15L;
  }
}
