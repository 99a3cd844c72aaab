package org.cryio.prediction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What CRYSTAL would print for a deck. Every figure belongs to the primitive cell after the last
 * geometry edit. A figure that cannot be known for certain is null, and {@link #omitted()} says
 * why.
 *
 * @param formula the cell's content in Hill order, without ghosts
 * @param dimensionality 3 for a crystal, 2 for a slab, 1 for a polymer and 0 for a molecule
 * @param spaceGroup the number, 1 to 230, of the group of a crystal's operators
 * @param symbol the symbol of the space, layer, rod or point group
 * @param nAtoms atoms, ghosts included
 * @param nSymops symmetry operators; centring translations do not count
 * @param nShells shells; an sp shell is one
 * @param nAo atomic orbitals
 * @param nElectrons electrons; only the valence ones of an atom with a core potential
 * @param volume in Å³; for a crystal only
 * @param area in Å²; for a slab only
 * @param shortestDistance in Å, between two nuclei
 * @param omitted the figures that were left out
 */
public record Prediction(
    @Nullable String formula,
    @Nullable Integer dimensionality,
    @Nullable Integer spaceGroup,
    @Nullable String symbol,
    @Nullable Integer nAtoms,
    @Nullable Integer nSymops,
    @Nullable Integer nShells,
    @Nullable Integer nAo,
    @Nullable Integer nElectrons,
    @Nullable Double volume,
    @Nullable Double area,
    @Nullable Double shortestDistance,
    List<Omission> omitted) {
  /**
   * Why some figures were left out.
   *
   * @param figures their names in JSON, such as {@code n_symops}
   * @param keyword the keyword that stopped the prediction; empty where no one keyword did
   * @param line that keyword's line, from 1; null where the deck has no text
   * @param reason a clause such as "its result depends on a search for neighbours"
   */
  public record Omission(
      List<String> figures, String keyword, @Nullable Integer line, String reason) {
    /** Copies the list. */
    public Omission {
      figures = List.copyOf(figures);
    }
  }

  /** Copies the list. */
  public Prediction {
    omitted = List.copyOf(omitted);
  }
}
