package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.structure.Vec3;
import org.cryio.text.Span;

/**
 * A keyword with the numbers that follow it, in the order in which CRYSTAL reads them.
 *
 * @param name the keyword's main spelling
 * @param span where the keyword stands
 * @param numbers counts included
 * @param spans where each number stands
 */
public record Step(String name, Span span, List<Double> numbers, List<Span> spans) {
  public Step {
    numbers = List.copyOf(numbers);
    spans = List.copyOf(spans);
  }

  /** Returns a keyword's own numbers. */
  public static Step of(Keyword keyword) {
    List<Double> numbers = new ArrayList<>();
    List<Span> spans = new ArrayList<>();
    for (Value value : keyword.values()) {
      if (value.isNumber()) {
        numbers.add(value.number());
        spans.add(value.span());
      }
    }
    return new Step(keyword.canonical(), keyword.span(), numbers, spans);
  }

  public int size() {
    return numbers.size();
  }

  public double real(int index) {
    return numbers.get(index);
  }

  public int integer(int index) {
    return (int) real(index);
  }

  Vec3 vector(int index) {
    return new Vec3(real(index), real(index + 1), real(index + 2));
  }

  /** Returns the index at which each entry starts, for a count followed by entries of one size. */
  public List<Integer> entries(int numbersEach) {
    List<Integer> starts = new ArrayList<>();
    for (int start = 1; start + numbersEach <= size(); start += numbersEach) {
      starts.add(start);
    }
    return starts;
  }

  Doubt doubt(String reason) {
    return new Doubt(name, span, reason);
  }
}
