package org.cryio.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.geometry.HasGeometry;
import org.cryio.output.Log;
import org.cryio.properties.PropertiesResults;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * A run with its verdict, read from a log or from a folder. In JSON the fields of the outcome and
 * of the log stand at the top level.
 *
 * @param kind {@link FileKind#RUN} for a folder, else {@link FileKind#STDOUT} or {@link
 *     FileKind#PROPERTIES}
 * @param outcome how it ended
 * @param logFile the name or path of its log; null if there is none
 * @param log what the log holds, completed from the step files in a folder; null if there is none
 * @param properties the results of a run of the properties program
 * @param laterRuns runs appended to the same log, each with its own outcome
 * @param otherRuns the other logs of a folder that holds several
 */
public record Run(
    FileKind kind,
    Outcome outcome,
    @Nullable String logFile,
    @Nullable Log log,
    @Nullable PropertiesResults properties,
    List<Run> laterRuns,
    List<Other> otherRuns)
    implements HasGeometry, JsonForm {
  /**
   * Another log in the same folder.
   *
   * @param logFile its path
   * @param outcome how its first run ended
   */
  public record Other(String logFile, Outcome outcome) implements JsonForm {
    @Override
    public Object jsonForm() {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("log_file", logFile);
      fields.putAll(Json.fields(outcome));
      return fields;
    }
  }

  /** Copies the lists. */
  public Run {
    laterRuns = List.copyOf(laterRuns);
    otherRuns = List.copyOf(otherRuns);
  }

  /** Returns a run that left no log. */
  public static Run withoutLog(Outcome outcome) {
    return new Run(FileKind.RUN, outcome, null, null, null, List.of(), List.of());
  }

  /** Returns this run with another verdict. */
  public Run withOutcome(Outcome other) {
    return new Run(kind, other, logFile, log, properties, laterRuns, otherRuns);
  }

  /** Returns the last converged total energy, in eV, or null if there is none. */
  public @Nullable Double energy() {
    return log == null ? null : log.results().energy();
  }

  @Override
  public @Nullable Structure structure() {
    if (log != null && log.structure() != null) {
      return log.structure();
    }
    return properties == null ? null : properties.structure();
  }

  @Override
  public @Nullable Symmetry symmetry() {
    return log == null ? null : log.symmetry();
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = Json.fields(outcome);
    if (kind == FileKind.RUN && logFile != null) {
      fields.put("log_file", logFile);
    }
    if (log != null) {
      fields.putAll(Json.fields(log));
      fields.remove("later_runs");
    }
    if (kind == FileKind.PROPERTIES || properties != null) {
      fields.remove("scf");
      fields.remove("optimisation");
    }
    if (properties != null) {
      fields.put("properties", properties);
    }
    fields.put("later_runs", laterRuns);
    if (!otherRuns.isEmpty()) {
      fields.put("other_runs", otherRuns);
    }
    return fields;
  }
}
