package org.cryio.cli.report;

import static org.cryio.text.Severity.ERROR;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of drawing. */
public final class ReportCodes {
  public static final DiagnosticCode NOTHING_TO_PLOT =
      new DiagnosticCode(
          "nothing-to-plot",
          ERROR,
          "The input does not hold the numbers for this picture.",
          "`cryio plot --list FILE` names the pictures that it can give.");
  public static final DiagnosticCode PLOT_OPTION =
      new DiagnosticCode(
          "plot-option",
          ERROR,
          "An option of `plot` does not fit this input, such as too few labels for its path.",
          "Correct the option; `cryio plot --help` describes it.");
  public static final DiagnosticCode NO_FONTS =
      new DiagnosticCode(
          "no-fonts",
          ERROR,
          "PNG text is drawn by the Java runtime, and this one has no fonts or no graphics library.",
          "Write SVG, which needs neither, or install fontconfig and a font such as DejaVu Sans.");

  private ReportCodes() {}
}
