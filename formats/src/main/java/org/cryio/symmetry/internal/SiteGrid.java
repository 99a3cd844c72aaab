package org.cryio.symmetry.internal;

import java.util.Arrays;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;

/**
 * A growing set of sites that says in constant time which one lies near a point, modulo the
 * periodic vectors. The reach must stay below half the reduced cell's heights. For one thread at a
 * time.
 */
public final class SiteGrid {
  /** In Å; about one atom to a bin. */
  private static final double SMALLEST_BIN = 1.5;

  /** In bins; keeps the special positions 0, 1/2 and 1/3 away from the walls. */
  private static final double OFFSET = 0.381966;

  private final Mat3 frame;
  private final Mat3 toFrame;
  private final double reach;
  private final boolean[] periodic = new boolean[3];
  private final double[] binsPerUnit = new double[3];
  private final double[] reachInBins = new double[3];

  private int size;
  private Vec3[] positions = new Vec3[16];
  private int[] kinds = new int[16];

  /** Chains of sites whose bins share a hash; an entry is a site's index plus one. */
  private int[] heads = new int[32];

  private int[] next = new int[16];

  /** Starts an empty grid; the reach is in Å. Vectors that do not repeat are ignored. */
  public SiteGrid(Mat3 lattice, Periodicity pbc, double reach) {
    this.reach = reach;
    frame = Lattices.completed(Lattices.reduced(lattice, pbc));
    toFrame = frame.inverse();
    double bin = Math.max(SMALLEST_BIN, 4 * reach);
    for (int axis = 0; axis < 3; axis++) {
      double height = 1 / toFrame.transpose().row(axis).length();
      periodic[axis] = axis < pbc.dimensionality();
      binsPerUnit[axis] = periodic[axis] ? Math.max(1, Math.floor(height / bin)) : height / bin;
      reachInBins[axis] = Math.min(0.5, reach / height * binsPerUnit[axis]);
    }
  }

  /** Adds a site at a cartesian position, and returns its index, counted from 0. */
  public int add(int kind, Vec3 position) {
    if (size == kinds.length) {
      positions = Arrays.copyOf(positions, 2 * size);
      kinds = Arrays.copyOf(kinds, 2 * size);
      next = new int[2 * size];
      heads = new int[4 * size];
      for (int site = 0; site < size; site++) {
        link(site);
      }
    }
    positions[size] = position.times(toFrame);
    kinds[size] = kind;
    link(size);
    return size++;
  }

  private void link(int site) {
    Vec3 p = positions[site];
    int slot = slot(bin(0, p.x(), 0), bin(1, p.y(), 0), bin(2, p.z(), 0));
    next[site] = heads[slot];
    heads[slot] = site + 1;
  }

  /** Returns the nearest site of a kind within reach of a cartesian position, or -1. */
  public int find(int kind, Vec3 position) {
    Vec3 p = position.times(toFrame);
    int nearest = -1;
    double least = reach * reach;
    long lastI = bin(0, p.x(), 1);
    long lastJ = bin(1, p.y(), 1);
    long lastK = bin(2, p.z(), 1);
    long firstJ = bin(1, p.y(), -1);
    long firstK = bin(2, p.z(), -1);
    for (long i = bin(0, p.x(), -1); i <= lastI; i++) {
      for (long j = firstJ; j <= lastJ; j++) {
        for (long k = firstK; k <= lastK; k++) {
          for (int site = heads[slot(i, j, k)] - 1; site >= 0; site = next[site] - 1) {
            double square = kinds[site] == kind ? squaredDistance(p, positions[site]) : Double.NaN;
            if (square <= least) {
              least = square;
              nearest = site;
            }
          }
        }
      }
    }
    return nearest;
  }

  /** The bin of a coordinate, moved by the reach to one side; an int, so that loops end. */
  private int bin(int axis, double coordinate, int side) {
    return (int) Math.floor(coordinate * binsPerUnit[axis] + OFFSET + side * reachInBins[axis]);
  }

  private int slot(long i, long j, long k) {
    long hash = ((wrap(0, i) * 0x9E3779B1L + wrap(1, j)) * 0x85EBCA77L + wrap(2, k));
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & (heads.length - 1);
  }

  private long wrap(int axis, long bin) {
    return periodic[axis] ? Math.floorMod((int) bin, (int) binsPerUnit[axis]) : bin;
  }

  /** Returns the square of the shortest distance between two fractional positions, in Å². */
  private double squaredDistance(Vec3 p, Vec3 q) {
    double u = gap(0, p.x() - q.x());
    double v = gap(1, p.y() - q.y());
    double w = gap(2, p.z() - q.z());
    double x = u * frame.a().x() + v * frame.b().x() + w * frame.c().x();
    double y = u * frame.a().y() + v * frame.b().y() + w * frame.c().y();
    double z = u * frame.a().z() + v * frame.b().z() + w * frame.c().z();
    return x * x + y * y + z * z;
  }

  private double gap(int axis, double difference) {
    return periodic[axis] ? difference - Math.rint(difference) : difference;
  }
}
