package org.cryio.geometry;

import java.util.List;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * What a fort.34, CIF, POSCAR, XYZ or structure file holds.
 *
 * @param kind the file's format
 * @param title a CIF block's name, or the comment line of a POSCAR or plain XYZ file
 * @param structure every atom of the cell; the last frame of a trajectory
 * @param symmetry the operations that the file lists or names
 * @param energy the total energy in eV, as optimisation steps give it
 * @param header the codes of a fort.34 file
 * @param atomProps the atoms that selective dynamics leave free, or a JSON file's own properties
 * @param siteLabels for each atom, the label of the CIF site that it comes from
 * @param frames every frame, if an XYZ file has more than one
 * @param warnings what was doubtful in the file
 */
public record GeometryFile(
    FileKind kind,
    @Nullable String title,
    Structure structure,
    @Nullable Symmetry symmetry,
    @Nullable Double energy,
    @Nullable Fort34Header header,
    @Nullable AtomProps atomProps,
    @Nullable List<String> siteLabels,
    @Nullable List<Frame> frames,
    List<Diagnostic> warnings)
    implements HasGeometry {

  /** Copies the lists. */
  public GeometryFile {
    siteLabels = siteLabels == null ? null : List.copyOf(siteLabels);
    frames = frames == null ? null : List.copyOf(frames);
    warnings = List.copyOf(warnings);
  }

  /** Returns a structure and its operations, of which nothing more is known. */
  public static GeometryFile of(Structure structure, @Nullable Symmetry symmetry) {
    return new GeometryFile(
        FileKind.STRUCTURE, null, structure, symmetry, null, null, null, null, null, List.of());
  }

  /** Returns this file with other operations, or none. */
  public GeometryFile withSymmetry(@Nullable Symmetry other) {
    return new GeometryFile(
        kind, title, structure, other, energy, header, atomProps, siteLabels, frames, warnings);
  }
}
