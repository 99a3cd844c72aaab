package org.cryio.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one exception for input that cannot be used and for files that cannot be read or written. */
public final class CryioException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  /** Refuses an input for one problem. */
  public CryioException(Diagnostic diagnostic) {
    this(List.of(diagnostic), null);
  }

  /** Refuses an input for one problem that another exception revealed. */
  public CryioException(Diagnostic diagnostic, Throwable cause) {
    this(List.of(diagnostic), cause);
  }

  /** Refuses an input for several problems, at least one, the main one first. */
  public CryioException(List<Diagnostic> diagnostics) {
    this(diagnostics, null);
  }

  private CryioException(List<Diagnostic> diagnostics, @Nullable Throwable cause) {
    super(cause);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the main problem. */
  public Diagnostic diagnostic() {
    return diagnostics.get(0);
  }

  /** Returns every problem, the main one first. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the main problem as {@code file:line:column: error[code]: message}. */
  @Override
  public String getMessage() {
    return String.valueOf(diagnostics == null ? getCause() : diagnostic());
  }
}
