package org.cryio.text.internal;

import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;

/**
 * One named kind of problem.
 *
 * @param id the stable name, in lower case with hyphens, such as {@code unknown-keyword}
 * @param severity its usual severity
 * @param meaning what is wrong and why it matters, in whole sentences
 * @param cure what to do about it, in whole sentences
 */
public record DiagnosticCode(String id, Severity severity, String meaning, String cure) {
  /** Returns one occurrence of this problem, with the general cure as its hint. */
  public Diagnostic at(String file, Span span, String message) {
    return new Diagnostic(severity, id, file, span, message, cure);
  }

  /** Returns an exception that refuses a file for this problem at a line (0 for none). */
  public CryioException refuse(String file, int line, String message) {
    return new CryioException(at(file, Span.ofLine(line), message).withSeverity(Severity.ERROR));
  }

  /** Returns an exception for this problem where no file is concerned. */
  public CryioException refuse(String message) {
    return refuse("", 0, message);
  }
}
