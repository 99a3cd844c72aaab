package org.cryio.geometry.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;

/** The problems of geometry files, and of writing them. */
public final class GeometryCodes {
  public static final DiagnosticCode SYNTAX =
      new DiagnosticCode(
          "geometry-syntax",
          ERROR,
          "A geometry file ends early, or a value in it is missing or not what its format asks for.",
          "Check that line, and any count above it; copy a cut file again.");
  public static final DiagnosticCode FLAT_CELL =
      new DiagnosticCode(
          "flat-cell",
          ERROR,
          "The periodic vectors, or the cell's edges and angles, enclose no volume.",
          "Check the lattice, and which directions are periodic.");
  public static final DiagnosticCode UNKNOWN_ELEMENT =
      new DiagnosticCode(
          "geometry-element",
          ERROR,
          "An atom's element is not given, or its symbol or number is no element.",
          "Give each atom its chemical symbol or atomic number.");
  public static final DiagnosticCode PARTIAL_OCCUPANCY =
      new DiagnosticCode(
          "partial-occupancy",
          ERROR,
          "A site is only partly occupied, and CRYSTAL needs whole atoms.",
          "Choose one ordered arrangement, in a supercell if need be, with every occupancy 1.");
  public static final DiagnosticCode CIF_SYMMETRY =
      new DiagnosticCode(
          "cif-symmetry",
          ERROR,
          "A CIF's operators or space-group symbol cannot be read, or do not fit its cell.",
          "List the operators in a _space_group_symop_operation_xyz loop.");
  public static final DiagnosticCode OPERATORS_MISFIT =
      new DiagnosticCode(
          "operators-misfit",
          ERROR,
          "The operators are no group, or do not map the structure onto itself. CRYSTAL would"
              + " compute another structure without a word.",
          "Check that both belong to the same cell and origin; `cryio convert --symprec 0.01` finds the operators anew.");
  public static final DiagnosticCode UNREAD_LINES =
      new DiagnosticCode(
          "unread-atoms",
          WARNING,
          "More atoms follow than the file's count announces. CRYSTAL would not read them.",
          "Correct the number of atoms, which stands on a line of its own.");
  public static final DiagnosticCode DOUBTFUL =
      new DiagnosticCode(
          "doubtful-geometry",
          WARNING,
          "A geometry file is ambiguous or contradicts itself; the message says how it was read.",
          "Check the formula and the distances that `cryio validate` and `cryio parse` show.");
  public static final DiagnosticCode CHANGED =
      new DiagnosticCode(
          "geometry-changed",
          WARNING,
          "The format written could not take the cell, atoms or operators just as they were.",
          "Check that the change suits the calculation.");
  public static final DiagnosticCode FAULTY_ECHO =
      new DiagnosticCode(
          "faulty-echo",
          WARNING,
          "The deck that a log echoes has a mistake, or other output broke into it. It was written as it stands.",
          "`cryio validate` on the written deck gives the line.");
  public static final DiagnosticCode NOT_WRITABLE =
      new DiagnosticCode(
          "cannot-convert",
          ERROR,
          "The input does not hold what the chosen format needs, or holds what it cannot express.",
          "`cryio convert --help` lists what converts to what.");

  private GeometryCodes() {}

  /** Returns the note of a change made in writing. */
  public static Diagnostic changed(String what) {
    return CHANGED.at("", Span.NONE, what);
  }
}
