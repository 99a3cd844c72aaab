package org.cryio.output.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.output.Results;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/** The JSON of {@link Results}: its components, its units, and keys that scripts can count on. */
public final class ResultsJson {
  private static final List<String> ALWAYS_PRESENT =
      List.of(
          "volume",
          "scf_iterations",
          "number_of_atoms",
          "number_of_assymetric",
          "mulliken_electrons",
          "mulliken_charges",
          "mulliken_spins",
          "mulliken_spin_total",
          "execution_time_seconds");

  private record UnitNames(String angle, String energy, String length, String conversion) {}

  private static final UnitNames UNITS = new UnitNames("degrees", "eV", "angstrom", "CODATA2014");

  /** Rises when the same log would give other values. */
  private static final String PARSER_VERSION = "1";

  private ResultsJson() {}

  /** Returns the fields in the order in which they are printed. */
  public static Map<String, @Nullable Object> fields(Results results) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(128);
    fields.put("energy", results.energy());
    fields.put("energy_units", "eV");
    fields.putAll(Trees.components(results));
    for (String key : ALWAYS_PRESENT) {
      fields.putIfAbsent(key, null);
    }
    fields.put("units", UNITS);
    fields.put("parser_class", "org.cryio.output.Log");
    fields.put("parser_version", PARSER_VERSION);
    return fields;
  }
}
