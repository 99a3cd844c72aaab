package org.cryio.prediction.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The mistakes that come to light while a deck's cell is built. */
public final class PredictionCodes {
  public static final DiagnosticCode UNKNOWN_GROUP =
      new DiagnosticCode(
          "no-such-group",
          ERROR,
          "The deck names a space, layer, rod or point group that does not exist.",
          "Give the group's number, or with IFLAG = 1 its symbol with blanks, such as P 21/C.");
  public static final DiagnosticCode IMPOSSIBLE_CELL =
      new DiagnosticCode(
          "impossible-cell",
          ERROR,
          "The cell's edges and angles enclose no volume.",
          "Give lengths in Å and angles in degrees, and only those that the group leaves free.");
  public static final DiagnosticCode BAD_LABEL =
      new DiagnosticCode(
          "no-such-atom",
          ERROR,
          "A keyword names an atom that the cell does not have. Labels number the atoms of the"
              + " primitive cell, as it is after the edits before that keyword.",
          "Look the label up with `cryio convert --to xyz DECK`, or in a TESTGEOM run.");
  public static final DiagnosticCode WRONG_DIMENSION =
      new DiagnosticCode(
          "wrong-dimension",
          ERROR,
          "A geometry edit does not fit the number of periodic directions at that point.",
          "Check the order of the edits: SLABCUT leaves a slab, and a tube is a polymer.");
  public static final DiagnosticCode BAD_SUPERCELL =
      new DiagnosticCode(
          "empty-supercell",
          ERROR,
          "The supercell matrix is singular. CRYSTAL stops with THE SUPERCELL IS OF ZERO VOLUME.",
          "Give 9 numbers for a crystal, 4 for a slab and 1 for a polymer, row by row.");
  public static final DiagnosticCode FRACTIONAL_SUPERCELL =
      new DiagnosticCode(
          "fractional-supercell",
          WARNING,
          "The supercell's vectors are not whole multiples of the primitive ones. That is right"
              + " only if they are still translations of the structure.",
          "Use whole numbers; SUPERCON takes a matrix that acts on the conventional cell.");
  public static final DiagnosticCode BAD_CUT =
      new DiagnosticCode(
          "empty-cut",
          ERROR,
          "The indices of a slab or a tube describe nothing.",
          "Give indices that are not all 0, and a slab's first layer and layer count from 1.");
  public static final DiagnosticCode DISPLACED_OFF_SYMMETRY =
      new DiagnosticCode(
          "displaced-off-symmetry",
          WARNING,
          "Under KEEPSYMM an atom on a symmetry element can only move along that element.",
          "Put BREAKSYM before ATOMDISP, or change the displacement.");

  private PredictionCodes() {}
}
