package org.cryio.prepare;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cryio.basis.BasisSet;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.GeometryFile;
import org.cryio.parameters.Parameters;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;

/**
 * Builds a calculation's input. Immutable: each option gives a new preparation.
 *
 * <pre>{@code
 * Preparation.of(parameters, structure)
 *     .withKinds(Kinds.of(Kind.of("Ni1", Spin.ALPHA), Kind.of("Ni2", Spin.BETA)))
 *     .withBasisName("POB-TZVP-REV2")
 *     .build()
 *     .write(Path.of("nio"));
 * }</pre>
 */
public final class Preparation {
  private final Recipe recipe;

  private Preparation(Recipe recipe) {
    this.recipe = recipe;
  }

  /** Starts from the settings and a structure. */
  public static Preparation of(Parameters parameters, Structure structure) {
    return of(parameters, GeometryFile.of(structure, null));
  }

  /**
   * Starts from the settings and a geometry file. Kinds may then name a CIF's sites, the file's
   * fixed atoms hold unless kinds are given, and so do its operators unless it is a crystal.
   */
  public static Preparation of(Parameters parameters, GeometryFile geometry) {
    return new Preparation(new Recipe(parameters, geometry));
  }

  /** Offers basis sets, of which those of the structure's elements are used. */
  public Preparation withBasisSets(List<BasisSet> sets) {
    return with(
        next -> {
          next.basisSets = List.copyOf(sets);
          next.basisName = null;
        });
  }

  /** Uses one of CRYSTAL's own basis libraries, such as {@code POB-TZVP-REV2}. */
  public Preparation withBasisName(String name) {
    return with(
        next -> {
          next.basisSets = List.of();
          next.basisName = name;
        });
  }

  /** Says where the structure came from, for {@code cryio-inputs.json}. */
  public Preparation withStructureSource(String name) {
    return with(next -> next.structureSource = name);
  }

  /** Sets spins, fixed atoms, ghosts and shell charges by kind. */
  public Preparation withKinds(Kinds kinds) {
    return with(next -> next.kinds = kinds);
  }

  /** Uses these operators, which must belong to the structure, instead of a search. */
  public Preparation withSymmetry(Symmetry symmetry) {
    return with(next -> next.symmetry = symmetry);
  }

  /** Uses the identity as the only operator. */
  public Preparation withoutSymmetry() {
    return withSymmetry(Symmetry.of(Symmetry.Basis.CARTESIAN, List.of(SymmetryOperation.IDENTITY)));
  }

  /** Sets the tolerance of the symmetry search, in Å; 0.01 unless set. */
  public Preparation withSymprec(double symprec) {
    requirePositive(symprec, "symprec");
    return with(next -> next.symprec = symprec);
  }

  /** Keeps or reduces the cell; {@link CellChoice#REDUCE_CENTRED} unless set. */
  public Preparation withCell(CellChoice choice) {
    return with(next -> next.cell = choice);
  }

  /** Replaces SHRINK by the least mesh with at most this spacing, in 1/Å with the 2π included. */
  public Preparation withKSpacing(double spacing) {
    requirePositive(spacing, "the k spacing");
    return with(next -> next.kSpacing = spacing);
  }

  /**
   * Starts the SCF from an earlier wavefunction: stages it as fort.20, and adds GUESSP.
   *
   * @param source a run folder, a log beside its wavefunction, or a fort.9 itself
   * @param name what {@code cryio-inputs.json} and messages call it
   * @throws org.cryio.text.CryioException if there is no wavefunction there
   */
  public Preparation withWavefunction(Path source, String name) {
    Wavefunction wavefunction = Wavefunction.find(source, name);
    return with(next -> next.wavefunction = wavefunction);
  }

  /**
   * Puts the deck and fort.34 together, and validates them. Writes nothing.
   *
   * @throws org.cryio.text.CryioException with every error that CRYSTAL would meet in them
   */
  public PreparedInput build() {
    return new Assembly(recipe).build();
  }

  private Preparation with(Consumer<Recipe> change) {
    Recipe next = recipe.copy();
    change.accept(next);
    return new Preparation(next);
  }

  private static void requirePositive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive, not " + value);
    }
  }
}
