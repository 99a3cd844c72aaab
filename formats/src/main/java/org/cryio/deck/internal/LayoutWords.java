package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;

/** Puts a keyword's records into words, one record or group of records at a time. */
public final class LayoutWords {
  private LayoutWords() {}

  /** Returns, for ATOMSUBS, "N" and "N records of LABEL NAT". */
  public static List<String> records(List<Step> steps) {
    List<String> records = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (Step step : steps) {
      if (!(step instanceof Step.RecordEnd)) {
        open.add(describe(step));
      } else if (!open.isEmpty()) {
        records.add(String.join(" ", open));
        open.clear();
      }
    }
    if (!open.isEmpty()) {
      records.add(String.join(" ", open));
    }
    return records;
  }

  private static String describe(Step step) {
    if (step instanceof Step.Field field) {
      if (!field.choices().isEmpty()) {
        return field.name() + " (" + String.join(", ", field.choices()) + ")";
      }
      return field.name() + (field.type() == Step.Type.LINE ? " (a line of text)" : "");
    } else if (step instanceof Step.Repeat repeat) {
      List<String> body = records(repeat.body());
      if (repeat.count().isSquare()) {
        return "a DIM by DIM matrix " + body.get(0) + ", row by row";
      } else if (repeat.wholeRecords()) {
        return repeat.count() + (body.size() == 1 ? " records of " : " groups of ") + joined(body);
      }
      return repeat.count()
          + (repeat.width() == 1 ? " values " : repeat.width() == 2 ? " pairs " : " groups ")
          + body.get(0);
    } else if (step instanceof Step.When when) {
      return "[if " + when.test() + ": " + String.join(" / ", records(when.body())) + "]";
    } else if (step instanceof Step.Choice choice) {
      return "one of " + String.join(", ", Definitions.names(choice.block()));
    }
    return step instanceof Step.Nested nested
        ? "keywords of the " + Definitions.title(nested.block()) + ", then END"
        : "basis sets, then 99 0";
  }

  private static String joined(List<String> records) {
    return records.size() == 1 ? records.get(0) : "(" + String.join(" / ", records) + ")";
  }
}
