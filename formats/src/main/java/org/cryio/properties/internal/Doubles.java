package org.cryio.properties.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** An immutable list of numbers without boxes: a band structure can hold millions. */
public final class Doubles extends AbstractList<Double> implements RandomAccess {
  private static final int SIGNIFICANT_DIGITS = 8;

  private final double[] values;

  private Doubles(double[] values) {
    this.values = values;
  }

  /** Returns an immutable list of the same numbers. */
  public static List<Double> copyOf(List<Double> numbers) {
    return numbers instanceof Doubles ? numbers : of(numbers.size(), numbers::get);
  }

  /** Returns the function's values for 0 and each index below {@code size}. */
  public static List<Double> of(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = value.applyAsDouble(i);
    }
    return new Doubles(values);
  }

  /** Drops the digits that a change of units invents; the files give five or six. */
  public static double tidy(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-14 && size < 1e8)) {
      return value + 0.0;
    }
    double scale = Math.pow(10, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size)));
    return Math.rint(value * scale) / scale;
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
