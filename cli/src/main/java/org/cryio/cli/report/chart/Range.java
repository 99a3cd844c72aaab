package org.cryio.cli.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An interval of values. */
public record Range(double low, double high) {
  /** Returns the span of the finite values; 0 to 0 if there are none. */
  public static Range of(Stream<Double> values) {
    return of(values.mapToDouble(Double::doubleValue));
  }

  /** As {@link #of(Stream)}. */
  public static Range of(DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    return all.getCount() == 0 ? new Range(0, 0) : new Range(all.getMin(), all.getMax());
  }

  public double width() {
    return high - low;
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  public Range including(double value) {
    return new Range(Math.min(low, value), Math.max(high, value));
  }

  /** Returns this range, widened below and above by shares of its width. */
  public Range padded(double below, double above) {
    return new Range(low - below * width(), high + above * width());
  }
}
