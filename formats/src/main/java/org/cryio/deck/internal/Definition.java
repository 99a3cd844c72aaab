package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the keyword catalogue; the head of keywords.tsv describes the columns.
 *
 * @param names the canonical name, then its synonyms
 */
public record Definition(
    String block,
    List<String> names,
    List<Step> steps,
    boolean usesPeriodicity,
    String opens,
    List<String> traits,
    List<Range> ranges,
    String defaultValue,
    String meaning) {

  static Definition read(String row) {
    String[] cells = row.split("\t", -1);
    List<Range> ranges = new ArrayList<>();
    for (String range : words(cells[5])) {
      ranges.add(Range.read(range));
    }
    return new Definition(
        cells[0],
        words(cells[1]),
        LayoutNotation.read(cells[2], cells[3]),
        cells[2].contains("DIM"),
        cells[3],
        words(cells[4]),
        List.copyOf(ranges),
        cells[6],
        cells[7]);
  }

  private static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
  }

  /** Returns this row as if the rest of its own block followed it. */
  Definition withRestOfBlock() {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(new Step.Nested("keywords", block));
    return new Definition(
        block, names, longer, usesPeriodicity, block, traits, ranges, defaultValue, meaning);
  }

  public String keyword() {
    return names.get(0);
  }

  /** Returns whether its place among the geometry keywords matters. */
  public boolean isEdit() {
    return traits.contains("edit");
  }

  /** Returns whether it must be the last of the geometry keywords. */
  public boolean isLast() {
    return traits.contains("last");
  }

  /** Returns whether it must be the first keyword of a .d3 deck. */
  public boolean isFirst() {
    return traits.contains("first");
  }

  /** Returns whether it belongs after the keyword of this canonical name. */
  public boolean follows(String other) {
    return traits.stream()
        .anyMatch(
            trait ->
                trait.startsWith("after=") && List.of(trait.split("[=,]", -1)).contains(other));
  }

  public boolean isFunctional() {
    return traits.contains("functional");
  }

  public boolean isUnsure() {
    return traits.contains("unsure");
  }

  /** Returns the N of a trait such as {@code dim=N}, or -1. */
  public int number(String trait) {
    for (String one : traits) {
      if (one.startsWith(trait + "=")) {
        return Integer.parseInt(one.substring(trait.length() + 1));
      }
    }
    return -1;
  }

  public @Nullable Range range(String field) {
    for (Range range : ranges) {
      if (range.field().equals(field)) {
        return range;
      }
    }
    return null;
  }

  /** Returns a sentence that says what the keyword reads. */
  public String usage() {
    List<String> records = LayoutWords.records(steps);
    return keyword()
        + (records.isEmpty()
            ? " takes no values."
            : " reads " + String.join("; then ", records) + ".");
  }
}
