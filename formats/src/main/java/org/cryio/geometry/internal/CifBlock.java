package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/** One data block of a CIF. Tags are asked for in lower case, with {@code _} for any dot. */
final class CifBlock {
  /** A value without its quotes, and the line on which it starts. */
  record Value(String text, int line) {
    /** {@code ?} stands for unknown, and {@code .} for not applicable. */
    boolean isGiven() {
      return !text.isEmpty() && !text.equals("?") && !text.equals(".");
    }
  }

  /** A loop's tags and its values, row after row. A lone tag is a loop of one row. */
  record Loop(List<String> tags, List<Value> values, int line) {}

  private final String file;
  private final String name;
  private final int line;
  private final Map<String, Loop> loops = new HashMap<>();
  private final Map<String, Loop> repeats = new HashMap<>();

  CifBlock(String file, String name, int line) {
    this.file = file;
    this.name = name;
    this.line = line;
  }

  String file() {
    return file;
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  void add(Loop loop) {
    for (String tag : loop.tags()) {
      if (loops.putIfAbsent(tag, loop) != null) {
        repeats.put(tag, loop);
      }
    }
  }

  /** Returns the loop that holds a tag. A tag given twice must have the same values both times. */
  @Nullable Loop loop(String tag) {
    Loop loop = loops.get(tag);
    Loop repeat = repeats.get(tag);
    if (loop != null && repeat != null && !texts(loop).equals(texts(repeat))) {
      throw refuse(repeat.line(), tag + " is given again, after line " + loop.line());
    }
    return loop;
  }

  private static List<String> texts(Loop loop) {
    return loop.values().stream().map(Value::text).toList();
  }

  /** Returns the values of a tag; none if it is absent. */
  List<Value> column(String tag) {
    Loop loop = loop(tag);
    if (loop == null) {
      return List.of();
    }
    int width = loop.tags().size();
    if (loop.values().size() % width != 0) {
      throw refuse(
          firstRaggedLine(loop),
          "the loop of "
              + tag
              + " has "
              + width
              + " columns, which its "
              + loop.values().size()
              + " values do not fill");
    }
    List<Value> column = new ArrayList<>();
    for (int i = loop.tags().indexOf(tag); i < loop.values().size(); i += width) {
      column.add(loop.values().get(i));
    }
    return column;
  }

  /** Returns the line of the first row that does not end with a line. */
  private static int firstRaggedLine(Loop loop) {
    List<Value> values = loop.values();
    int width = loop.tags().size();
    int row = 0;
    while (row + width < values.size()
        && values.get(row + width - 1).line() != values.get(row + width).line()) {
      row += width;
    }
    return values.get(row).line();
  }

  /** Returns the value of the first of these tags that has one. */
  @Nullable Value value(String... tags) {
    for (String tag : tags) {
      List<Value> column = column(tag);
      if (!column.isEmpty() && column.get(0).isGiven()) {
        return column.get(0);
      }
    }
    return null;
  }

  /** Reads a number, dropping the uncertainty in {@code 4.17(2)}; NaN if it is none. */
  static double lenient(Value value) {
    String text = value.text().replace('\u2212', '-');
    int bracket = text.indexOf('(');
    return Fortran.real(bracket < 0 ? text : text.replaceFirst("\\([\\d.]*\\)?", ""));
  }

  double number(Value value, String what) {
    double number = lenient(value);
    if (!(Math.abs(number) < Records.LARGEST)) {
      throw refuse(
          value.line(),
          "expected a number for " + what + ", found " + Records.quoted(value.text()));
    }
    return number;
  }

  CryioException refuse(int at, String problem) {
    return GeometryCodes.SYNTAX.refuse(file, at, problem);
  }

  Diagnostic doubt(int at, String problem) {
    return GeometryCodes.DOUBTFUL.at(file, Span.ofLine(at), problem);
  }
}
