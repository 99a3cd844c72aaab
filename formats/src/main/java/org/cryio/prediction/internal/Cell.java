package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  boolean isPossible() {
    return lattice.isSound()
        && sites.stream().allMatch(site -> site.position().length() <= Lattice.FARTHEST);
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

  /**
   * Returns the operators that carry what is at some points onto its like, with the same flags. An
   * operator that fitted before an edit need only be tried on the points that the edit changed.
   */
  List<SymmetryOperation> preserving(List<Vec3> points, int[] flags, double within) {
    if (operators.size() == 1) {
      return operators;
    }
    Neighbours search = search(within);
    List<SymmetryOperation> kept = new ArrayList<>(operators);
    for (int i = 0; i < points.size() && kept.size() > 1; i++) {
      Vec3 point = points.get(i);
      long content = content(search.near(point), flags);
      kept.removeIf(operator -> content(search.near(operator.apply(point)), flags) != content);
    }
    return kept.isEmpty() ? NO_SYMMETRY : kept;
  }

  /** Returns a number that tells the sites at one point from other sites, or from none. */
  private long content(List<Integer> indexes, int[] flags) {
    long sum = 0;
    for (int index : indexes) {
      Site site = sites.get(index);
      sum += ((long) flags[index] << 32) + 4L * site.number() + (site.ghost() ? 3 : 1);
    }
    return sum;
  }

  /** Returns the places of the sites that are in only one of this cell and its edited form. */
  List<Vec3> changesTo(Cell edited) {
    Set<Site> unmatched = Collections.newSetFromMap(new IdentityHashMap<>());
    unmatched.addAll(sites);
    List<Vec3> points = new ArrayList<>();
    for (Site site : edited.sites) {
      if (!unmatched.remove(site)) {
        points.add(site.position());
      }
    }
    for (Site site : sites) {
      if (unmatched.contains(site)) {
        points.add(site.position());
      }
    }
    return points;
  }
}
