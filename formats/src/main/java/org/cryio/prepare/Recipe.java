package org.cryio.prepare;

import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.GeometryFile;
import org.cryio.parameters.Parameters;
import org.cryio.structure.Kinds;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetrySearch;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link Preparation}, which never changes them once it holds them. */
final class Recipe {
  final Parameters parameters;
  final GeometryFile geometry;
  List<BasisSet> basisSets = List.of();
  @Nullable String basisName;
  @Nullable String structureSource;
  @Nullable Kinds kinds;
  @Nullable Symmetry symmetry;
  double symprec = SymmetrySearch.DEFAULT_SYMPREC;
  CellChoice cell = CellChoice.REDUCE_CENTRED;
  @Nullable Double kSpacing;
  @Nullable Wavefunction wavefunction;

  Recipe(Parameters parameters, GeometryFile geometry) {
    this.parameters = parameters;
    this.geometry = geometry;
  }

  Recipe copy() {
    Recipe copy = new Recipe(parameters, geometry);
    copy.basisSets = basisSets;
    copy.basisName = basisName;
    copy.structureSource = structureSource;
    copy.kinds = kinds;
    copy.symmetry = symmetry;
    copy.symprec = symprec;
    copy.cell = cell;
    copy.kSpacing = kSpacing;
    copy.wavefunction = wavefunction;
    return copy;
  }
}
