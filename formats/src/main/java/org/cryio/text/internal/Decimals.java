package org.cryio.text.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same in every locale, and never as {@code -0}. */
public final class Decimals {
  private Decimals() {}

  /** Returns the value with exactly so many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Returns the value with at most so many decimals, and no trailing zeros or point. */
  public static String trimmed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(fixed(value, decimals)).stripTrailingZeros().toPlainString();
  }

  /** Returns the text with blanks before it, up to a width. */
  public static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
