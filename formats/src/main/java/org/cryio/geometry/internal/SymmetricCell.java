package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Cells;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.Identification;
import org.cryio.symmetry.internal.SiteMatcher;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A structure with operations that have been shown to be a group of its symmetries, and that it
 * obeys exactly.
 *
 * @param structure vectors that do not repeat are normal to the others
 * @param operations cartesian, the identity first
 */
public record SymmetricCell(Structure structure, List<SymmetryOperation> operations) {
  /** The most that atoms times operators may come to: some seconds of work. */
  static final long MOST_IMAGES = 20_000_000;

  /** In Å: how far an image may miss an atom, unless a search was asked to allow more. */
  static final double TOLERANCE = 0.03;

  /** In Å: smaller moves are the rounding of the file that the atoms came from. */
  private static final double NOTABLE = 2e-4;

  /** Checks the operations, then removes what is left of noise; without them, the group is P1. */
  public static SymmetricCell of(
      Structure given, @Nullable Symmetry symmetry, List<Diagnostic> notes) {
    Structure structure =
        new Structure(
            Placeholders.replaced(given.lattice(), given.pbc()), given.pbc(), given.atoms());
    if (symmetry == null) {
      return new SymmetricCell(structure, List.of(SymmetryOperation.IDENTITY));
    }
    Expansion.requireSmall((long) symmetry.operations().size() * given.size(), 0, "");
    List<SymmetryOperation> cartesian = Operators.cartesian(given, symmetry);
    Symmetry.Computation search = symmetry.computation();
    double tolerance = Math.max(TOLERANCE, search == null ? 0 : 3 * search.symprec());
    requireFit(structure, cartesian, tolerance);
    OperatorTable table = new OperatorTable(structure, cartesian);
    if (!table.isGroup()) {
      throw GeometryCodes.OPERATORS_MISFIT.refuse(
          "the " + cartesian.size() + " operators form no group: a product of two is missing");
    }
    SymmetricCell exact =
        new SymmetricCell(structure, table.operations())
            .withExactLattice()
            .withExactAtoms(tolerance);
    double moved = exact.structure.lattice().distance(structure.lattice());
    for (int i = 0; i < given.size(); i++) {
      moved =
          Math.max(
              moved,
              exact
                  .structure
                  .atoms()
                  .get(i)
                  .position()
                  .minus(given.atoms().get(i).position())
                  .length());
    }
    if (moved > NOTABLE) {
      notes.add(
          GeometryCodes.changed(
              "the cell and atoms were moved by up to "
                  + Decimals.trimmed(moved, 4)
                  + " Å to obey the operators exactly"));
    }
    return exact;
  }

  private static void requireFit(
      Structure structure, List<SymmetryOperation> cartesian, double tolerance) {
    SiteMatcher matcher = new SiteMatcher(structure, tolerance);
    for (int n = 0; n < cartesian.size(); n++) {
      SymmetryOperation operation = cartesian.get(n);
      boolean rigid =
          Rotations.misfit(operation.rotation(), structure.lattice(), structure.pbc()) < tolerance;
      int atom = rigid ? matcher.misfit(operation) : SiteMatcher.LATTICE;
      if (atom == SiteMatcher.LATTICE) {
        throw GeometryCodes.OPERATORS_MISFIT.refuse(
            "operator " + (n + 1) + " is no rotation that keeps the lattice");
      } else if (atom != SiteMatcher.FITS) {
        throw GeometryCodes.OPERATORS_MISFIT.refuse(
            "operator "
                + (n + 1)
                + " carries atom "
                + (atom + 1)
                + " ("
                + structure.atoms().get(atom).kind()
                + ") onto no atom of its kind");
      }
    }
  }

  /** Averages the metric over the group, with the least stretch that does so and no rotation. */
  private SymmetricCell withExactLattice() {
    if (structure.dimensionality() < 2) {
      return this;
    }
    Mat3 lattice = structure.lattice();
    List<SymmetryOperation> whole = new ArrayList<>();
    Mat3 mean = Mat3.diagonal(0, 0, 0);
    for (SymmetryOperation operation : fractionalOperations()) {
      whole.add(new SymmetryOperation(Cells.round(operation.rotation()), operation.translation()));
      Mat3 rotation = whole.get(whole.size() - 1).toCartesian(lattice).rotation();
      mean = mean.plus(rotation.transpose().times(rotation).times(1.0 / operations.size()));
    }
    Mat3 stretch = Mat3.IDENTITY;
    // Newton's square root; the mean is within a few per cent of the unit matrix.
    for (int step = 0; step < 5 && mean.distance(Mat3.IDENTITY) > 1e-12; step++) {
      stretch = stretch.plus(stretch.inverse().times(mean)).times(0.5);
    }
    Mat3 exact = lattice.times(stretch);
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      atoms.add(atom.at(atom.position().times(stretch)));
    }
    return new SymmetricCell(
        new Structure(exact, structure.pbc(), atoms),
        whole.stream().map(op -> op.toCartesian(exact)).toList());
  }

  /** Moves each atom to the mean of the images that fall on it. */
  private SymmetricCell withExactAtoms(double tolerance) {
    SiteMatcher matcher = new SiteMatcher(structure, 2 * tolerance);
    Wrapping wrapping = new Wrapping(structure);
    List<Atom> atoms = structure.atoms();
    List<Vec3> sums = new ArrayList<>(Collections.nCopies(atoms.size(), Vec3.ZERO));
    for (SymmetryOperation operation : operations) {
      int[] images =
          matcher
              .permutation(operation)
              .orElseThrow(
                  () ->
                      GeometryCodes.OPERATORS_MISFIT.refuse(
                          "the cell is too far from the operators' symmetry"));
      for (int i = 0; i < images.length; i++) {
        Vec3 gap = operation.apply(atoms.get(i).position()).minus(atoms.get(images[i]).position());
        sums.set(images[i], sums.get(images[i]).plus(wrapping.shortest(gap)));
      }
    }
    List<Atom> exact = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      Vec3 move = sums.get(i).times(1.0 / operations.size());
      exact.add(
          move.length() < 1e-11
              ? atoms.get(i)
              : atoms.get(i).at(atoms.get(i).position().plus(move)));
    }
    return new SymmetricCell(structure.withAtoms(exact), operations);
  }

  /** Returns the operations in fractions of the cell. */
  public List<SymmetryOperation> fractionalOperations() {
    return operations.stream().map(op -> op.toFractional(structure.lattice())).toList();
  }

  /** Returns the standard setting of a crystal's group; nothing in fewer dimensions. */
  public Optional<Identification> identification() {
    return structure.dimensionality() < 3
        ? Optional.empty()
        : GroupIdentifier.identify(structure.lattice(), fractionalOperations());
  }

  /** Returns the operations as cartesian symmetry, with equivalent sites and the group's names. */
  public Symmetry symmetry() {
    List<Integer> sites =
        new SiteMatcher(structure, TOLERANCE).equivalentSites(operations).orElse(null);
    Symmetry plain =
        new Symmetry(null, Symmetry.Basis.CARTESIAN, operations, sites, null, null, null);
    return identification().map(found -> GeometryFormat.named(plain, found.group())).orElse(plain);
  }
}
