package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cryio.structure.Atom;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Neighbours;
import org.cryio.symmetry.SymmetryOperation;

/**
 * One reading of what CRYSTAL holds between two edits.
 *
 * @param lattice the vectors that repeat
 * @param sites in the order of their labels
 * @param operators cartesian, the identity first, without centring translations
 * @param slips for each family of a supercell whose numbering is open, the lattice vectors by which
 *     its copies may be displaced; an empty list where even that is not known
 */
public record Cell(
    Lattice lattice,
    List<Site> sites,
    List<SymmetryOperation> operators,
    Map<Integer, List<Vec3>> slips) {
  /** Points this close, in Å, are the same site. */
  static final double SAME_SITE = 1e-3;

  static final List<SymmetryOperation> NO_SYMMETRY = List.of(SymmetryOperation.IDENTITY);

  public Cell {
    sites = List.copyOf(sites);
    operators = List.copyOf(operators);
    slips = Map.copyOf(slips);
  }

  Cell(Lattice lattice, List<Site> sites, List<SymmetryOperation> operators) {
    this(lattice, sites, operators, Map.of());
  }

  public int size() {
    return sites.size();
  }

  Cell withSites(List<Site> others) {
    return new Cell(lattice, others, operators, slips);
  }

  Cell withOperators(List<SymmetryOperation> others) {
    return new Cell(lattice, sites, others, slips);
  }

  /** Returns the cell with every atom moved by a vector, and the operators moved along. */
  Cell translated(Vec3 shift) {
    List<Site> moved = new ArrayList<>(size());
    for (Site site : sites) {
      moved.add(site.at(site.position().plus(shift)));
    }
    List<SymmetryOperation> shifted = new ArrayList<>();
    for (SymmetryOperation operator : operators) {
      Vec3 translation = operator.translation().plus(shift).minus(operator.rotation().times(shift));
      shifted.add(new SymmetryOperation(operator.rotation(), lattice.wrapped(translation)));
    }
    return new Cell(lattice, moved, shifted, slips);
  }

  /** Returns the atoms with their fractions in [-1/2, 1/2), as CRYSTAL prints them. */
  public Structure structure() {
    List<Atom> atoms = new ArrayList<>(size());
    for (Site site : sites) {
      atoms.add(site.atom().at(lattice.wrapped(site.position())));
    }
    return new Structure(lattice.vectors(), Periodicity.of(lattice.dimension()), atoms);
  }

  /** Returns a search for the sites within a distance, in Å, of a point. */
  Neighbours search(double within) {
    List<Vec3> points = new ArrayList<>(size());
    for (Site site : sites) {
      points.add(site.position());
    }
    return new Neighbours(lattice.vectors(), Periodicity.of(lattice.dimension()), points, within);
  }

  /** Returns, for each site, the index of the first site that an operator carries onto it. */
  public int[] firstEquivalents() {
    int[] first = new int[size()];
    Arrays.fill(first, -1);
    Neighbours search = operators.size() > 1 ? search(SAME_SITE) : null;
    for (int i = 0; i < first.length; i++) {
      if (first[i] >= 0) {
        continue;
      }
      first[i] = i;
      for (int k = 1; search != null && k < operators.size(); k++) {
        for (int image : search.near(operators.get(k).apply(sites.get(i).position()))) {
          if (first[image] < 0 && sites.get(image).number() == sites.get(i).number()) {
            first[image] = i;
          }
        }
      }
    }
    return first;
  }

  /** Returns the operators that carry every site onto a like one with the same flag. */
  List<SymmetryOperation> preserving(int[] flags, double within) {
    if (operators.size() == 1) {
      return operators;
    }
    Neighbours search = search(within);
    List<SymmetryOperation> kept = new ArrayList<>();
    for (SymmetryOperation operator : operators) {
      int i = size() - 1;
      while (i >= 0 && hasLike(i, search.near(operator.apply(sites.get(i).position())), flags)) {
        i--;
      }
      if (i < 0) {
        kept.add(operator);
      }
    }
    return kept.isEmpty() ? NO_SYMMETRY : kept;
  }

  private boolean hasLike(int index, List<Integer> candidates, int[] flags) {
    Site site = sites.get(index);
    for (int candidate : candidates) {
      Site other = sites.get(candidate);
      if (other.number() == site.number()
          && other.ghost() == site.ghost()
          && flags[candidate] == flags[index]) {
        return true;
      }
    }
    return false;
  }
}
