package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The values that one of a keyword's numbers may take.
 *
 * @param most infinite if there is no upper limit
 * @param only the allowed values, if not all between the limits are
 * @param strict whether CRYSTAL refuses other values; if not, they are just unusual
 */
public record Range(String field, int least, double most, List<Integer> only, boolean strict) {
  /** Reads {@code NAME=1..9}, {@code NAME~0..} or {@code NAME=4/7/13}. */
  static Range read(String text) {
    int sign = Math.max(text.indexOf('='), text.indexOf('~'));
    String field = text.substring(0, sign);
    boolean strict = text.charAt(sign) == '=';
    int dots = text.indexOf("..");
    if (dots >= 0) {
      double most =
          text.endsWith("..")
              ? Double.POSITIVE_INFINITY
              : Integer.parseInt(text.substring(dots + 2));
      return new Range(
          field, Integer.parseInt(text.substring(sign + 1, dots)), most, List.of(), strict);
    }
    List<Integer> only = new ArrayList<>();
    for (String value : text.substring(sign + 1).split("/", -1)) {
      only.add(Integer.parseInt(value));
    }
    return new Range(field, only.get(0), only.get(only.size() - 1), List.copyOf(only), strict);
  }

  public boolean holds(double value) {
    return value >= least && value <= most && (only.isEmpty() || only.contains((int) value));
  }

  /** Returns "from 0 to 100", "at least 1" or "one of 4, 7, 13". */
  public String inWords() {
    if (!only.isEmpty()) {
      return only.stream().map(String::valueOf).collect(Collectors.joining(", ", "one of ", ""));
    }
    return Double.isInfinite(most) ? "at least " + least : "from " + least + " to " + (int) most;
  }

  @Override
  public String toString() {
    return field + (strict ? " must be " : " is usually ") + inWords();
  }
}
