package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.cryio.text.CryioException;

/** Acts on runs named by their ids, one after another, and goes on past those that are refused. */
final class RunIds {
  private RunIds() {}

  /** Returns what the action gave for each id that it could be taken on, and reports the others. */
  static List<RunRow> each(
      Console console,
      Archive archive,
      List<String> ids,
      boolean jsonl,
      UnaryOperator<RunRow> action) {
    List<RunRow> runs = new ArrayList<>();
    for (String id : ids) {
      try {
        runs.add(action.apply(archive.runs().get(id)));
      } catch (CryioException e) {
        if (jsonl) {
          console.printJson(Batch.row(id, Map.of("error", e.diagnostic())));
        } else {
          e.diagnostics().forEach(console::report);
        }
      }
    }
    return runs;
  }
}
