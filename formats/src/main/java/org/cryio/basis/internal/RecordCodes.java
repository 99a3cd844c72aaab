package org.cryio.basis.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The mistakes in records and basis sets, which decks and basis files have in common. */
public final class RecordCodes {
  public static final DiagnosticCode BAD_NUMBER =
      new DiagnosticCode(
          "bad-number",
          ERROR,
          "Where a number is due stands something that CRYSTAL cannot read as one, or reads as another: a letter O for a zero, a fraction, a decimal comma, or a real for an integer.",
          "Write the number in plain digits, with a point for its decimals.");
  public static final DiagnosticCode REAL_FOR_INTEGER =
      new DiagnosticCode(
          "real-for-integer",
          WARNING,
          "An integer is written with a point or an exponent. Most Fortran compilers refuse that.",
          "Write it in plain digits.");
  public static final DiagnosticCode MISSING_VALUE =
      new DiagnosticCode(
          "missing-value",
          ERROR,
          "A record has too few values. CRYSTAL takes the rest from the next line, and so stops with FORMAT ERROR IN INPUT DECK or misreads what follows.",
          "Add the missing values; `cryio explain KEYWORD` lists them.");
  public static final DiagnosticCode WRONG_COUNT =
      new DiagnosticCode(
          "wrong-count",
          ERROR,
          "A count such as NATR, NSHELL or NG differs from the number of items that follow it.",
          "Correct the count, or add or remove items.");
  public static final DiagnosticCode SURPLUS_VALUES =
      new DiagnosticCode(
          "surplus-values",
          WARNING,
          "A line has more numbers than its record reads. CRYSTAL drops them without a word.",
          "Remove them, or raise the count or start the new line that they need.");
  public static final DiagnosticCode UNEXPECTED_LINE =
      new DiagnosticCode(
          "unexpected-line",
          ERROR,
          "A line belongs to nothing before it: numbers where a keyword is due, or text among basis sets.",
          "Remove the line, or add the keyword that it belongs to.");
  public static final DiagnosticCode OUT_OF_RANGE =
      new DiagnosticCode(
          "out-of-range",
          ERROR,
          "A value lies outside what CRYSTAL accepts. Where it is only outside the usual range, this is a warning.",
          "Use a value in the range; `cryio explain KEYWORD` gives it.");
  public static final DiagnosticCode BASIS_NOT_CLOSED =
      new DiagnosticCode(
          "basis-not-closed",
          ERROR,
          "The last basis set of a deck is not followed by the record `99 0`.",
          "Add the line `99 0` after the last shell.");
  public static final DiagnosticCode ECP_NUMBER =
      new DiagnosticCode(
          "ecp-number",
          ERROR,
          "CRYSTAL reads an ECP exactly when a set's conventional atomic number is between 200 and 1000, and this set's number and ECP disagree.",
          "Use Z + 200 with an ECP and Z without one, in the geometry as well.");
  public static final DiagnosticCode UNKNOWN_ECP =
      new DiagnosticCode(
          "unknown-ecp",
          WARNING,
          "The word where an ECP is due names none that cryio knows. It is kept, and taken for a built-in potential.",
          "Use INPUT, INPSOC or a built-in potential such as HAYWSC.");
  public static final DiagnosticCode OLD_ECP_HEADER =
      new DiagnosticCode(
          "old-ecp-header",
          WARNING,
          "An ECP's first record lacks M4, as up to CRYSTAL06. Later releases take M4 from the next line, and fail.",
          "Add a 0 at the end of the line.");

  private RecordCodes() {}
}
