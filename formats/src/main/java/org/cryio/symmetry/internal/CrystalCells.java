package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetricStructure;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.SymmetrySearch;
import org.cryio.text.CryioException;
import org.cryio.text.Limits;
import org.cryio.text.Span;

/**
 * Builds a crystal's cells. Each is a whole {@linkplain Cells basis} of the primitive cell and gets
 * its operations from the one search, so that all agree on the group.
 */
public final class CrystalCells {
  private final Structure given;
  private final Crystal crystal;
  private final Sites sites;
  private final Identification standard;

  /** Takes a structure and what its search found. */
  public CrystalCells(Structure given, Crystal crystal) {
    this.given = given;
    this.crystal = crystal;
    sites = crystal.primitive.sites;
    standard = crystal.standard();
  }

  /** Returns the symmetry of the given cell. */
  public Symmetry given() {
    Mat3 basis = Cells.round(given.lattice().times(sites.lattice.inverse()));
    return symmetry(basis, Vec3.ZERO, crystal.primitive.siteOfAtom);
  }

  /** Returns a primitive cell at the given origin. */
  public SymmetricStructure primitive() {
    if (sites.size() == given.size()) {
      return new SymmetricStructure(given, given());
    }
    Mat3 basis = standardBasis(true);
    return build(basis, Vec3.ZERO, basis.times(sites.lattice), sites.positions);
  }

  /** Returns a standard cell with its distortions. */
  public SymmetricStructure standard(boolean primitive) {
    Mat3 basis = standardBasis(primitive);
    return build(basis, standard.origin(), basis.times(sites.lattice), sites.positions);
  }

  /** Returns a standard cell without distortions, in the common frame. */
  public SymmetricStructure ideal(boolean primitive) {
    Mat3 basis = standard.basis();
    Mat3 metric = basis.times(crystal.group.idealMetric(sites.lattice)).times(basis.transpose());
    Mat3 conventional =
        new CellParameters(
                length(metric, 0),
                length(metric, 1),
                length(metric, 2),
                angle(metric, 1, 2),
                angle(metric, 0, 2),
                angle(metric, 0, 1))
            .lattice();
    Mat3 lattice =
        primitive ? standard.group().centring().primitiveBasis().times(conventional) : conventional;
    return build(standardBasis(primitive), standard.origin(), lattice, crystal.idealPositions);
  }

  private static double length(Mat3 metric, int axis) {
    return tidy(Math.sqrt(metric.get(axis, axis)));
  }

  private static double angle(Mat3 metric, int i, int j) {
    return tidy(
        Math.toDegrees(
            Math.acos(metric.get(i, j) / Math.sqrt(metric.get(i, i) * metric.get(j, j)))));
  }

  /** Drops rounding errors, so that equal edges are equal and right angles are 90°. */
  private static double tidy(double value) {
    return Math.rint(value * 1e11) / 1e11;
  }

  private Mat3 standardBasis(boolean primitive) {
    return primitive
        ? Cells.round(standard.group().centring().primitiveBasis().times(standard.basis()))
        : standard.basis();
  }

  /** Fills a cell: the sites in the order of their first atoms, each followed by its copies. */
  private SymmetricStructure build(Mat3 basis, Vec3 origin, Mat3 lattice, List<Vec3> positions) {
    List<Vec3> shifts = Translations.within(basis).all();
    int count = shifts.size() * positions.size();
    if (count > Limits.ATOMS) {
      throw SymmetryCodes.CELL_NOT_BUILT.refuse(
          "the new cell would hold " + count + " atoms, and the limit is " + Limits.ATOMS);
    }
    Mat3 toCell = basis.inverse();
    List<Atom> atoms = new ArrayList<>(count);
    int[] siteOfAtom = new int[count];
    for (int site = 0; site < positions.size(); site++) {
      Atom atom = given.atoms().get(crystal.primitive.firstAtoms.get(site));
      Vec3 position = positions.get(site).minus(origin).times(toCell);
      for (Vec3 shift : shifts) {
        siteOfAtom[atoms.size()] = site;
        atoms.add(atom.at(Cells.wrapped(position.plus(shift)).times(lattice)));
      }
    }
    return new SymmetricStructure(
        new Structure(lattice, Periodicity.CRYSTAL, atoms), symmetry(basis, origin, siteOfAtom));
  }

  private Symmetry symmetry(Mat3 basis, Vec3 origin, int[] siteOfAtom) {
    List<SymmetryOperation> fitting = new ArrayList<>();
    Orbits orbits = new Orbits(sites.size());
    for (int g = 0; g < crystal.images.size(); g++) {
      SymmetryOperation operation = Cells.inBasis(crystal.group.operations().get(g), basis, origin);
      if (Cells.isWhole(operation.rotation())) {
        fitting.add(
            new SymmetryOperation(Cells.round(operation.rotation()), operation.translation()));
        orbits.join(crystal.images.get(g));
      }
    }
    Map<Integer, Integer> firstAtoms = new HashMap<>();
    List<Integer> equivalent = new ArrayList<>(siteOfAtom.length);
    for (int atom = 0; atom < siteOfAtom.length; atom++) {
      Integer first = firstAtoms.putIfAbsent(orbits.first(siteOfAtom[atom]), atom);
      equivalent.add(first == null ? atom : first);
    }
    SpaceGroup group = standard.group();
    return new Symmetry(
        group.hallNumber(),
        Symmetry.Basis.FRACTIONAL,
        withTranslations(fitting, Translations.within(basis)),
        equivalent,
        group.number(),
        group.symbol(),
        crystal.tolerances);
  }

  private static List<SymmetryOperation> withTranslations(
      List<SymmetryOperation> representatives, Translations translations) {
    long count = representatives.size() * translations.order();
    if (count > SymmetrySearch.MOST_OPERATIONS) {
      String message =
          "this supercell has "
              + count
              + " operations, and at most "
              + SymmetrySearch.MOST_OPERATIONS
              + " are listed";
      throw new CryioException(
          SymmetryCodes.SEARCH_FAILED
              .at("", Span.NONE, message)
              .withHint("Add --primitive or --standardize."));
    }
    List<SymmetryOperation> operations = new ArrayList<>((int) count);
    for (Vec3 shift : translations.all()) {
      for (SymmetryOperation operation : representatives) {
        operations.add(
            new SymmetryOperation(
                operation.rotation(), Cells.wrapped(operation.translation().plus(shift))));
      }
    }
    return operations;
  }
}
