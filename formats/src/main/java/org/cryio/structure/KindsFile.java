package org.cryio.structure;

import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.JsonForm;

/**
 * A JSON or YAML file of kind data.
 *
 * @param kinds its content, whose fields stand at the top level in JSON
 */
public record KindsFile(Kinds kinds) implements Document, JsonForm {
  @Override
  public FileKind kind() {
    return FileKind.KINDS;
  }

  @Override
  public Object jsonForm() {
    return kinds;
  }
}
