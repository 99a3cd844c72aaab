package org.cryio.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * The content of BAND.DAT, DOSS.DAT or fort.25, each list in the order of the file. In JSON, a .DAT
 * file has its first set of curves at the top level and any others in {@code later_runs}.
 *
 * @param kind {@link FileKind#BAND}, {@link FileKind#DOSS} or {@link FileKind#FORT25}
 * @param warnings what could not be read, or is in doubt
 */
public record CurveFile(
    FileKind kind,
    List<BandStructure> bands,
    List<DensityOfStates> densities,
    List<FieldMap> maps,
    List<Diagnostic> warnings)
    implements Document, JsonForm {

  /** Copies the lists. */
  public CurveFile {
    bands = List.copyOf(bands);
    densities = List.copyOf(densities);
    maps = List.copyOf(maps);
    warnings = List.copyOf(warnings);
  }

  @Override
  public Object jsonForm() {
    List<? extends JsonForm> sets = kind == FileKind.BAND ? bands : densities;
    if (kind == FileKind.FORT25 || sets.isEmpty()) {
      return Trees.components(this);
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(Trees.fields(sets.get(0)));
    if (sets.size() > 1) {
      fields.put("later_runs", sets.subList(1, sets.size()));
    }
    fields.put("warnings", warnings);
    return fields;
  }
}
