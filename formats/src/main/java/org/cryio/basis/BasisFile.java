package org.cryio.basis;

import java.util.List;
import java.util.Map;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * A file of basis sets: in CRYSTAL's form, as Gaussian-94 or NWChem sets, or as JSON or YAML.
 *
 * @param basisSets at least one, in CRYSTAL's form whatever the file's was
 * @param warnings what was doubtful in the file, or could not be carried over to CRYSTAL
 */
public record BasisFile(List<BasisSet> basisSets, List<Diagnostic> warnings) implements Document {
  /** Copies the lists. */
  public BasisFile {
    basisSets = List.copyOf(basisSets);
    warnings = List.copyOf(warnings);
  }

  @Override
  public FileKind kind() {
    return FileKind.BASIS;
  }

  /** Returns the sets and {@code 99 0}, after their YAML header if they all have the same one. */
  public String text() {
    StringBuilder text = new StringBuilder();
    List<Map<String, @Nullable Object>> headers =
        basisSets.stream().map(BasisSet::header).distinct().toList();
    if (headers.size() == 1 && !headers.get(0).isEmpty()) {
      text.append("---\n").append(Json.yaml(headers.get(0))).append("---\n");
    }
    for (BasisSet set : basisSets) {
      text.append(set.content()).append('\n');
    }
    return text.append("99 0\n").toString();
  }
}
