package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.chart.Drawing;

/** Gathers the table behind a picture, column by column. */
final class Columns {
  private final List<String> names = new ArrayList<>();
  private final List<List<?>> values = new ArrayList<>();

  /** Adds a column; one that is shorter than the others ends in empty cells. */
  Columns add(String name, List<?> column) {
    names.add(name);
    values.add(column);
    return this;
  }

  Picture behind(Drawing drawing, String finding) {
    int rows = values.stream().mapToInt(List::size).max().orElse(0);
    return new Picture(drawing, finding, names, rows, this::row);
  }

  private List<?> row(int index) {
    return values.stream().map(column -> index < column.size() ? column.get(index) : "").toList();
  }
}
