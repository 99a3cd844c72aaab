package org.cryio.run.internal;

import java.util.List;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Letters;

/** Compares a deck with its echo in a log. */
final class DeckText {
  private DeckText() {}

  /**
   * Returns the words of each line up to the last END, in upper case, under the title's key. What
   * follows END on its line is decoration.
   */
  static String essence(String text) {
    List<String> lines = text.lines().toList();
    StringBuilder essence = new StringBuilder(title(text));
    int end = 0;
    for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
      String words = Letters.upper(String.join(" ", Head.words(line)));
      if (words.startsWith("END")) {
        end = essence.append("\nEND").length();
      } else if (!words.isEmpty()) {
        essence.append('\n').append(words);
      }
    }
    return end == 0 ? essence.toString() : essence.substring(0, end);
  }

  static String title(String text) {
    return LogHead.titleKey(text.lines().findFirst().orElse(""));
  }
}
