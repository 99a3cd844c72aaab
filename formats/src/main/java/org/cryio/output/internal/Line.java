package org.cryio.output.internal;

import org.cryio.output.LogLine;
import org.cryio.structure.Vec3;
import org.cryio.text.internal.Encoding;
import org.cryio.text.internal.Fortran;

/**
 * A reusable view of one line's bytes, read from left to right. A field that is not what was asked
 * for throws {@link Unreadable}; one that CRYSTAL could not print gives NaN and a parser warning.
 */
final class Line {
  private static final int LONGEST_TEXT = 500;
  private static final int NOISE_EXPONENT = -14;

  byte[] bytes = new byte[0];
  int start;

  /** The first byte that is not blank, or {@link #end}. */
  int first;

  /** After the last byte that is not blank. */
  int end;

  /** The next byte to read. */
  int at;

  int number;
  Messages messages;
  private int decimals;
  private boolean exponent;

  Line(Messages messages) {
    this.messages = messages;
  }

  void point(byte[] source, int from, int to, int lineNumber) {
    while (to > from && isBlank(source[to - 1])) {
      to--;
    }
    int i = from;
    while (i < to && isBlank(source[i])) {
      i++;
    }
    bytes = source;
    start = from;
    first = i;
    at = i;
    end = to;
    number = lineNumber;
  }

  /** Control characters count as blanks: a crash can leave a run of NULs in a log. */
  static boolean isBlank(byte b) {
    return (b & 0xff) <= ' ';
  }

  static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  /** Skips blanks, and returns the next byte without reading it; 0 at the end. */
  int peek() {
    byte[] source = bytes;
    int i = at;
    while (i < end && isBlank(source[i])) {
      i++;
    }
    at = i;
    return i < end ? source[i] : 0;
  }

  boolean atNumber() {
    int next = peek();
    boolean signed = (next == '-' || next == '.') && at + 1 < end;
    return isDigit(next) || (signed && (isDigit(bytes[at + 1]) || bytes[at + 1] == '.'));
  }

  /** Reads these words if they come next. A blank among them stands for one or more. */
  boolean take(String words) {
    peek();
    int i = at;
    for (int k = 0; k < words.length(); k++) {
      char wanted = words.charAt(k);
      if (i == end || (wanted == ' ' ? !isBlank(bytes[i]) : bytes[i] != wanted)) {
        return false;
      }
      i++;
      while (wanted == ' ' && i < end && isBlank(bytes[i])) {
        i++;
      }
    }
    at = i;
    return true;
  }

  /** Moves past the next occurrence of this text, if there is one. */
  boolean find(String text) {
    int index = indexOf(text, at);
    if (index >= 0) {
      at = index + text.length();
    }
    return index >= 0;
  }

  /** Moves past the next occurrence of this text, which must be there. */
  Line after(String text) {
    if (!find(text)) {
      throw unreadable("'" + text.strip() + "' is missing");
    }
    return this;
  }

  boolean contains(String text) {
    return indexOf(text, first) >= 0;
  }

  int indexOf(String text, int from) {
    int length = text.length();
    char initial = text.charAt(0);
    for (int i = from; i <= end - length; i++) {
      if (bytes[i] == initial) {
        int k = 1;
        while (k < length && bytes[i + k] == text.charAt(k)) {
          k++;
        }
        if (k == length) {
          return i;
        }
      }
    }
    return -1;
  }

  void skipWord() {
    peek();
    while (at < end && !isBlank(bytes[at])) {
      at++;
    }
  }

  int integer() {
    int i = peek() == '-' ? at + 1 : at;
    while (i < end && isDigit(bytes[i])) {
      i++;
    }
    int value = Fortran.integer(bytes, at, i);
    if (value == Fortran.NO_INTEGER || (i < end && (bytes[i] == '.' || bytes[i] >= 'A'))) {
      throw unreadable("a whole number was expected");
    }
    at = i;
    return value;
  }

  /** Reads a field of asterisks if one comes next, with a parser warning. */
  boolean overflows() {
    return peek() == '*' && Double.isNaN(unprintable());
  }

  /** Reads a real number, which a sign may join to the next one. */
  double real() {
    return read(Integer.MIN_VALUE);
  }

