package org.cryio.symmetry;

import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry.Computation;
import org.cryio.symmetry.internal.Crystal;
import org.cryio.symmetry.internal.CrystalCells;

/**
 * The symmetry of a structure that is periodic in three directions, and its standard cells. Atoms
 * of different kinds are never equivalent, and every cell keeps the kinds.
 *
 * <pre>{@code
 * SymmetrySearch search = SymmetrySearch.of(structure);
 * int number = search.spaceGroup().number();
 * Structure cell = search.idealConventional().structure();
 * }</pre>
 *
 * <p>The operations always form a group: where those within the tolerances do not, the tolerances
 * are lowered until they do, and {@link Symmetry#computation()} gives the values reached.
 */
public final class SymmetrySearch {
  /** The default distance, in Å, by which an atom's image may miss another atom. */
  public static final double DEFAULT_SYMPREC = 0.01;

  /** The most operations that are listed for one cell: 48 for each of over 10,000 atoms. */
  public static final int MOST_OPERATIONS = 500_000;

  private final SpaceGroup spaceGroup;
  private final CrystalCells cells;

  private SymmetrySearch(Structure structure, Computation tolerances) {
    if (!(tolerances.symprec() > 0 && Double.isFinite(tolerances.symprec()))) {
      throw new IllegalArgumentException("symprec must be positive, not " + tolerances.symprec());
    }
    Crystal crystal = Crystal.find(structure, tolerances);
    spaceGroup = crystal.standard().group();
    cells = new CrystalCells(structure, crystal);
  }

  /** Searches with {@link #DEFAULT_SYMPREC}. */
  public static SymmetrySearch of(Structure structure) {
    return of(structure, DEFAULT_SYMPREC);
  }

  /**
   * Searches with a tolerance in Å, which also judges the cell's lengths and angles.
   *
   * @throws org.cryio.text.CryioException if the structure is empty, flat or not periodic in three
   *     directions, or if two atoms of one kind coincide
   */
  public static SymmetrySearch of(Structure structure, double symprec) {
    return new SymmetrySearch(structure, new Computation(symprec, null));
  }

  /** Searches with a tolerance in Å, and another in degrees for the cell's angles. */
  public static SymmetrySearch of(Structure structure, double symprec, double angleTolerance) {
    if (!(angleTolerance > 0 && Double.isFinite(angleTolerance))) {
      throw new IllegalArgumentException("angleTolerance must be positive, not " + angleTolerance);
    }
    return new SymmetrySearch(structure, new Computation(symprec, angleTolerance));
  }

  /** Returns the crystal's group in its standard setting, whatever cell was given. */
  public SpaceGroup spaceGroup() {
    return spaceGroup;
  }

  /**
   * Returns the operations of the given cell, pure translations included. A supercell whose shape
   * breaks the symmetry lacks the rotations that do not fit it, and its equivalent sites follow
   * from the rest; its space group is still the crystal's.
   *
   * @throws org.cryio.text.CryioException past {@link #MOST_OPERATIONS}
   */
  public Symmetry symmetry() {
    return cells.given();
  }

  /**
   * Returns a smallest cell, with the given origin and orientation; the given cell if it is one.
   * Each atom lies at the mean of its copies.
   */
  public SymmetricStructure primitive() {
    return cells.primitive();
  }

  /**
   * Returns the conventional cell of the standard setting (R groups on hexagonal axes), at the
   * standard origin. The orientation and the distortions stay.
   *
   * @throws org.cryio.text.CryioException if that cell is past the limit on atoms
   */
  public SymmetricStructure conventional() {
    return cells.standard(false);
  }

  /** Returns the {@linkplain Centring#primitiveBasis() primitive cell} of {@link #conventional}. */
  public SymmetricStructure standardPrimitive() {
    return cells.standard(true);
  }

  /**
   * Returns {@link #conventional} without its distortions, and turned so that a lies along x and b
   * in the xy plane.
   */
  public SymmetricStructure idealConventional() {
    return cells.ideal(false);
  }

  /** Returns the primitive cell of {@link #idealConventional}. */
  public SymmetricStructure idealPrimitive() {
    return cells.ideal(true);
  }
}
