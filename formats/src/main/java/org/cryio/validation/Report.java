package org.cryio.validation;

import java.util.List;
import org.cryio.prediction.Prediction;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one input file.
 *
 * @param kind what the file was taken for
 * @param valid whether there is no error
 * @param diagnostics errors and warnings in the order of their lines; those of an EXTERNAL deck's
 *     fort.34 come last
 * @param predicted for a deck or a geometry file that could be read, the cell that it describes
 */
public record Report(
    FileKind kind, boolean valid, List<Diagnostic> diagnostics, @Nullable Prediction predicted) {
  /** Copies the list. */
  public Report {
    diagnostics = List.copyOf(diagnostics);
  }

  /** Returns this report, not valid if it has so much as a warning. */
  public Report strict() {
    return new Report(kind, diagnostics.isEmpty(), diagnostics, predicted);
  }
}
