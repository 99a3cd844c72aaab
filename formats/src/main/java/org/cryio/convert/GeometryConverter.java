package org.cryio.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cryio.convert.internal.Sources;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.Fort34Header;
import org.cryio.geometry.Frame;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.CifWriter;
import org.cryio.geometry.internal.CrystalCell;
import org.cryio.geometry.internal.Fort34Writer;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.geometry.internal.Operators;
import org.cryio.geometry.internal.Placeholders;
import org.cryio.geometry.internal.PoscarWriter;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.geometry.internal.XyzWriter;
import org.cryio.structure.Atom;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Kinds;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.symmetry.SymmetricStructure;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Takes the geometry out of any document, and writes it as the options ask. */
final class GeometryConverter {
  /** In Å: so tight that only the symmetry that the digits show exactly is found. */
  private static final double EXACT = 1e-4;

  /** In Å. Only damage gives more, and the file written might then not be read back. */
  private static final double FARTHEST = 1e6;

  private final Settings settings;
  private final List<Diagnostic> notes;

  GeometryConverter(Settings settings, List<Diagnostic> notes) {
    this.settings = settings;
    this.notes = notes;
  }

  String write(Document document, Format format) {
    GeometryFile file = data(document);
    String title = Objects.requireNonNullElse(file.title(), "");
    AtomProps props = Objects.requireNonNullElse(file.atomProps(), AtomProps.NONE);
    List<Frame> frames = file.frames();
    if (frames != null && !(settings.trajectory && format == Format.XYZ)) {
      notes.add(
          GeometryCodes.changed("the last of " + frames.size() + " frames was taken")
              .withHint("--to xyz --trajectory writes them all."));
      frames = null;
    }
    requireReadableAgain(file.structure());
    return switch (format) {
      case GUI -> fort34(file);
      case CIF -> CifWriter.write(file.structure(), forCif(file), title, notes);
      case POSCAR -> PoscarWriter.write(file.structure(), props, title, notes);
      default ->
          XyzWriter.write(
              frames == null ? List.of(new Frame(file.structure(), file.energy())) : frames, props);
    };
  }

  /** Returns the document's geometry, with the symmetry, cell and box that were asked for. */
  GeometryFile data(Document document) {
    GeometryFile file = Sources.geometry(document, settings.trajectory, notes);
    Structure structure = file.structure();
    Symmetry symmetry = settings.symmetry == null ? file.symmetry() : settings.symmetry;
    AtomProps props = file.atomProps();
    if (settings.kinds != null) {
      structure = Sources.withLabelsAsKinds(file, settings.kinds);
      props = settings.kinds.atomProps(structure);
      symmetry = structure.equals(file.structure()) ? symmetry : settings.symmetry;
    }
    boolean primitive = settings.cell == CellChoice.PRIMITIVE;
    Structure marked = props == null ? structure : Kinds.assign(structure, props).structure();
    boolean unknown = symmetry == null || symmetry.operations().size() == 1;
    if (settings.symprec != null || (primitive && unknown && structure.dimensionality() == 3)) {
      SymmetricStructure found =
          Operators.search(
              marked, Objects.requireNonNullElse(settings.symprec, EXACT), primitive, notes);
      marked = found.structure();
      symmetry = found.symmetry();
    }
    if (primitive) {
      SymmetricCell cell =
          CrystalCell.of(SymmetricCell.of(marked, symmetry, notes), CellChoice.PRIMITIVE, notes);
      props =
          props == null ? null : Kinds.assign(structure, props).kinds().atomProps(cell.structure());
      structure = cell.structure();
      symmetry = cell.symmetry();
    }
    if (settings.vacuum != null && structure.dimensionality() < 3) {
      structure = Placeholders.withVacuum(structure, settings.vacuum);
      // The atoms have moved away from their symmetry elements.
      symmetry = null;
    }
    boolean same = structure.size() == file.structure().size();
    return new GeometryFile(
        file.kind(),
        file.title(),
        structure,
        settings.withoutSymmetry ? null : symmetry,
        same ? file.energy() : null,
        same ? file.header() : null,
        props,
        same ? file.siteLabels() : null,
        file.frames(),
        file.warnings());
  }

  private static void requireReadableAgain(Structure structure) {
    if (structure.size() == 0) {
      throw new CryioException(
          GeometryCodes.NOT_WRITABLE.at("", Span.NONE, "the structure has no atoms"));
    }
    Mat3 lattice = structure.lattice();
    if (!Stream.concat(
            Stream.of(lattice.a(), lattice.b(), lattice.c()),
            structure.atoms().stream().map(Atom::position))
        .allMatch(vector -> vector.length() <= FARTHEST)) {
      throw new CryioException(
          GeometryCodes.NOT_WRITABLE
              .at("", Span.NONE, "a lattice vector or a position is longer than 1000000 Å")
              .withHint("Look for a damaged number in the file."));
    }
  }

  private String fort34(GeometryFile file) {
    Symmetry symmetry = file.symmetry() == null ? exactSymmetry(file) : file.symmetry();
    CellChoice usual = file.kind() == FileKind.CIF ? CellChoice.REDUCE_CENTRED : CellChoice.KEEP;
    CellChoice choice = Objects.requireNonNullElse(settings.cell, usual);
    SymmetricCell cell =
        CrystalCell.of(SymmetricCell.of(file.structure(), symmetry, notes), choice, notes);
    Fort34Header header = file.header();
    Integer group = header == null || settings.symmetry != null ? null : header.group();
    boolean sameGroup =
        symmetry != null && symmetry.operations().size() == cell.operations().size();
    return Fort34Writer.write(cell, group != null && sameGroup ? group : 0);
  }

  /** A CIF has no room for a layer, rod or point group, nor for a supercell's own symmetry. */
  private @Nullable Symmetry forCif(GeometryFile file) {
    Structure structure = file.structure();
    if (structure.dimensionality() < 3) {
      return null;
    }
    Symmetry symmetry = file.symmetry() == null ? exactSymmetry(file) : file.symmetry();
    boolean keep = settings.cell != null && settings.cell != CellChoice.REDUCE_CENTRED;
    if (symmetry == null || (!keep && file.symmetry() != null)) {
      return symmetry;
    }
    SymmetricCell cell = SymmetricCell.of(structure, symmetry, new ArrayList<>());
    boolean fits =
        keep
            ? structure.lattice().determinant() > 0
                && GroupIdentifier.setting(cell.fractionalOperations()).isPresent()
            : cell.identification()
                .filter(id -> Math.abs(id.basis().determinant()) > 0.99)
                .isPresent();
    if (!fits) {
      notes.add(
          GeometryCodes.changed(
                  "the cell was kept; it is no setting of its space group, so the CIF is in P1")
              .withHint(""));
    }
    return fits ? symmetry : null;
  }

  /** Finds the symmetry of a crystal whose file has no place for any. */
  private @Nullable Symmetry exactSymmetry(GeometryFile file) {
    if (settings.withoutSymmetry || file.structure().dimensionality() < 3) {
      return null;
    }
    AtomProps props = file.atomProps();
    Structure marked =
        props == null ? file.structure() : Kinds.assign(file.structure(), props).structure();
    return Operators.search(marked, EXACT, false, notes).symmetry();
  }
}
