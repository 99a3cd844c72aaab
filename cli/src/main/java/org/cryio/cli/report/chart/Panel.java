package org.cryio.cli.report.chart;

import java.util.List;

/** A pair of axes and what is drawn on them, from back to front. */
public record Panel(Axis x, Axis y, List<Mark> marks) {
  public Panel {
    marks = List.copyOf(marks);
  }
}
