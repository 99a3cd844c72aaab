package org.cryio.deck.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a keyword has read, by name, for its counts and tests. */
public final class Scope {
  private final Map<String, Double> latest = new HashMap<>();
  private final Map<String, Double> sums = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final @Nullable Scope outer;

  /** Makes a scope that falls back on that of the keyword whose block this is. */
  public Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  public void put(String name, double number) {
    latest.put(name, number);
    sums.put(name, sum(name) + number);
  }

  public void put(String name, String word) {
    words.put(name, word);
  }

  /** Returns the latest number of this name, or NaN. */
  public double number(String name) {
    Double number = latest.get(name);
    return number != null ? number : outer == null ? Double.NaN : outer.number(name);
  }

  double sum(String name) {
    return sums.getOrDefault(name, 0.0);
  }

  @Nullable String word(String name) {
    return words.get(name);
  }
}
