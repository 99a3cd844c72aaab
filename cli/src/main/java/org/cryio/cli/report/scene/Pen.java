package org.cryio.cli.report.scene;

import java.util.List;

/** How a line is drawn; {@code dashes} alternates lengths of ink and of gap. */
public record Pen(Colour colour, double width, List<Double> dashes) {
  private static final List<List<Double>> PATTERNS =
      List.of(List.of(), List.of(5.0, 3.0), List.of(1.5, 2.5), List.of(7.0, 2.5, 1.5, 2.5));

  public static Pen of(Colour colour, double width) {
    return new Pen(colour, width, List.of());
  }

  /** Returns the pen of the n-th series: when the colours run out, the dashes change. */
  public static Pen series(int index, double width) {
    int colours = Colour.SERIES.size();
    return new Pen(
        Colour.SERIES.get(index % colours), width, PATTERNS.get(index / colours % PATTERNS.size()));
  }

  public Pen dashed() {
    return new Pen(colour, width, PATTERNS.get(1));
  }
}
