package org.cryio.text;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One problem at one place.
 *
 * @param severity how bad it is
 * @param code a stable name such as {@code unknown-keyword}, which {@code cryio explain} describes
 * @param file the file's name as it was given; empty where no file is concerned
 * @param span where in that file
 * @param message what was expected and what was found
 * @param hint what to do about it
 */
public record Diagnostic(
    Severity severity, String code, String file, Span span, String message, String hint)
    implements JsonForm {

  /** Returns this problem with a cure of its own. */
  public Diagnostic withHint(String cure) {
    return new Diagnostic(severity, code, file, span, message, cure);
  }

  /** Returns this problem with another severity. */
  public Diagnostic withSeverity(Severity other) {
    return new Diagnostic(other, code, file, span, message, hint);
  }

  /** Returns this problem as one of the named file, unless it names a file already. */
  public Diagnostic inFile(String name) {
    return file.isEmpty() ? new Diagnostic(severity, code, name, span, message, hint) : this;
  }

  /** Returns whether the severity is {@link Severity#ERROR}. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code file:line:column}, or as much of it as is known. */
  public String position() {
    if (span.line() == 0) {
      return file;
    }
    return (file.isEmpty() ? "" : file + ":") + span.line() + ":" + span.column();
  }

  @Override
  public Object jsonForm() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("severity", severity);
    fields.put("code", code);
    if (!file.isEmpty()) {
      fields.put("file", file);
    }
    if (span.line() > 0) {
      fields.put("line", span.line());
      fields.put("column", span.column());
    }
    fields.put("message", message);
    fields.put("hint", hint);
    return fields;
  }

  /** Returns {@code file:line:column: error[code]: message}. */
  @Override
  public String toString() {
    String where = position().isEmpty() ? "" : position() + ": ";
    return where + (isError() ? "error[" : "warning[") + code + "]: " + message;
  }
}
