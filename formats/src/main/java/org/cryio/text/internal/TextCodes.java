package org.cryio.text.internal;

import static org.cryio.text.Severity.ERROR;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.cryio.text.CryioException;
import org.cryio.text.Span;

/** The problems that any file can have. */
public final class TextCodes {
  public static final DiagnosticCode CANNOT_READ =
      new DiagnosticCode(
          "cannot-read",
          ERROR,
          "The file is missing or may not be read, or its compressed data are damaged.",
          "Check the path and its permissions; copy a damaged file again.");
  public static final DiagnosticCode CANNOT_WRITE =
      new DiagnosticCode(
          "cannot-write",
          ERROR,
          "The file could not be written. Any earlier file of that name is unchanged.",
          "Check the folder, its permissions and the free space.");
  public static final DiagnosticCode UNKNOWN_FORMAT =
      new DiagnosticCode(
          "unknown-format",
          ERROR,
          "The file is empty or binary, or its content is of no kind that cryio reads.",
          "Check that this is the file you meant; `cryio parse --help` lists the kinds.");
  public static final DiagnosticCode WRONG_KIND =
      new DiagnosticCode(
          "wrong-kind",
          ERROR,
          "The file was recognised, but it is not of a kind that can be used here.",
          "Check the order of the arguments; `cryio parse FILE` shows what a file holds.");
  public static final DiagnosticCode TOO_LARGE =
      new DiagnosticCode(
          "too-large",
          ERROR,
          "The input is past one of cryio's limits on size, line length, atoms, operators or nesting.",
          "Check for a mistyped count or the wrong file; docs/limits.md states the limits.");
  public static final DiagnosticCode DATA_SYNTAX =
      new DiagnosticCode(
          "data-syntax",
          ERROR,
          "The file is not well-formed JSON or YAML, or it gives a key twice.",
          "Check the brackets, commas, quotes and indentation at and before that place.");
  public static final DiagnosticCode BAD_VALUE =
      new DiagnosticCode(
          "bad-value",
          ERROR,
          "A JSON or YAML value is missing, unknown, or of the wrong type or size.",
          "Correct the value at that key path; `cryio schema NAME` prints what is allowed.");
  public static final DiagnosticCode INTERNAL =
      new DiagnosticCode(
          "internal-error",
          ERROR,
          "cryio met a case that it does not handle. The fault is cryio's, not the file's.",
          "Report it with the file; CRYIO_DEBUG=1 prints the details.");

  private TextCodes() {}

  /** Returns the exception for a failed read. */
  public static CryioException cannotRead(String file, IOException cause) {
    return new CryioException(CANNOT_READ.at(file, Span.NONE, reason(cause)), cause);
  }

  /** Returns the exception for a failed write. */
  public static CryioException cannotWrite(String file, IOException cause) {
    return new CryioException(CANNOT_WRITE.at(file, Span.NONE, reason(cause)), cause);
  }

  /** Returns why an operation on a file failed, in plain words. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof NotDirectoryException) {
      return "not a folder";
    } else if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    } else if (cause instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getReason();
    }
    String message = cause.getMessage();
    return message == null ? "the data end too early" : message;
  }
}
