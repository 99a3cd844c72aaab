package org.cryio.cli.manual;

import java.util.Locale;
import org.cryio.text.internal.Resources;

/** The JSON Schemas that {@code schema} prints. */
public enum Schema {
  PARAMETERS,
  KINDS,
  SYMMETRY,
  STRUCTURE,
  RESULTS;

  public String text() {
    return Resources.text(Schema.class, this + ".schema.json");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
