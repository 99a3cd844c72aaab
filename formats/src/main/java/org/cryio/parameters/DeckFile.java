package org.cryio.parameters;

import java.util.List;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.JsonForm;

/** A .d12 or .d3 deck together with its text. Immutable. */
public interface DeckFile extends Document, JsonForm {
  /** Returns the deck as it was read; for one made from JSON or YAML, as cryio writes it. */
  String text();

  /** Returns the text in the encoding that it came in, and so a file's own bytes, uncompressed. */
  byte[] bytes();

  /** Returns every keyword and value but the basis sets and atom properties. */
  Parameters parameters();

  /** Returns the mistakes of syntax and range that left the meaning clear, and the warnings. */
  List<Diagnostic> diagnostics();

  /**
   * Returns the deck with the lines concerned changed, and every other byte as it was.
   *
   * @throws org.cryio.text.CryioException if a key or value does not fit the schema or this deck
   */
  DeckFile edit(Edits edits);
}
