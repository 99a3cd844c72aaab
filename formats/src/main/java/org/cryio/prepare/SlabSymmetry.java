package org.cryio.prepare;

import java.util.ArrayList;
import java.util.List;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.internal.CrystalCell;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.geometry.internal.Operators;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Decimals;

/** Finds a slab's layer group as the space group of a stack of its copies. */
final class SlabSymmetry {
  private SlabSymmetry() {}

  /**
   * Returns the slab, centred on its middle plane as CRYSTAL's layer groups are, with its
   * operators.
   */
  static SymmetricCell of(Structure slab, double symprec, List<Diagnostic> notes) {
    Structure flat =
        CrystalCell.of(SymmetricCell.of(slab, null, notes), CellChoice.KEEP, notes).structure();
    double low = flat.atoms().stream().mapToDouble(atom -> atom.position().z()).min().orElse(0);
    double high = flat.atoms().stream().mapToDouble(atom -> atom.position().z()).max().orElse(0);
    Vec3 middle = new Vec3(0, 0, (low + high) / 2);
    List<Atom> atoms =
        flat.atoms().stream().map(atom -> atom.at(atom.position().minus(middle))).toList();
    // So long a period that no operator can mix it with the slab's own.
    Vec3 a = flat.lattice().a();
    Vec3 b = flat.lattice().b();
    Mat3 box = new Mat3(a, b, new Vec3(0, 0, 3 * (high - low) + a.length() + b.length()));
    Symmetry stack =
        Operators.search(new Structure(box, Periodicity.CRYSTAL, atoms), symprec, false, notes)
            .symmetry();
    List<SymmetryOperation> operations = new ArrayList<>();
    boolean turnsOver = false;
    for (SymmetryOperation operation : stack.operations()) {
      Vec3 shift = operation.translation();
      operations.add(
          new SymmetryOperation(operation.rotation(), new Vec3(shift.x(), shift.y(), 0)));
      turnsOver |= operation.rotation().get(2, 2) < 0;
    }
    if (turnsOver && middle.length() > symprec) {
      notes.add(
          GeometryCodes.changed(
              "the slab was moved by "
                  + Decimals.trimmed(-middle.z(), 4)
                  + " Å along z, to lie on its symmetry elements"));
    }
    Symmetry layer =
        new Symmetry(
            null, Symmetry.Basis.FRACTIONAL, operations, null, null, null, stack.computation());
    return SymmetricCell.of(turnsOver ? flat.withAtoms(atoms) : flat, layer, notes);
  }
}
