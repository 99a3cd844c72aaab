package org.cryio.structure.internal;

import static org.cryio.text.Severity.ERROR;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of kinds and atom labels. */
public final class StructureCodes {
  public static final DiagnosticCode KINDS_MISFIT =
      new DiagnosticCode(
          "kinds-misfit",
          ERROR,
          "The kind data or atom labels contradict themselves, or do not fit the structure.",
          "Compare them with the `kinds` that `cryio parse` prints for the structure.");

  private StructureCodes() {}
}
