package org.cryio.cli.archive;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cryio.cli.Csv;
import org.cryio.cli.TextTable;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** What {@code list} prints. */
public final class RunTable {
  private static final String ENERGY = "ENERGY/eV";
  private static final int ENERGY_WIDTH = 15;

  private static final List<String> CSV_COLUMNS =
      Stream.concat(RunQuery.SORT_KEYS.stream(), Stream.of("exit_message", "cause", "synthetic"))
          .toList();

  private RunTable() {}

  /** Returns the runs as a table for people; nothing if there are none. */
  public static String text(List<RunRow> runs) {
    if (runs.isEmpty()) {
      return "";
    }
    TextTable table = new TextTable();
    String energies = Decimals.padded(ENERGY, ENERGY_WIDTH);
    table.add("ID", "LABEL", "FORMULA", "TYPE", "FUNCTIONAL", "DATE", energies, "OUTCOME");
    for (RunRow run : runs) {
      Facts facts = run.facts();
      Double energy = facts.energy();
      String date = Objects.requireNonNullElse(facts.date(), run.ctime());
      table.add(
          Long.toString(run.id()),
          cell(run.label(), 32),
          cell(facts.formula(), 20),
          cell(facts.runTypeInWords(), 20),
          cell(facts.functional(), 16),
          date.substring(0, Math.min(date.length(), "2019-03-01".length())),
          Decimals.padded(energy == null ? "-" : Decimals.fixed(energy, 5), ENERGY_WIDTH),
          (facts.synthetic() ? "[SYNTHETIC] " : "") + run.outcome());
    }
    return table.render("");
  }

  /** Prints the runs as CSV, under a header. */
  public static void csv(List<RunRow> runs, PrintStream out) {
    out.print(Csv.row(CSV_COLUMNS));
    for (RunRow run : runs) {
      Map<String, @Nullable Object> fields = run.jsonForm();
      List<@Nullable Object> cells = new ArrayList<>();
      CSV_COLUMNS.forEach(column -> cells.add(fields.get(column)));
      out.print(Csv.row(cells));
    }
  }

  private static String cell(@Nullable String text, int width) {
    return text == null || text.isEmpty() ? "-" : Words.clipped(text, width);
  }
}
