package org.cryio.symmetry.internal;

import static org.cryio.text.Severity.ERROR;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of a symmetry search, each with an exit code of {@code cryio symmetry}. */
public final class SymmetryCodes {
  public static final DiagnosticCode NO_STRUCTURE =
      new DiagnosticCode(
          "symmetry-no-structure",
          ERROR,
          "The input holds no atoms whose symmetry could be found (exit code 300 of `symmetry`).",
          "Give a geometry file, a log that prints its geometry, or a deck that settles one.");
  public static final DiagnosticCode NOT_PERIODIC =
      new DiagnosticCode(
          "symmetry-not-periodic",
          ERROR,
          "The search is for crystals, not slabs, polymers or molecules (exit code 301 of `symmetry`).",
          "Use the operations that the file itself gives, which `cryio parse` prints.");
  public static final DiagnosticCode IDEALIZE_ALONE =
      new DiagnosticCode(
          "symmetry-idealize-alone",
          ERROR,
          "Only a standard cell can be idealised (exit code 302 of `symmetry`).",
          "Add --standardize, and --primitive if you want the smallest cell.");
  public static final DiagnosticCode KIND_NAMES =
      new DiagnosticCode(
          "symmetry-kind-names",
          ERROR,
          "The kind names do not fit the atoms (exit code 303 of `symmetry`).",
          "Give one name for each atom, in the file's order, and no name to two elements.");
  public static final DiagnosticCode CELL_NOT_BUILT =
      new DiagnosticCode(
          "symmetry-cell-not-built",
          ERROR,
          "The conventional cell is past the limit on atoms (exit code 304 of `symmetry`).",
          "Add --primitive.");
  public static final DiagnosticCode SEARCH_FAILED =
      new DiagnosticCode(
          "symmetry-search-failed",
          ERROR,
          "The cell is flat, atoms coincide, or there are too many operations to list (exit code 305"
              + " of `symmetry`).",
          "Check the cell, remove repeated atoms, or lower --symprec.");

  private SymmetryCodes() {}
}
