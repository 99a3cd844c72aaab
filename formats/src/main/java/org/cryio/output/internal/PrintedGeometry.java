package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/** One geometry as the log prints it. Its atoms are read only if its structure is asked for. */
final class PrintedGeometry {
  private static final double FAR = Structure.NON_PERIODIC_LENGTH;

  private final int dimensionality;
  final int asymmetricAtoms;
  final SavedRows rows;
  @Nullable Mat3 vectors;
  @Nullable SavedRows cartesianRows;

  private final int line;
  private final int fractionalColumns;
  private final @Nullable CellParameters cell;
  private @Nullable Structure structure;
  private @Nullable Mat3 strained;
  private boolean built;

  PrintedGeometry(
      int line,
      int dimensionality,
      int fractionalColumns,
      @Nullable CellParameters cell,
      int asymmetricAtoms,
      SavedRows rows) {
    this.line = line;
    this.fractionalColumns = fractionalColumns;
    this.dimensionality = dimensionality;
    this.cell = cell != null && cell.isPossible() ? cell : null;
    this.asymmetricAtoms = asymmetricAtoms;
    this.rows = rows;
  }

  /** Returns the structure, or null with a parser warning. */
  @Nullable Structure structure(Messages messages) {
    if (!built) {
      built = true;
      try {
        Mat3 lattice = lattice();
        if (lattice == null) {
          throw new Unreadable(line, "it has no cell");
        } else if (dimensionality > 0 && vectors == null && strained == null) {
          messages.parserWarning(
              line,
              "no lattice vectors are printed, so the cell may be turned from CRYSTAL's frame");
        }
        structure =
            new Structure(lattice, Periodicity.of(dimensionality), atoms(lattice, messages));
      } catch (Unreadable e) {
        messages.unreadable("atom table of line " + line, e);
      }
    }
    return structure;
  }

  /** Orients the cell by that of the geometry from which the optimiser came. */
  void follow(PrintedGeometry before) {
    Mat3 frame = before.lattice();
    if (frame != null && cell != null) {
      strained = Frames.strainedFrom(frame, cell.lattice());
    }
  }

  private @Nullable Mat3 lattice() {
    if (dimensionality == 0) {
      return Mat3.diagonal(FAR, FAR, FAR);
    } else if (vectors != null || strained != null || cell == null) {
      return vectors != null ? vectors : strained;
    }
    return Frames.tidy(dimensionality == 1 ? cell.lattice() : cell.crystalLattice());
  }

  private List<Atom> atoms(Mat3 lattice, Messages messages) {
    SavedRows cartesian = vectors == null ? null : cartesianRows;
    SavedRows table = cartesian == null ? rows : cartesian;
    Mat3 axes =
        new Mat3(
            fractionalColumns > 0 ? lattice.a() : Mat3.IDENTITY.a(),
            fractionalColumns > 1 ? lattice.b() : Mat3.IDENTITY.b(),
            fractionalColumns > 2 ? lattice.c() : Mat3.IDENTITY.c());
    boolean convert = cartesian == null && fractionalColumns > 0;
    Line view = new Line(messages);
    List<Atom> atoms = new ArrayList<>(table.size());
    for (int i = 0; i < table.size(); i++) {
      Atom atom = atom(table.row(i, view), i + 1);
      atoms.add(convert ? atom.at(Frames.tidy(atom.position().times(axes))) : atom);
    }
    return atoms;
  }

  /** Reads "2 T 228 NI x y z", in which the mark of the asymmetric unit may be missing. */
  static Atom atom(Line row, int label) {
    if (row.integer() != label) {
      throw row.unreadable("the row of atom " + label + " is missing");
    }
    if (!Line.isDigit(row.peek())) {
      row.at++;
    }
    int conventional = row.integer();
    row.skipWord();
    Vec3 position = row.vector();
    if (conventional < 0 || !Double.isFinite(position.dot(position))) {
      throw row.unreadable("atom " + label + " has no position");
    }
    return Atom.ofConventional(conventional, position);
  }
}
