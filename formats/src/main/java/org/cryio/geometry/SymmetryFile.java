package org.cryio.geometry;

import org.cryio.symmetry.Symmetry;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.JsonForm;

/**
 * A JSON or YAML file of symmetry operations without their structure.
 *
 * @param symmetry its content, whose fields stand at the top level in JSON
 */
public record SymmetryFile(Symmetry symmetry) implements Document, JsonForm {
  @Override
  public FileKind kind() {
    return FileKind.SYMMETRY;
  }

  @Override
  public Object jsonForm() {
    return symmetry;
  }
}
