package org.cryio.cli.manual;

import org.cryio.parameters.internal.ParametersSchema;
import org.cryio.text.Json;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Resources;

/** The JSON Schemas that {@code schema} prints. */
public enum Schema {
  PARAMETERS,
  KINDS,
  SYMMETRY,
  STRUCTURE,
  RESULTS,
  D3;

  public String text() {
    return this == PARAMETERS
        ? Json.pretty(ParametersSchema.tree())
        : this == D3
            ? Json.pretty(ParametersSchema.propertiesTree())
            : Resources.text(Schema.class, this + ".schema.json");
  }

  @Override
  public String toString() {
    return Letters.lower(name());
  }
}
