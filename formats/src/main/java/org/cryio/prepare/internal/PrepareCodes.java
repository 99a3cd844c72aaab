package org.cryio.prepare.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of putting a calculation together. */
public final class PrepareCodes {
  public static final DiagnosticCode BASIS_CHOICE =
      new DiagnosticCode(
          "basis-choice",
          ERROR,
          "An element of the structure has no basis set among those given, or several.",
          "Give exactly one set for each element.");
  public static final DiagnosticCode CONFLICT =
      new DiagnosticCode(
          "inputs-conflict",
          ERROR,
          "The parameters, kinds and options ask for things that cannot hold together.",
          "Change one of the two that the message names.");
  public static final DiagnosticCode NO_WAVEFUNCTION =
      new DiagnosticCode(
          "no-wavefunction",
          ERROR,
          "The run to start from left no fort.9, or an empty one.",
          "Choose a run whose SCF ended, or give the wavefunction file itself.");
  public static final DiagnosticCode OTHER_WAVEFUNCTION =
      new DiagnosticCode(
          "other-wavefunction",
          WARNING,
          "The run to start from had other atoms, basis sets or operators, and GUESSP needs the same.",
          "Prepare with that run's structure, symmetry and basis sets.");
  public static final DiagnosticCode SYMMETRY_CHOICE =
      new DiagnosticCode(
          "symmetry-choice",
          WARNING,
          "The calculation gets other operators than might be expected; the message says which.",
          "Give the operators that you want with --symmetry FILE.");

  private PrepareCodes() {}
}
