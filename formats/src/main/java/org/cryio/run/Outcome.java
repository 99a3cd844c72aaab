package org.cryio.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * The one verdict on a run.
 *
 * @param cause why the run ended, which settles the exit code and the remedy
 * @param evidence the line that decided it
 * @param notes what else a reader should know, such as other failures that ranked lower
 */
public record Outcome(Cause cause, @Nullable Evidence evidence, List<String> notes)
    implements JsonForm {
  /** Copies the list. */
  public Outcome {
    notes = List.copyOf(notes);
  }

  /** Returns an outcome without notes. */
  public static Outcome of(Cause cause, @Nullable Evidence evidence) {
    return new Outcome(cause, evidence, List.of());
  }

  /** Returns the {@link ExitCode#number()}. */
  public int exitCode() {
    return cause.exitCode().number();
  }

  /** Returns the {@link ExitCode#message()}. */
  public String exitMessage() {
    return cause.exitCode().message();
  }

  /** Returns what to do next; empty for a run that finished. */
  public String remedy() {
    return cause.remedy();
  }

  /** Returns whether the exit code is 0. */
  public boolean finished() {
    return cause == Cause.FINISHED;
  }

  /** Returns this outcome with more notes. */
  public Outcome withNotes(List<String> more) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Outcome(cause, evidence, all);
  }

  @Override
  public Object jsonForm() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("exit_code", exitCode());
    fields.put("exit_message", exitMessage());
    fields.put("cause", cause);
    if (evidence != null) {
      fields.put("evidence", evidence);
    }
    if (!finished()) {
      fields.put("remedy", remedy());
    }
    if (!notes.isEmpty()) {
      fields.put("notes", notes);
    }
    return fields;
  }
}