  private double read(int zeroFromExponent) {
    int sign = peek();
    byte[] source = bytes;
    int limit = end;
    int from = sign == '-' || sign == '+' ? at + 1 : at;
    long mantissa = 0;
    int point = -1;
    int i = from;
    for (; i < limit; i++) {
      int digit = source[i] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa * 10 + digit;
      } else if (source[i] == '.' && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    int digits = i - from - (point < 0 ? 0 : 1);
    int last = exponentEnd(i);
    if (digits == 0 || (last < limit && (source[last] == '.' || source[last] >= 'A'))) {
      return unprintable();
    }
    decimals = point < 0 ? 0 : i - point - 1;
    exponent = last > i;
    int power = exponent ? exponentValue(i, last) : 0;
    if (power <= zeroFromExponent) {
      at = last;
      return 0;
    }
    double value =
        digits <= Fortran.EXACT_DIGITS
            ? Fortran.scaled(sign == '-' ? -mantissa : mantissa, power - decimals)
            : Fortran.real(source, at, last);
    if (Double.isNaN(value)) {
      throw unreadable("a number is out of range");
    }
    at = last;
    return value;
  }

  private int exponentValue(int from, int to) {
    int sign = bytes[from] >= 'A' ? from + 1 : from;
    int value = 0;
    for (int i = sign + 1; i < to; i++) {
      value = value * 10 + bytes[i] - '0';
    }
    return bytes[sign] == '-' ? -value : value;
  }

  /** Reads a number that must end in an exponent, which proves that it was not cut short. */
  double scientific() {
    return requireExponent(real());
  }

  private double requireExponent(double value) {
    if (!exponent && !Double.isNaN(value)) {
      throw unreadable("a number is cut short");
    }
    return value;
  }

  /** Reads a number that may end the line, and must have so many decimals to count as whole. */
  double real(int leastDecimals) {
    double value = real();
    if (at == end && decimals < leastDecimals && !exponent && !Double.isNaN(value)) {
      throw unreadable("a number is cut short");
    }
    return value;
  }

  /** Reads three numbers with exponents. Under 1E-13 they are rounding noise, and become zero. */
  Vec3 vector() {
    return new Vec3(component(), component(), component());
  }

  private double component() {
    return requireExponent(read(NOISE_EXPONENT));
  }

  /** Reads numbers from columns of one width that end before {@code to}, and may touch. */
  double[] columns(int count, int width, int to) {
    int lineEnd = end;
    double[] values = new double[count];
    try {
      for (int i = 0; i < count; i++) {
        end = to - (count - 1 - i) * width;
        at = Math.max(start, end - width);
        values[i] = real();
        if (peek() != 0) {
          throw unreadable("a column holds more than one number");
        }
      }
    } finally {
      end = lineEnd;
    }
    return values;
  }

  private int digitsEnd(int i) {
    while (i < end && isDigit(bytes[i])) {
      i++;
    }
    return i;
  }

  /** Fortran writes two digits after E, or three in place of it: 1.0E-05, 1.0-105. */
  private int exponentEnd(int i) {
    boolean letter = i < end && (bytes[i] == 'E' || bytes[i] == 'D');
    int sign = letter ? i + 1 : i;
    if (sign >= end || (bytes[sign] != '-' && bytes[sign] != '+')) {
      return i;
    }
    int last = digitsEnd(sign + 1);
    int digits = last - sign - 1;
    boolean isExponent =
        letter ? digits == 2 || digits == 3 : digits == 3 && (last == end || bytes[last] != '.');
    return isExponent ? last : i;
  }

  private double unprintable() {
    int from = at;
    while (at < end && bytes[at] == '*') {
      at++;
    }
    boolean special =
        at > from
            || take("NaN")
            || take("-NaN")
            || take("Infinity")
            || take("-Infinity")
            || take("+Infinity");
    if (!special) {
      throw unreadable("a number was expected");
    }
    messages.parserWarning(number, "a value is printed as " + text(from, at) + ", and is null");
    return Double.NaN;
  }

  Unreadable unreadable(String problem) {
    return new Unreadable(number, problem);
  }

  /** Returns what has not been read yet. */
  String rest() {
    return text(at, end);
  }

  String text(int from, int to) {
    return Encoding.decode(bytes, from, Math.min(to, from + LONGEST_TEXT)).strip();
  }

  LogLine whole() {
    return new LogLine(number, text(first, end));
  }
}
