package org.cryio.cli.symmetry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.internal.SymmetryCodes;
import org.cryio.text.Diagnostic;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * How the search of one input ended.
 *
 * @param input the structure that was read, if there was one
 * @param structure the one that the operations belong to; null, as they are, after an error
 * @param warnings what was doubtful in the file
 */
public record SymmetryOutcome(
    @Nullable Structure input,
    @Nullable Structure structure,
    @Nullable Symmetry symmetry,
    @Nullable Diagnostic error,
    List<Diagnostic> warnings)
    implements JsonForm {

  private static final int FIRST_CODE = 300;

  /** The problems with the exit codes 300 to 305. */
  private static final List<String> PROBLEMS =
      List.of(
          SymmetryCodes.NO_STRUCTURE.id(),
          SymmetryCodes.NOT_PERIODIC.id(),
          SymmetryCodes.IDEALIZE_ALONE.id(),
          SymmetryCodes.KIND_NAMES.id(),
          SymmetryCodes.CELL_NOT_BUILT.id(),
          SymmetryCodes.SEARCH_FAILED.id());

  /** Copies the list. */
  public SymmetryOutcome {
    warnings = List.copyOf(warnings);
  }

  /** Returns 0, or 300 to 305. Any other error is a file that could not be read, so 300. */
  public int exitCode() {
    return error == null ? 0 : FIRST_CODE + Math.max(0, PROBLEMS.indexOf(error.code()));
  }

  public String exitMessage() {
    return error == null ? "finished" : error.message();
  }

  /** Returns the warnings, then the error. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(warnings);
    if (error != null) {
      all.add(error);
    }
    return all;
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("exit_code", exitCode());
    fields.put("exit_message", exitMessage());
    if (error == null) {
      fields.put("symmetry", symmetry);
      fields.put("structure", structure);
    } else {
      fields.put("error", error);
    }
    if (!warnings.isEmpty()) {
      fields.put("warnings", warnings);
    }
    return fields;
  }
}
