package org.cryio.cli.summary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Csv;
import org.cryio.geometry.HasGeometry;
import org.cryio.run.Run;
import org.cryio.run.internal.StatusReader;
import org.cryio.structure.Structure;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** CSV with a row for each run: those appended to one log, and those sharing a folder, included. */
public final class RunTable {
  private static final String FORMULA = "formula";

  /** By heading, the path of each column's field. */
  private final Map<String, String> columns = new LinkedHashMap<>();

  /** Takes the paths of the fields to show; with none, the usual ones are shown. */
  public RunTable(List<String> paths) {
    paths.forEach(path -> columns.put(path, path));
    if (paths.isEmpty()) {
      columns.put("exit_code", "exit_code");
      columns.put("exit_message", "exit_message");
      columns.put(FORMULA, FORMULA);
      columns.put("run_type", "results.run_type");
      columns.put("functional", "results.method.functional");
      columns.put("energy_eV", "results.energy");
      columns.put("volume_A3", "results.volume");
      columns.put("band_gap_eV", "results.bands.gap");
      columns.put("n_atoms", "results.calculation.n_atoms");
      columns.put("scf_iterations", "results.scf_iterations");
      columns.put("opt_iterations", "results.opt_iterations");
      columns.put("seconds", "results.execution_time_seconds");
      columns.put("synthetic", "results.synthetic");
      columns.put("title", "results.header.title");
    }
  }

  public String header() {
    List<String> headings = new ArrayList<>(List.of("file", "run"));
    headings.addAll(columns.keySet());
    return Csv.row(headings);
  }

  public String rows(String file, Document document, ReadOptions options) {
    if (!(document instanceof Run run) || run.otherRuns().isEmpty()) {
      return logRows(file, document);
    }
    StringBuilder rows = new StringBuilder(logRows(String.valueOf(run.logFile()), run));
    StatusReader neighbours = new StatusReader();
    for (Run.Other other : run.otherRuns()) {
      rows.append(logRows(other.logFile(), neighbours.read(Path.of(other.logFile()), options)));
    }
    return rows.toString();
  }

  private String logRows(String file, Document document) {
    StringBuilder rows = new StringBuilder(row(file, 1, document));
    if (document instanceof Run run) {
      for (int i = 0; i < run.laterRuns().size(); i++) {
        rows.append(row(file, i + 2, run.laterRuns().get(i)));
      }
    }
    return rows.toString();
  }

  private String row(String file, int number, Document document) {
    Structure structure = document instanceof HasGeometry geometry ? geometry.structure() : null;
    List<@Nullable Object> cells = new ArrayList<>(List.of(file, number));
    for (String path : columns.values()) {
      cells.add(
          path.equals(FORMULA) && structure != null
              ? structure.formula()
              : Fields.at(document, path));
    }
    return Csv.row(cells);
  }
}
