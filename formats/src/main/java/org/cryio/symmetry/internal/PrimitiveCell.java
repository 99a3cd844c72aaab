package org.cryio.symmetry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/** A cell with its pure translations divided out, each site at the mean of its copies. */
final class PrimitiveCell {
  /** Sites visited, at most, in testing translations that are sums of accepted ones. */
  private static final int RECHECK_BUDGET = 50_000;

  final Sites sites;

  /** For each atom of the given cell, its site. */
  final int[] siteOfAtom;

  /** For each site, its first atom in the given cell. */
  final List<Integer> firstAtoms;

  private PrimitiveCell(Sites sites, int[] siteOfAtom, List<Integer> firstAtoms) {
    this.sites = sites;
    this.siteOfAtom = siteOfAtom;
    this.firstAtoms = firstAtoms;
  }

  /** Returns null if the translations that fit within the tolerance, in Å, form no group. */
  static @Nullable PrimitiveCell find(Sites cell, double tolerance) {
    Overlap overlap = new Overlap(cell, tolerance);
    Orbits copies = new Orbits(cell.size());
    List<Vec3> generators = new ArrayList<>();
    List<Integer> rejected = new ArrayList<>();
    int budget = RECHECK_BUDGET;
    for (int partner : cell.partners) {
      // Each new generator at least doubles the group, so few translations need a whole pass.
      boolean implied = copies.first(partner) == copies.first(cell.anchor());
      if (implied && (partner == cell.anchor() || budget < cell.size())) {
        continue;
      }
      budget -= implied ? cell.size() : 0;
      Overlap.Fit fit = overlap.translationTo(partner);
      if (fit == null) {
        rejected.add(partner);
      } else if (!implied) {
        generators.add(fit.operation.translation());
        copies.join(fit.images);
      }
    }
    int order = cell.partners.size() - rejected.size();
    double reach = tolerance;
    for (int partner : rejected) {
      if (copies.first(partner) == copies.first(cell.anchor())) {
        // The anchor's own noise may have failed it. The exact translation fits for certain if
        // every atom is within half the tolerance of its mean.
        order++;
        reach = tolerance / 2;
      }
    }
    Translations translations = new Translations(generators, order);
    return translations.order() == order
        ? merge(cell, copies, translations.supercellOfPrimitive(cell.lattice), reach)
        : null;
  }

  private static @Nullable PrimitiveCell merge(
      Sites cell, Orbits copies, Mat3 supercell, double reach) {
    Mat3 lattice = supercell.inverse().times(cell.lattice);
    long order = Math.round(Math.abs(supercell.determinant()));
    int[] siteOfAtom = new int[cell.size()];
    List<Integer> firstAtoms = new ArrayList<>();
    List<Vec3> means = new ArrayList<>();
    for (int atom = 0; atom < cell.size(); atom++) {
      int first = copies.first(atom);
      Vec3 position = cell.positions.get(atom).times(supercell);
      if (first == atom) {
        siteOfAtom[atom] = means.size();
        firstAtoms.add(atom);
        means.add(position);
      } else {
        siteOfAtom[atom] = siteOfAtom[first];
        Vec3 gap = Cells.centred(position.minus(cell.positions.get(first).times(supercell)));
        means.set(siteOfAtom[atom], means.get(siteOfAtom[atom]).plus(gap.times(1.0 / order)));
      }
    }
    // Steps that each fit can add up to one that does not, as in a slow modulation.
    for (int atom = 0; atom < cell.size(); atom++) {
      Vec3 gap = cell.positions.get(atom).times(supercell).minus(means.get(siteOfAtom[atom]));
      if (Cells.centred(gap).times(lattice).length() > reach) {
        return null;
      }
    }
    int[] kinds = new int[means.size()];
    for (int site = 0; site < kinds.length; site++) {
      kinds[site] = cell.kinds[firstAtoms.get(site)];
      means.set(site, Cells.centred(means.get(site)));
    }
    return means.size() * order == cell.size()
        ? new PrimitiveCell(
            order == 1 ? cell : new Sites(lattice, means, kinds), siteOfAtom, firstAtoms)
        : null;
  }
}
