package org.cryio.geometry.internal;

import java.util.List;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.SymmetricStructure;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.SymmetrySearch;
import org.cryio.symmetry.internal.SiteMatcher;
import org.cryio.text.Diagnostic;

/** Finds the operators that a structure is written with. */
public final class Operators {
  private Operators() {}

  /**
   * Searches a crystal's symmetry. A supercell past any centring is reduced or rid of its pure
   * translations at once, since checking them all would take time with the square of its atoms.
   */
  public static SymmetricStructure search(
      Structure structure, double symprec, boolean reduce, List<Diagnostic> notes) {
    SymmetrySearch search = SymmetrySearch.of(structure, symprec);
    long cells = structure.size() / search.primitive().structure().size();
    if (cells <= Centring.F.latticePoints()) {
      return new SymmetricStructure(structure, search.symmetry());
    } else if (reduce) {
      notes.add(CrystalCell.reduced(structure, search.primitive().structure()));
      return search.standardPrimitive();
    } else if (cells * search.spaceGroup().pointOperations().size()
        > SymmetrySearch.MOST_OPERATIONS) {
      notes.add(
          GeometryCodes.changed("this supercell of " + cells + " primitive cells was left in P1")
              .withHint("--primitive reduces it."));
      return new SymmetricStructure(
          structure, Symmetry.of(Symmetry.Basis.CARTESIAN, List.of(SymmetryOperation.IDENTITY)));
    }
    Symmetry all = search.symmetry();
    OperatorTable table = new OperatorTable(structure, cartesian(structure, all));
    List<SymmetryOperation> usable = table.withoutTranslations();
    notes.add(CrystalCell.kept(table, usable.size()));
    List<SymmetryOperation> fractional =
        usable.stream().map(op -> op.toFractional(structure.lattice())).toList();
    return new SymmetricStructure(
        structure,
        new Symmetry(
            null, Symmetry.Basis.FRACTIONAL, fractional, null, null, null, all.computation()));
  }

  /** Returns the subgroup that still holds once some atoms have become ghosts or other kinds. */
  public static Symmetry fitting(Structure structure, Symmetry symmetry, List<Diagnostic> notes) {
    Expansion.requireSmall((long) symmetry.operations().size() * structure.size(), 0, "");
    SiteMatcher matcher = new SiteMatcher(structure, SymmetricCell.TOLERANCE);
    List<SymmetryOperation> kept =
        cartesian(structure, symmetry).stream()
            .filter(op -> matcher.misfit(op) == SiteMatcher.FITS)
            .toList();
    int lost = symmetry.operations().size() - kept.size();
    if (lost == 0) {
      return symmetry;
    }
    notes.add(
        GeometryCodes.changed(
            lost
                + " of the "
                + symmetry.operations().size()
                + " operators do not hold for these atoms, and were dropped"));
    return Symmetry.of(
        Symmetry.Basis.CARTESIAN, kept.isEmpty() ? List.of(SymmetryOperation.IDENTITY) : kept);
  }

  static List<SymmetryOperation> cartesian(Structure structure, Symmetry symmetry) {
    return symmetry.basis() == Symmetry.Basis.CARTESIAN
        ? symmetry.operations()
        : symmetry.operations().stream().map(op -> op.toCartesian(structure.lattice())).toList();
  }
}
