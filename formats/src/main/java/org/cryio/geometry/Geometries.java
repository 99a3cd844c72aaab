package org.cryio.geometry;

import java.util.ArrayList;
import java.util.List;
import org.cryio.geometry.internal.CifWriter;
import org.cryio.geometry.internal.CrystalCell;
import org.cryio.geometry.internal.Fort34Writer;
import org.cryio.geometry.internal.PoscarWriter;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.geometry.internal.XyzWriter;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Writes structures as geometry files. Operators that are no group, or that do not map the
 * structure onto itself, are refused with a {@link org.cryio.text.CryioException}.
 */
public final class Geometries {
  private Geometries() {}

  /** Writes fort.34 in the given cell; without symmetry, in P1. */
  public static Written fort34(Structure structure, @Nullable Symmetry symmetry) {
    return fort34(structure, symmetry, CellChoice.KEEP);
  }

  /** Writes fort.34; without symmetry, in P1. */
  public static Written fort34(
      Structure structure, @Nullable Symmetry symmetry, CellChoice choice) {
    List<Diagnostic> notes = new ArrayList<>();
    SymmetricCell cell =
        CrystalCell.of(SymmetricCell.of(structure, symmetry, notes), choice, notes);
    return new Written(Fort34Writer.write(cell, 0), notes);
  }

  /** Writes a CIF, in the conventional cell unless the given one is a tabulated setting. */
  public static Written cif(Structure structure, @Nullable Symmetry symmetry) {
    List<Diagnostic> notes = new ArrayList<>();
    return new Written(CifWriter.write(structure, symmetry, "", notes), notes);
  }

  /** Writes a VASP 5 POSCAR with direct coordinates. */
  public static Written poscar(Structure structure) {
    List<Diagnostic> notes = new ArrayList<>();
    return new Written(PoscarWriter.write(structure, AtomProps.NONE, "", notes), notes);
  }

  /** Writes extended XYZ; a kind such as {@code Ni2} becomes ASE's tag 2. */
  public static Written xyz(Structure structure) {
    return xyz(List.of(new Frame(structure, null)));
  }

  /** Writes a trajectory as extended XYZ of many frames. */
  public static Written xyz(List<Frame> frames) {
    return new Written(XyzWriter.write(frames, AtomProps.NONE), List.of());
  }
}
