package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.SiteGrid;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;

/**
 * The whole cell that listed atoms and operators give. Listed atoms keep their order, and an image
 * that was not listed follows the atom that it comes from, as CRYSTAL numbers them.
 *
 * @param atoms every atom of the cell
 * @param sources for each of them, the index of the listed atom that it is or comes from
 * @param equivalentSites for each of them, the index of the first equivalent atom
 * @param repeats how many listed atoms lay on an earlier one, and were dropped
 * @param mixed whether some images were listed and others were not
 * @param misfit the largest distance, in Å, from an image to the atom that it was taken for
 */
record Expansion(
    List<Atom> atoms,
    List<Integer> sources,
    List<Integer> equivalentSites,
    int repeats,
    boolean mixed,
    double misfit) {

  /** Points closer than this, in Å, are one site: far above rounding, far below any bond. */
  static final double SAME_SITE = 0.1;

  /** Applies cartesian operations; new atoms get fractions from {@code low} to {@code low + 1}. */
  static Expansion of(
      Structure listed, List<SymmetryOperation> operations, double low, String file) {
    SiteGrid sites = new SiteGrid(listed.lattice(), listed.pbc(), SAME_SITE);
    Wrapping cell = new Wrapping(listed);
    List<Vec3> points = new ArrayList<>();
    List<Integer> sourceOfSite = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      Atom atom = listed.atoms().get(i);
      if (sites.find(atom.conventionalNumber(), atom.position()) < 0) {
        sites.add(atom.conventionalNumber(), atom.position());
        points.add(atom.position());
        sourceOfSite.add(i);
      }
    }
    int distinct = points.size();
    int[] first = new int[distinct];
    Arrays.fill(first, -1);
    List<Atom> atoms = new ArrayList<>();
    List<Integer> sources = new ArrayList<>();
    List<Integer> equivalent = new ArrayList<>();
    long orbits = 0;
    double misfit = 0;
    for (int site = 0; site < distinct; site++) {
      Atom atom = listed.atoms().get(sourceOfSite.get(site));
      int start = atoms.size();
      atoms.add(atom);
      if (first[site] < 0) {
        first[site] = start;
        requireSmall(++orbits * operations.size(), points.size(), file);
        for (SymmetryOperation operation : operations) {
          Vec3 image = operation.apply(atom.position());
          int found = sites.find(atom.conventionalNumber(), image);
          if (found < 0) {
            found = sites.add(atom.conventionalNumber(), image);
            points.add(image);
            atoms.add(atom.at(cell.into(image, low)));
          } else if (found < distinct && first[found] < 0) {
            first[found] = start;
          }
          misfit = Math.max(misfit, cell.shortest(image.minus(points.get(found))).length());
        }
      }
      sources.addAll(Collections.nCopies(atoms.size() - start, sourceOfSite.get(site)));
      equivalent.addAll(Collections.nCopies(atoms.size() - start, first[site]));
    }
    requireSmall(0, atoms.size(), file);
    boolean mixed = orbits < distinct && atoms.size() > distinct;
    return new Expansion(atoms, sources, equivalent, listed.size() - distinct, mixed, misfit);
  }

  static void requireSmall(long images, int atoms, String file) {
    if (images > SymmetricCell.MOST_IMAGES || atoms > Limits.ATOMS) {
      throw TextCodes.TOO_LARGE.refuse(
          file,
          0,
          atoms > Limits.ATOMS
              ? "the operators give more than " + Limits.ATOMS + " atoms"
              : "atoms times operators come to more than " + SymmetricCell.MOST_IMAGES);
    }
  }
}
