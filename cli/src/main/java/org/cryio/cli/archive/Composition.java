package org.cryio.cli.archive;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.structure.Elements;
import org.jspecify.annotations.Nullable;

/** Formulas in the form that they are searched in: {@code " Ni:1 O:1 "} for Ni2O2 or ONi. */
final class Composition {
  private static final Pattern TERM = Pattern.compile("\\G\\s*(?:\\(|([A-Z][a-z]?|\\))(\\d{0,6}))");

  private Composition() {}

  /** Returns the elements with their counts in lowest terms; null if this is no formula. */
  static @Nullable String of(@Nullable String formula) {
    Map<String, BigInteger> counts = formula == null ? null : counts(formula.strip());
    if (counts == null || counts.isEmpty()) {
      return null;
    }
    BigInteger divisor = counts.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    StringBuilder text = new StringBuilder(" ");
    counts.forEach(
        (symbol, count) ->
            text.append(symbol).append(':').append(count.divide(divisor)).append(' '));
    return text.toString();
  }

  /** Returns what every composition with this element contains. */
  static String mark(String symbol) {
    return " " + symbol + ":";
  }

  private static @Nullable Map<String, BigInteger> counts(String formula) {
    Deque<Map<String, BigInteger>> open = new ArrayDeque<>();
    open.push(new TreeMap<>());
    int end = 0;
    for (Matcher term = TERM.matcher(formula); term.find(); end = term.end()) {
      String symbol = term.group(1);
      if (symbol == null) {
        open.push(new TreeMap<>());
        continue;
      }
      BigInteger times = term.group(2).isEmpty() ? BigInteger.ONE : new BigInteger(term.group(2));
      boolean closes = symbol.equals(")");
      if (times.signum() == 0 || (closes ? open.size() == 1 : Elements.number(symbol).isEmpty())) {
        return null;
      }
      Map<String, BigInteger> group = closes ? open.pop() : Map.of(symbol, BigInteger.ONE);
      group.forEach((key, n) -> open.element().merge(key, n.multiply(times), BigInteger::add));
    }
    return end == formula.length() && open.size() == 1 ? open.pop() : null;
  }
}
