package org.cryio.parameters.internal;

import static org.cryio.text.Severity.ERROR;

import org.cryio.text.internal.DiagnosticCode;

/** The ways in which parameters and edits can fail. */
public final class ParameterCodes {
  public static final DiagnosticCode BAD_PARAMETER =
      new DiagnosticCode(
          "bad-parameter",
          ERROR,
          "A parameter is missing, unknown, of the wrong type or size, out of range, or at odds with another.",
          "Correct the value at that key path; `cryio schema parameters` prints what is allowed.");
  public static final DiagnosticCode CANNOT_EDIT =
      new DiagnosticCode(
          "cannot-edit",
          ERROR,
          "The change cannot be made to this deck so that it means what was asked. The deck is left as it was.",
          "Make this change by hand, or in the deck's JSON or YAML form.");

  private ParameterCodes() {}
}
