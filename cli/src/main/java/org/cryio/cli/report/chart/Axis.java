package org.cryio.cli.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cryio.cli.report.scene.RichText;
import org.cryio.text.internal.Decimals;

/** A scale with its label, which states the unit. */
public record Axis(String label, Range range, Scale scale, List<Tick> named) {
  /** How values are spread and marked. */
  public enum Scale {
    LINEAR,
    WHOLE_NUMBERS,
    LOGARITHMIC,
    NAMED
  }

  /** A mark on an axis; a minor one has no label. */
  public record Tick(double value, String label, boolean major) {}

  /** Widens a range too narrow to be marked. */
  public Axis {
    double least = 1e-9 * Math.max(Math.abs(range.low()), Math.abs(range.high()));
    if (scale != Scale.LOGARITHMIC && !(range.width() > Math.max(least, 1e-300))) {
      range = new Range(range.low() - 1 - least, range.high() + 1 + least);
    }
  }

  public static Axis linear(String label, Range range) {
    return new Axis(label, range, Scale.LINEAR, List.of());
  }

  /** Returns an axis for cycles, points or atoms, with a margin at both ends. */
  public static Axis counting(String label, Range range) {
    double margin = Math.max(0.5, 0.02 * range.width());
    Range padded = new Range(range.low() - margin, range.high() + margin);
    return new Axis(label, padded, Scale.WHOLE_NUMBERS, List.of());
  }

  /** Returns an axis of whole decades around the positive values. */
  public static Axis logarithmic(String label, Stream<Double> values) {
    Range powers = Range.of(values.map(Math::log10));
    double low = Math.max(-300, Math.floor(powers.low() - 0.15));
    double high = Math.min(300, Math.ceil(powers.high() + 0.15));
    Range range = new Range(Math.pow(10, low), Math.pow(10, high));
    return new Axis(label, range, Scale.LOGARITHMIC, List.of());
  }

  public static Axis named(String label, Range range, List<Tick> ticks) {
    return new Axis(label, range, Scale.NAMED, List.copyOf(ticks));
  }

  /** Returns 0 for the low end and 1 for the high end; not finite where a logarithm is not. */
  double share(double value) {
    return scale == Scale.LOGARITHMIC
        ? (Math.log(value) - Math.log(range.low()))
            / (Math.log(range.high()) - Math.log(range.low()))
        : (value - range.low()) / range.width();
  }

  /** Returns the marks, with at most about so many labels. */
  List<Tick> ticks(double room) {
    double labels = Math.max(2, room);
    return switch (scale) {
      case NAMED -> named;
      case LOGARITHMIC -> decades(labels);
      case LINEAR, WHOLE_NUMBERS -> steps(labels);
    };
  }

  private List<Tick> steps(double labels) {
    boolean whole = scale == Scale.WHOLE_NUMBERS;
    double least = Math.max(whole ? 1 : 0, range.width() / labels);
    if (!Double.isFinite(least)) {
      return List.of();
    }
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power);
    int multiple = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    int parts = multiple == 5 ? 5 : 2;
    double minor = multiple * Math.pow(10, power) / parts;
    int decimals = Math.max(0, multiple == 10 ? -power - 1 : -power);
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(range.high() / minor + 1e-6);
    for (long i = (long) Math.ceil(range.low() / minor - 1e-6); i <= last; i++) {
      if (i % parts == 0) {
        ticks.add(new Tick(i * minor, number(i * minor, decimals), true));
      } else if (!whole || minor >= 1) {
        ticks.add(new Tick(i * minor, "", false));
      }
    }
    return ticks;
  }

  private List<Tick> decades(double labels) {
    int low = (int) Math.round(Math.log10(range.low()));
    int high = (int) Math.round(Math.log10(range.high()));
    int stride = (int) Math.ceil((high - low) / (1.5 * labels));
    List<Tick> ticks = new ArrayList<>();
    for (int power = low; power <= high; power++) {
      boolean major = power % stride == 0;
      String label = major ? "10" + RichText.sup(number(power, 0)) : "";
      ticks.add(new Tick(Math.pow(10, power), label, major));
      for (int digit = 2; digit < 10 && power < high && high - low <= labels; digit++) {
        ticks.add(new Tick(digit * Math.pow(10, power), "", false));
      }
    }
    return ticks;
  }

  /** Returns a number with a true minus sign. */
  public static String number(double value, int decimals) {
    return Decimals.fixed(value, decimals).replace('-', '−');
  }
}
