package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cryio.geometry.CellChoice;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Orbits;
import org.cryio.symmetry.internal.SiteGrid;
import org.cryio.text.Diagnostic;

/** Brings a cell into the form that CRYSTAL takes: its axes, and no pure translations. */
public final class CrystalCell {
  private CrystalCell() {}

  /** Returns the cell for fort.34, and notes each change. Atoms keep their order. */
  public static SymmetricCell of(SymmetricCell given, CellChoice choice, List<Diagnostic> notes) {
    SymmetricCell cell = oriented(given, notes);
    OperatorTable table = new OperatorTable(cell.structure(), cell.operations());
    if (table.latticePoints() == 1) {
      return cell;
    } else if (choice == CellChoice.PRIMITIVE
        || (choice == CellChoice.REDUCE_CENTRED && centring(cell.structure(), table).isPresent())) {
      Optional<SymmetricCell> primitive = primitive(cell);
      if (primitive.isPresent()) {
        notes.add(reduced(cell.structure(), primitive.get().structure()));
        return primitive.get();
      }
    }
    List<SymmetryOperation> usable = table.withoutTranslations();
    Diagnostic note = kept(table, usable.size());
    notes.add(cell.structure().dimensionality() == 3 ? note : note.withHint(""));
    return new SymmetricCell(cell.structure(), usable);
  }

  static Diagnostic reduced(Structure given, Structure primitive) {
    return GeometryCodes.changed(
            "the cell of "
                + given.size()
                + " atoms was reduced to the primitive cell of "
                + primitive.size())
        .withHint("--keep-cell keeps it, with the operators that CRYSTAL can use in it.");
  }

  static Diagnostic kept(OperatorTable table, int usable) {
    return GeometryCodes.changed(
            "the cell, "
                + table.latticePoints()
                + " times the primitive one, was kept, with the "
                + usable
                + " of its "
                + table.operations().size()
                + " operators that CRYSTAL can use")
        .withHint("--primitive reduces it, which is cheaper to compute.");
  }

  /** Returns the primitive cell with CRYSTAL's vectors, for a crystal or a centred slab. */
  private static Optional<SymmetricCell> primitive(SymmetricCell cell) {
    Structure structure = cell.structure();
    OperatorTable table = new OperatorTable(structure, cell.operations());
    Optional<Mat3> basis =
        centring(structure, table)
            .map(Centring::primitiveBasis)
            .or(
                () ->
                    cell.identification()
                        .map(id -> id.group().centring().primitiveBasis().times(id.basis())));
    if (basis.isEmpty()) {
      return Optional.empty();
    }
    Structure empty =
        new Structure(basis.get().times(structure.lattice()), structure.pbc(), List.of());
    SiteGrid seen = new SiteGrid(empty.lattice(), empty.pbc(), Expansion.SAME_SITE);
    int[] kinds = Orbits.kinds(structure);
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      Atom atom = structure.atoms().get(i);
      if (seen.find(kinds[i], atom.position()) < 0) {
        seen.add(kinds[i], atom.position());
        atoms.add(atom);
      }
    }
    return Optional.of(new SymmetricCell(empty.withAtoms(atoms), table.representatives()));
  }

  /** Returns the centring that the pure translations amount to, if they do. */
  private static Optional<Centring> centring(Structure structure, OperatorTable table) {
    return Stream.of(Centring.values())
        .filter(centring -> centring.latticePoints() == table.latticePoints())
        .filter(
            centring -> {
              Mat3 vectors = centring.primitiveBasis().times(structure.lattice());
              return IntStream.range(0, 3)
                  .allMatch(
                      axis ->
                          structure.pbc().along(axis)
                              ? table.hasTranslation(vectors.row(axis))
                              : vectors.row(axis).equals(structure.lattice().row(axis)));
            })
        .findFirst();
  }

  /** CRYSTAL's slabs lie in the xy plane, and its polymers along x. */
  private static SymmetricCell oriented(SymmetricCell cell, List<Diagnostic> notes) {
    Structure structure = cell.structure();
    int dimensionality = structure.dimensionality();
    if (dimensionality == 3) {
      return cell;
    }
    List<Vec3> vectors = new ArrayList<>();
    boolean aligned = true;
    for (int axis = 0; axis < 3; axis++) {
      Vec3 vector = structure.lattice().row(axis);
      if (structure.pbc().along(axis)) {
        vectors.add(vector);
        aligned &= Math.hypot(vector.z(), dimensionality == 1 ? vector.y() : 0) < 1e-9;
      }
    }
    Mat3 turn = aligned ? Mat3.IDENTITY : axes(Lattices.completed(vectors));
    if (!aligned) {
      notes.add(
          GeometryCodes.changed(
              "the structure was turned to lie "
                  + (dimensionality == 1 ? "along x" : "in the xy plane")
                  + ", as CRYSTAL needs"));
    }
    Vec3[] rows = new Vec3[3];
    for (int axis = 0; axis < 3; axis++) {
      rows[axis] =
          axis < dimensionality ? turn.times(vectors.get(axis)) : Placeholders.BOX.row(axis);
    }
    List<Atom> atoms =
        structure.atoms().stream().map(atom -> atom.at(turn.times(atom.position()))).toList();
    return new SymmetricCell(
        new Structure(new Mat3(rows[0], rows[1], rows[2]), Periodicity.of(dimensionality), atoms),
        cell.operations().stream().map(op -> op.toCartesian(turn.transpose())).toList());
  }

  /** Returns right-handed unit axes as rows: the first along a, the second in the plane of b. */
  private static Mat3 axes(Mat3 vectors) {
    Vec3 x = Lattices.unit(vectors.a());
    Vec3 y = Lattices.unit(Placeholders.normalPart(vectors.b(), List.of(x)));
    return new Mat3(x, y, x.cross(y));
  }
}
