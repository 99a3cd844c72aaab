package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry.Computation;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a search finds, and its stages: the primitive cell, the operations that fit it, the exact
 * group nearest to those, and that group's standard setting.
 */
public final class Crystal {
  /** By this factor a tolerance is lowered while what fits within it is no group. */
  private static final double STEP = 0.95;

  private static final int MOST_STEPS = 200;

  /** In Å. Rounding errors alone come near anything smaller. */
  private static final double SMALLEST_TOLERANCE = 1e-10;

  final PrimitiveCell primitive;
  final PrimitiveGroup group;

  /** For each operation, the site that each site is carried onto. */
  final List<int[]> images;

  /** The sites' positions averaged over the group. */
  final List<Vec3> idealPositions;

  final Computation tolerances;
  private final Identification standard;

  private Crystal(
      PrimitiveCell primitive,
      PrimitiveGroup group,
      List<int[]> images,
      Identification standard,
      Computation tolerances) {
    this.primitive = primitive;
    this.group = group;
    this.images = images;
    this.standard = standard;
    this.tolerances = tolerances;
    idealPositions = averaged();
  }

  /** Returns the standard setting, and the way to it from the reduced primitive cell. */
  public Identification standard() {
    return standard;
  }

  /** Searches a structure. */
  public static Crystal find(Structure structure, Computation asked) {
    SearchInput.checkCell(structure);
    Mat3 reduced = Reduction.shortest(structure.lattice()).times(structure.lattice());
    Mat3 toFractional = reduced.inverse();
    List<Vec3> positions = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      positions.add(Cells.centred(atom.position().times(toFractional)));
    }
    Sites cell = new Sites(reduced, positions, Orbits.kinds(structure));
    // Past this, the nearest image of an atom would be ambiguous.
    double tolerance =
        Math.min(Math.max(asked.symprec(), SMALLEST_TOLERANCE), cell.thickness() / 4);
    SearchInput.checkDistances(structure, cell.kinds, tolerance);
    for (int step = 0; step < MOST_STEPS; step++) {
      PrimitiveCell primitive = PrimitiveCell.find(cell, tolerance);
      if (primitive != null) {
        tolerance = Math.min(tolerance, primitive.sites.thickness() / 4);
        Crystal crystal =
            withRotations(structure, primitive, new Computation(tolerance, asked.angleTolerance()));
        if (crystal != null) {
          return crystal;
        }
      }
      tolerance *= STEP;
    }
    throw SymmetryCodes.SEARCH_FAILED.refuse(
        "the operations form no group at any tolerance up to "
            + Decimals.trimmed(asked.symprec(), 10)
            + " Å");
  }

  private static @Nullable Crystal withRotations(
      Structure structure, PrimitiveCell primitive, Computation start) {
    Mat3 lattice = primitive.sites.lattice;
    Mat3 givenCell = Cells.round(structure.lattice().times(lattice.inverse()));
    LatticeRotations rotations = new LatticeRotations(lattice, start);
    Overlap overlap = new Overlap(primitive.sites, start.symprec());
    List<Overlap.Fit> fits = new ArrayList<>();
    for (Mat3 rotation : rotations.all()) {
      Overlap.Fit fit = overlap.withRotation(rotation);
      if (fit != null) {
        fits.add(fit);
      }
    }
    Double angle = start.angleTolerance();
    int tried = -1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double share = Math.pow(STEP, step);
      double tolerance = start.symprec() * share;
      List<Overlap.Fit> close = new ArrayList<>();
      for (Overlap.Fit fit : fits) {
        if (Math.max(fit.miss, rotations.miss(fit.operation.rotation())) <= tolerance) {
          close.add(fit);
        }
      }
      Computation used = new Computation(tolerance, angle == null ? null : angle * share);
      Crystal crystal = close.size() == tried ? null : ofGroup(primitive, close, givenCell, used);
      if (crystal != null) {
        return crystal;
      }
      tried = close.size();
    }
    return null;
  }

  private static @Nullable Crystal ofGroup(
      PrimitiveCell primitive, List<Overlap.Fit> fits, Mat3 givenCell, Computation used) {
    List<SymmetryOperation> operations = new ArrayList<>();
    List<int[]> images = new ArrayList<>();
    for (Overlap.Fit fit : fits) {
      operations.add(fit.operation);
      images.add(fit.images);
    }
    Mat3 lattice = primitive.sites.lattice;
    PrimitiveGroup group = PrimitiveGroup.nearest(operations, lattice, used.symprec()).orElse(null);
    Identification standard =
        group == null ? null : GroupIdentifier.inPrimitiveCell(group, lattice, givenCell);
    if (group == null || standard == null) {
      return null;
    }
    Crystal crystal = new Crystal(primitive, group, images, standard, used);
    return crystal.isExact() ? crystal : null;
  }

  private List<Vec3> averaged() {
    List<Vec3> positions = primitive.sites.positions;
    List<Vec3> means = new ArrayList<>(positions);
    double share = 1.0 / images.size();
    for (int g = 0; g < images.size(); g++) {
      for (int site = 0; site < positions.size(); site++) {
        int image = images.get(g)[site];
        means.set(image, means.get(image).plus(gap(positions, g, site).times(share)));
      }
    }
    return means;
  }

  /** False if a wide tolerance paired up sites in a way that no symmetric structure does. */
  private boolean isExact() {
    for (int g = 0; g < images.size(); g++) {
      for (int site = 0; site < idealPositions.size(); site++) {
        if (gap(idealPositions, g, site).length() > 1e-8) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the step to a site's image under an operation from the site that it is paired with. */
  private Vec3 gap(List<Vec3> positions, int operation, int site) {
    Vec3 image = group.operations().get(operation).apply(positions.get(site));
    return Cells.centred(image.minus(positions.get(images.get(operation)[site])));
  }
}
