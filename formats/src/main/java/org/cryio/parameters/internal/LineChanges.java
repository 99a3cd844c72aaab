package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.text.Span;

/** Gathers changes to a text's lines, numbered from 1, and leaves every other character alone. */
final class LineChanges {
  private record Replacement(int length, String text) {}

  private final List<String> lines = new ArrayList<>();
  private final List<String> ends = new ArrayList<>();
  private final Map<Integer, List<String>> inserted = new HashMap<>();
  private final Map<Integer, TreeMap<Integer, Replacement>> replaced = new HashMap<>();
  private final boolean[] removed;

  LineChanges(String text) {
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
      lines.add(text.substring(start, end));
      ends.add(text.substring(end, next));
      start = next;
    }
    removed = new boolean[lines.size() + 1];
  }

  int count() {
    return lines.size();
  }

  String text(Span span) {
    return lines
        .get(span.line() - 1)
        .substring(span.column() - 1, span.column() - 1 + span.length());
  }

  String line(int line) {
    return lines.get(line - 1);
  }

  void insertBefore(int line, List<String> more) {
    inserted.computeIfAbsent(line, unused -> new ArrayList<>()).addAll(more);
  }

  void remove(int first, int last) {
    for (int line = first; line <= last; line++) {
      removed[line] = true;
    }
  }

  void replace(Span span, String text) {
    replaced
        .computeIfAbsent(span.line(), unused -> new TreeMap<>())
        .put(span.column(), new Replacement(span.length(), text));
  }

  /** Returns the changed text. A new line ends as the one before it does. */
  String result() {
    StringBuilder out = new StringBuilder();
    String usual = ends.isEmpty() || ends.get(0).isEmpty() ? "\n" : ends.get(0);
    for (int line = 1; line <= lines.size() + 1; line++) {
      for (String text : inserted.getOrDefault(line, List.of())) {
        out.append(text).append(usual);
      }
      if (line <= lines.size() && !removed[line]) {
        usual = ends.get(line - 1).isEmpty() ? usual : ends.get(line - 1);
        out.append(changed(line)).append(usual);
      }
    }
    boolean unended = !ends.isEmpty() && ends.get(ends.size() - 1).isEmpty();
    return out.substring(0, Math.max(0, out.length() - (unended ? usual.length() : 0)));
  }

  private StringBuilder changed(int line) {
    StringBuilder text = new StringBuilder(lines.get(line - 1));
    TreeMap<Integer, Replacement> changes = replaced.get(line);
    if (changes != null) {
      changes
          .descendingMap()
          .forEach(
              (column, change) ->
                  text.replace(column - 1, column - 1 + change.length(), change.text()));
    }
    return text;
  }
}
