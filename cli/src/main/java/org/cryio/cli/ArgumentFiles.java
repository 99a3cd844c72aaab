package org.cryio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.LineScanner;

/**
 * Expands {@code @FILE}. Unlike picocli's own rule, a line is one argument even if it holds blanks.
 */
final class ArgumentFiles {
  private ArgumentFiles() {}

  /** {@code @@name} stands for the argument {@code @name}. */
  static List<String> expand(List<String> arguments) {
    List<String> expanded = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.startsWith("@@")) {
        expanded.add(argument.substring(1));
      } else if (argument.startsWith("@") && argument.length() > 1) {
        read(Path.of(argument.substring(1)), expanded);
      } else {
        expanded.add(argument);
      }
    }
    return expanded;
  }

  private static void read(Path file, List<String> into) {
    try (Input input = Input.open(file)) {
      for (LineScanner lines = input.lines(); lines.next(); ) {
        String line = lines.text().strip();
        if (!line.isEmpty()) {
          into.add(unquoted(line));
        }
      }
    }
  }

  /**
   * Outside quotes a backslash escapes only a blank, a quote or itself, so Windows paths stay
   * whole.
   */
  private static String unquoted(String line) {
    boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
    String body = quoted ? line.substring(1, line.length() - 1) : line;
    if (body.indexOf('\\') < 0) {
      return body;
    }
    String escapes = quoted ? "\\\" nt" : "\\\" ";
    StringBuilder argument = new StringBuilder();
    int i = 0;
    while (i < body.length()) {
      char c = body.charAt(i++);
      int escape = c == '\\' && i < body.length() ? escapes.indexOf(body.charAt(i)) : -1;
      argument.append(escape < 0 ? c : "\\\" \n\t".charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return argument.toString();
  }
}
