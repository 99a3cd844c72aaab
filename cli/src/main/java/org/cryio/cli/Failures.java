package org.cryio.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.cryio.text.CryioException;
import org.cryio.text.Span;
import org.cryio.text.internal.TextCodes;

/** Turns whatever was thrown into a message for the user, so that no stack trace reaches one. */
public final class Failures {
  private Failures() {}

  /** Returns the failure as a refusal. {@code CRYIO_DEBUG} prints its stack trace too. */
  public static CryioException explain(Throwable failure, Console console) {
    if (console.variable("CRYIO_DEBUG") != null) {
      failure.printStackTrace(console.err());
    }
    if (failure instanceof CryioException refusal) {
      return refusal;
    } else if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return TextCodes.cannotRead("", unchecked.getCause());
    } else if (failure instanceof InvalidPathException invalid) {
      return TextCodes.CANNOT_READ.refuse(
          invalid.getInput(), 0, "not a usable path: " + invalid.getReason());
    } else if (failure instanceof OutOfMemoryError) {
      return new CryioException(
          TextCodes.TOO_LARGE
              .at("", Span.NONE, "there is not enough memory for this input")
              .withHint("Allow more, for example with CRYIO_JAVA_OPTS=-Xmx4g."));
    }
    return TextCodes.INTERNAL.refuse("cryio could not handle this input");
  }
}
