package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;

/** Atoms as the search sees them: kinds and fractional positions in a reduced cell. */
final class Sites {
  final Mat3 lattice;
  final List<Vec3> positions;
  final int[] kinds;

  /** The sites of the rarest kind. An operation must carry the first, the anchor, onto one. */
  final List<Integer> partners = new ArrayList<>();

  Sites(Mat3 lattice, List<Vec3> positions, int[] kinds) {
    this.lattice = lattice;
    this.positions = positions;
    this.kinds = kinds;
    int[] counts = new int[kinds.length];
    for (int kind : kinds) {
      counts[kind]++;
    }
    int rarest = 0;
    for (int kind = 1; kind < counts.length && counts[kind] > 0; kind++) {
      rarest = counts[kind] < counts[rarest] ? kind : rarest;
    }
    for (int site = 0; site < kinds.length; site++) {
      if (kinds[site] == rarest) {
        partners.add(site);
      }
    }
    if (partners.size() > 1) {
      partners.add(0, partners.remove(densestPartner()));
    }
  }

  int size() {
    return kinds.length;
  }

  int anchor() {
    return partners.get(0);
  }

  /** Returns the least distance between opposite faces of the cell, in Å. */
  double thickness() {
    Mat3 dual = lattice.inverse().transpose();
    return 1 / Math.max(dual.a().length(), Math.max(dual.b().length(), dual.c().length()));
  }

  /**
   * Near the tolerance, whether an operation fits depends on the anchor. So it is the partner at
   * which the longest density waves peak, a choice that no order, origin or cell can change.
   */
  private int densestPartner() {
    Mat3 dual = lattice.inverse().transpose();
    double cutoff = 2 / lattice.c().length();
    double[] density = new double[partners.size()];
    // The second half of the 27 indices from (-1, -1, -1) to (1, 1, 1) holds each wave once.
    for (int n = 14; n < 27; n++) {
      int h = n / 9 - 1;
      int k = n / 3 % 3 - 1;
      Vec3 indices = new Vec3(h, k, n % 3 - 1);
      double weight = cutoff - indices.times(dual).length();
      if (weight > 0) {
        addWave(indices.times(2 * Math.PI), weight, density);
      }
    }
    int densest = 0;
    for (int i = 1; i < density.length; i++) {
      densest = density[i] > density[densest] ? i : densest;
    }
    return densest;
  }

  private void addWave(Vec3 wave, double weight, double[] density) {
    double cosines = 0;
    double sines = 0;
    for (int site = 0; site < size(); site++) {
      double phase = wave.dot(positions.get(site));
      cosines += (kinds[site] + 1) * Math.cos(phase);
      sines += (kinds[site] + 1) * Math.sin(phase);
    }
    double amplitude = weight * Math.hypot(cosines, sines);
    double peak = Math.atan2(sines, cosines);
    for (int i = 0; i < density.length; i++) {
      density[i] += amplitude * Math.cos(wave.dot(positions.get(partners.get(i))) - peak);
    }
  }
}
