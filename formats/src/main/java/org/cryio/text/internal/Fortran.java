package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Reads numbers as Fortran reads and prints them. */
public final class Fortran {
  /** What {@link #integer} returns for text that is no integer or does not fit in an int. */
  public static final int NO_INTEGER = Integer.MIN_VALUE;

  /** A double holds every integer of so many digits. */
  public static final int EXACT_DIGITS = 15;

  /** Up to 10^22 these are exact, so one multiplication or division rounds correctly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long EXACT_MANTISSA = 1L << 53;

  private Fortran() {}

  /** As {@link #real(byte[], int, int)}, for a word. */
  public static double real(String word) {
    byte[] bytes = word.getBytes(ISO_8859_1);
    return real(bytes, 0, bytes.length);
  }

  /**
   * Reads {@code 2.}, {@code .25}, {@code 0.12D+02} or {@code 1.0-103}, with blanks around it.
   * Returns NaN for anything else, {@code *****}, {@code NaN} and overflow included.
   */
  public static double real(byte[] bytes, int from, int to) {
    from = skipBlanks(bytes, from, to);
    to = trimBlanks(bytes, from, to);
    int i = from < to && isSign(bytes[from]) ? from + 1 : from;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa < EXACT_MANTISSA ? mantissa * 10 + digit : mantissa;
        digits++;
      } else if (bytes[i] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    int exponent = i == to ? 0 : exponent(bytes, i, to);
    if (digits == 0 || exponent == NO_INTEGER) {
      return Double.NaN;
    }
    long scale = (long) exponent - (point < 0 ? 0 : digits - point);
    if (mantissa >= EXACT_MANTISSA || Math.abs(scale) >= POWERS.length) {
      double value =
          Double.parseDouble(new String(bytes, from, i - from, ISO_8859_1) + "e" + exponent);
      return Double.isInfinite(value) ? Double.NaN : value;
    }
    double value = scale < 0 ? mantissa / POWERS[(int) -scale] : mantissa * POWERS[(int) scale];
    return bytes[from] == '-' ? -value : value;
  }

  /** Returns mantissa × 10^power for at most {@link #EXACT_DIGITS} digits; NaN on overflow. */
  public static double scaled(long mantissa, int power) {
    if (Math.abs(power) >= POWERS.length) {
      return real(mantissa + "E" + power);
    }
    return power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
  }

  private static int exponent(byte[] bytes, int from, int to) {
    int letter = bytes[from] | 0x20;
    if (letter == 'e' || letter == 'd' || letter == 'q') {
      return from + 1 < to && bytes[from + 1] > ' ' ? integer(bytes, from + 1, to) : NO_INTEGER;
    }
    return isSign(bytes[from]) ? integer(bytes, from, to) : NO_INTEGER;
  }

  /** As {@link #integer(byte[], int, int)}, for a word. */
  public static int integer(String word) {
    byte[] bytes = word.getBytes(ISO_8859_1);
    return integer(bytes, 0, bytes.length);
  }

  /**
   * Reads a signed integer with blanks around it; returns {@link #NO_INTEGER} for anything else.
   */
  public static int integer(byte[] bytes, int from, int to) {
    from = skipBlanks(bytes, from, to);
    to = trimBlanks(bytes, from, to);
    int first = from < to && isSign(bytes[from]) ? from + 1 : from;
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      value = value * 10 + digit;
      if (digit < 0 || digit > 9 || value > Integer.MAX_VALUE) {
        return NO_INTEGER;
      }
    }
    return first == to ? NO_INTEGER : (int) (bytes[from] == '-' ? -value : value);
  }

  private static boolean isSign(byte b) {
    return b == '-' || b == '+';
  }

  private static int skipBlanks(byte[] bytes, int from, int to) {
    while (from < to && (bytes[from] == ' ' || bytes[from] == '\t')) {
      from++;
    }
    return from;
  }

  private static int trimBlanks(byte[] bytes, int from, int to) {
    while (to > from && (bytes[to - 1] == ' ' || bytes[to - 1] == '\t')) {
      to--;
    }
    return to;
  }
}
