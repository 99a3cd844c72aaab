package org.cryio.properties.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of BAND.DAT, DOSS.DAT, fort.25 and PPAN.DAT. */
public final class PropertiesCodes {
  public static final DiagnosticCode MALFORMED =
      new DiagnosticCode(
          "properties-malformed",
          ERROR,
          "A line of BAND.DAT, DOSS.DAT, fort.25 or PPAN.DAT is not what the layout calls for.",
          "Use the file as CRYSTAL wrote it, or run `properties` again.");
  public static final DiagnosticCode INCOMPLETE =
      new DiagnosticCode(
          "properties-incomplete",
          ERROR,
          "The file holds fewer numbers than its header announces. It is a warning where an"
              + " earlier, complete part of the file could be read.",
          "Check that the job ended and that the file was copied whole.");
  public static final DiagnosticCode UNREADABLE_NUMBER =
      new DiagnosticCode(
          "properties-unreadable-number",
          WARNING,
          "CRYSTAL wrote NaN or asterisks in place of a number. It is given as null, and plots"
              + " leave it out.",
          "Look for warnings in the log of the run that wrote the file.");
  public static final DiagnosticCode SKIPPED_BLOCK =
      new DiagnosticCode(
          "properties-skipped-block",
          WARNING,
          "fort.25 holds a block of a type other than BAND, DOSS, PDOS, COOP, COHP and MAPN.",
          "The other blocks were read; use another tool for this one.");

  private PropertiesCodes() {}
}
