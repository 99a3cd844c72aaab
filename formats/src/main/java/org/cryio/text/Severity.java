package org.cryio.text;

/** How bad a {@link Diagnostic} is. */
public enum Severity {
  /** CRYSTAL would refuse or silently misread the input, or cryio cannot use it. */
  ERROR,
  /** The input works, but may not do what was meant. */
  WARNING
}
