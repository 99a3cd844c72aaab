package org.cryio.geometry;

import java.util.List;
import org.cryio.text.Diagnostic;

/**
 * The text of a geometry file.
 *
 * @param text with LF line ends
 * @param notes each change that the format called for, as a warning
 */
public record Written(String text, List<Diagnostic> notes) {
  /** Copies the list. */
  public Written {
    notes = List.copyOf(notes);
  }
}
