package org.cryio.cli;

import java.util.List;
import java.util.StringJoiner;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;

/** Writes CSV rows in which text stays text, also in a spreadsheet. */
public final class Csv {
  private Csv() {}

  /** Returns one row with its line end. Null is an empty cell; lists and objects are JSON. */
  public static String row(List<? extends @Nullable Object> values) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (Object value : values) {
      row.add(cell(Json.tree(value)));
    }
    return row.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text = value instanceof String string ? defused(string) : Json.compact(value);
    boolean plain = text.chars().noneMatch(c -> c == ',' || c == ';' || c == '"' || c < ' ');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A spreadsheet runs a cell that starts like a formula; an apostrophe marks it as text. */
  private static String defused(String text) {
    String start = text.stripLeading();
    return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
