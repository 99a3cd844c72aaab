package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/**
 * Tests the search's candidate operations. In a large cell with one defect nearly every candidate
 * fails there alone, so the places of recent failures are tried first: rejection then takes
 * constant time, and the search stays linear.
 */
final class Overlap {
  private static final int MOST_FAILURES = 8;

  /** An operation that maps the sites onto themselves. */
  static final class Fit {
    /** With the translation that fits all sites best. */
    final SymmetryOperation operation;

    final int[] images;

    /** The largest miss, in Å, when the anchor is carried exactly onto its partner. */
    final double miss;

    private Fit(SymmetryOperation operation, int[] images, double miss) {
      this.operation = operation;
      this.images = images;
      this.miss = miss;
    }
  }

  /** A site whose image found no site, and the empty place where it fell. */
  private record Failure(int site, Vec3 hole) {}

  private final Sites sites;
  private final SiteGrid grid;
  private final List<Failure> failures = new ArrayList<>();
  private final int[] images;

  /** The tolerance is in Å. */
  Overlap(Sites sites, double tolerance) {
    this.sites = sites;
    images = new int[sites.size()];
    grid = new SiteGrid(sites.lattice, Periodicity.CRYSTAL, tolerance);
    for (int site = 0; site < sites.size(); site++) {
      grid.add(sites.kinds[site], sites.positions.get(site).times(sites.lattice));
    }
  }

  /** Returns the best fit with this rotation, if there is any. */
  @Nullable Fit withRotation(Mat3 rotation) {
    Mat3 inverse = rotation.inverse();
    Fit best = null;
    for (int partner : sites.partners) {
      Fit fit = fit(rotation, inverse, partner);
      best = fit != null && (best == null || fit.miss < best.miss) ? fit : best;
      if (best != null && best.miss < 1e-9) {
        break;
      }
    }
    return best;
  }

  /** Returns the pure translation that carries the anchor onto a partner, if it fits. */
  @Nullable Fit translationTo(int partner) {
    return fit(Mat3.IDENTITY, Mat3.IDENTITY, partner);
  }

  private @Nullable Fit fit(Mat3 rotation, Mat3 inverse, int partner) {
    Vec3 anchor = sites.positions.get(sites.anchor());
    var trial =
        new SymmetryOperation(rotation, sites.positions.get(partner).minus(rotation.times(anchor)));
    if (repeatsFailure(trial, inverse)) {
      return null;
    }
    for (int site = 0; site < sites.size(); site++) {
      images[site] = image(trial, site);
      if (images[site] < 0) {
        failures.add(0, new Failure(site, trial.apply(sites.positions.get(site))));
        if (failures.size() > MOST_FAILURES) {
          failures.remove(MOST_FAILURES);
        }
        return null;
      }
    }
    return refined(trial);
  }

  private boolean repeatsFailure(SymmetryOperation trial, Mat3 inverse) {
    for (int i = 0; i < failures.size(); i++) {
      Failure failure = failures.get(i);
      boolean fails = image(trial, failure.site) < 0;
      if (!fails) {
        int source = near(failure.site, inverse.times(failure.hole.minus(trial.translation())));
        fails = source >= 0 && image(trial, source) < 0;
      }
      if (fails) {
        Collections.swap(failures, 0, i);
        return true;
      }
    }
    return false;
  }

  private int image(SymmetryOperation operation, int site) {
    return near(site, operation.apply(sites.positions.get(site)));
  }

  private int near(int sameKindAs, Vec3 position) {
    return grid.find(sites.kinds[sameKindAs], position.times(sites.lattice));
  }

  private @Nullable Fit refined(SymmetryOperation trial) {
    boolean[] taken = new boolean[sites.size()];
    Vec3 sum = Vec3.ZERO;
    double miss = 0;
    for (int site = 0; site < sites.size(); site++) {
      if (taken[images[site]]) {
        return null;
      }
      taken[images[site]] = true;
      Vec3 gap =
          Cells.centred(
              sites.positions.get(images[site]).minus(trial.apply(sites.positions.get(site))));
      sum = sum.plus(gap);
      miss = Math.max(miss, gap.times(sites.lattice).length());
    }
    Vec3 translation = trial.translation().plus(sum.times(1.0 / sites.size()));
    return new Fit(new SymmetryOperation(trial.rotation(), translation), images.clone(), miss);
  }
}
