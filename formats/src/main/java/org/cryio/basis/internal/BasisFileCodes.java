package org.cryio.basis.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of basis files as a whole, and of other programs' sets. */
public final class BasisFileCodes {
  public static final DiagnosticCode SYNTAX =
      new DiagnosticCode(
          "basis-file-syntax",
          ERROR,
          "A basis file holds no set that CRYSTAL can take, or a line of a Gaussian-94 or NWChem set is not what that format asks for.",
          "Check that line and the count above it, or download the set again.");
  public static final DiagnosticCode NOT_CARRIED_OVER =
      new DiagnosticCode(
          "basis-not-carried-over",
          WARNING,
          "Part of a Gaussian-94 or NWChem file has no counterpart in CRYSTAL, and was left out or changed as the message says.",
          "Check that what is left suits the calculation, or choose another set.");

  private BasisFileCodes() {}
}
