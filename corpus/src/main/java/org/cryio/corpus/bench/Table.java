package org.cryio.corpus.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table, each row as soon as it is measured. */
final class Table {
  /** Prints the title and the headings. */
  Table(String title, String... headings) {
    System.out.println("\n### " + title + "\n");
    System.out.println("| " + String.join(" | ", headings) + " |");
    System.out.println("| --- |" + " ---: |".repeat(headings.length - 1));
  }

  Table row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
    return this;
  }

  /** Groups an integer's thousands, and gives a real about three digits. */
  static String cell(Object value) {
    if (value instanceof Double real) {
      return real.isNaN()
          ? "not measured"
          : String.format(Locale.ROOT, real < 10 ? "%.2f" : real < 100 ? "%.1f" : "%,.0f", real);
    }
    return value instanceof Integer count
        ? String.format(Locale.ROOT, "%,d", count)
        : value.toString();
  }
}
