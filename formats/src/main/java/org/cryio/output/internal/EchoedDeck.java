package org.cryio.output.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Set;
import org.cryio.text.internal.Encoding;
import org.jspecify.annotations.Nullable;

/** Finds the deck that many job scripts print above the banner. */
final class EchoedDeck {
  private static final Set<String> SECOND_LINES =
      Set.of("CRYSTAL", "SLAB", "POLYMER", "HELIX", "MOLECULE", "EXTERNAL", "DLVINPUT");

  private static final int LONGEST_KEYWORD = 20;

  private EchoedDeck() {}

  /** Returns the lines from the title to the last END before {@code limit}, or null. */
  static @Nullable String find(String head, int limit) {
    int title = -1;
    int above = -1;
    int end = -1;
    int next;
    for (int start = 0; (next = head.indexOf('\n', start) + 1) > 0 && next <= limit; start = next) {
      String word = word(head, start, next);
      if (title < 0) {
        title = SECOND_LINES.contains(word) ? above : -1;
        above = start;
      } else if (word.startsWith("END")) {
        end = next;
      } else if (start == end && !continuesDeck(head.substring(start, next).strip())) {
        break;
      }
    }
    if (end < 0) {
      return null;
    }
    byte[] bytes = head.substring(title, end).getBytes(ISO_8859_1);
    return Encoding.decode(bytes, 0, bytes.length).replace("\r\n", "\n");
  }

  /** Returns a line that begins with a capital and is short enough to be a keyword, or "". */
  private static String word(String text, int start, int end) {
    char initial = text.charAt(start);
    if (initial < 'A' || initial > 'Z') {
      return "";
    }
    String line = text.substring(start, end).strip();
    return line.length() <= LONGEST_KEYWORD ? line : "";
  }

  /** After an END come a keyword or a basis set's numbers; anything else is the script's again. */
  private static boolean continuesDeck(String line) {
    return !line.isEmpty()
        && (Line.isDigit(line.charAt(0))
            || (line.length() > 1
                && Character.isUpperCase(line.charAt(0))
                && !Character.isLowerCase(line.charAt(1))
                && line.indexOf(':') < 0));
  }
}
