package org.cryio.cli;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of asking for something by a name that does not exist. */
public final class CliCodes {
  public static final DiagnosticCode NO_SUCH_FIELD =
      new DiagnosticCode(
          "no-such-field",
          WARNING,
          "--get names a field that this file does not have, though it has one with a similar name.",
          "`cryio parse --json FILE` shows every field.");
  public static final DiagnosticCode UNKNOWN_TERM =
      new DiagnosticCode(
          "unknown-term",
          ERROR,
          "The word is no CRYSTAL keyword, diagnostic code, exit code or cause that cryio knows.",
          "`cryio explain --list keywords`, `diagnostics` or `exit-codes` prints them all.");

  private CliCodes() {}
}
