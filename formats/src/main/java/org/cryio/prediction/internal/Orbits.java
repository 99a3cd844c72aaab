package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Neighbours;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/** Expands atoms by a group's operators, as CRYSTAL expands the asymmetric unit. */
final class Orbits {
  /**
   * Images are one atom if no fraction differs by more than this, or if they are this close in Å.
   */
  private static final double SAME_FRACTION = 1.5e-3;

  private static final double SAME_PLACE = 0.012;
  private static final double FARTHEST_SAME = 0.09;

  private final Lattice lattice;
  private final List<SymmetryOperation> operators;

  Orbits(Lattice lattice, List<SymmetryOperation> operators) {
    this.lattice = lattice;
    this.operators = operators;
  }

  /** Returns a point, snapped to a special position that it is near, and then its images. */
  List<Vec3> of(Vec3 point) {
    Vec3 pull = Vec3.ZERO;
    int fixing = 0;
    for (SymmetryOperation operator : operators) {
      Vec3 gap = lattice.wrapped(operator.apply(point).minus(point));
      if (isNegligible(gap)) {
        pull = pull.plus(gap);
        fixing++;
      }
    }
    Vec3 snapped = pull.length() < 1e-12 ? point : point.plus(pull.times(1.0 / fixing));
    List<Vec3> images = new ArrayList<>();
    for (SymmetryOperation operator : operators) {
      Vec3 image = operator.apply(snapped);
      if (fixing <= 1 || !isAmong(image, images)) {
        images.add(image);
      }
    }
    return images;
  }

  /**
   * Returns each atom followed by its images, leaving out an atom that is an image of an earlier
   * one; null if there are more than cryio handles.
   */
  @Nullable List<Site> expand(List<Site> given) {
    Neighbours search = new Cell(lattice, given, operators).search(FARTHEST_SAME);
    boolean[] covered = new boolean[given.size()];
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < given.size() && sites.size() <= Limits.ATOMS; i++) {
      Site site = given.get(i);
      for (Vec3 image : covered[i] ? List.<Vec3>of() : of(site.position())) {
        sites.add(site.at(image));
        for (int other : search.near(image)) {
          covered[other] |=
              given.get(other).number() == site.number()
                  && isNegligible(lattice.wrapped(given.get(other).position().minus(image)));
        }
      }
    }
    return sites.size() > Limits.ATOMS ? null : sites;
  }

  private boolean isAmong(Vec3 point, List<Vec3> others) {
    for (Vec3 other : others) {
      if (isNegligible(lattice.wrapped(point.minus(other)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isNegligible(Vec3 gap) {
    double length = gap.length();
    if (length <= SAME_PLACE || length > FARTHEST_SAME) {
      return length <= SAME_PLACE;
    }
    Vec3 fractions = lattice.fractions(gap);
    for (int axis = 0; axis < 3; axis++) {
      boolean periodic = axis < lattice.dimension();
      if (Math.abs((periodic ? fractions : gap).get(axis))
          > (periodic ? SAME_FRACTION : SAME_PLACE)) {
        return false;
      }
    }
    return true;
  }
}
