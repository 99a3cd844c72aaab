package org.cryio.output.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Set;
import org.cryio.text.internal.Encoding;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Finds the deck that many job scripts print above the banner. */
final class EchoedDeck {
  private static final Set<String> SECOND_LINES =
      Set.of("CRYSTAL", "SLAB", "POLYMER", "HELIX", "MOLECULE", "EXTERNAL", "DLVINPUT");

  private static final int LONGEST_KEYWORD = 20;
  private static final String END = "END";

  private EchoedDeck() {}

  /** Returns the lines from the title to the last END before {@code limit}, or null. */
  static @Nullable String find(String head, int limit) {
    int title = -1;
    int above = -1;
    int end = -1;
    int next;
    for (int start = 0; (next = head.indexOf('\n', start) + 1) > 0 && next <= limit; start = next) {
      if (title < 0) {
        title = opensGeometry(head, start, next) ? above : -1;
        above = start;
      } else if (head.regionMatches(true, start, END, 0, END.length())) {
        if (word(head, start, next).isEmpty()) {
          // A deck without a last line end runs into the script's next words.
          return decoded(head.substring(title, start) + END + "\n");
        }
        end = next;
      } else if (start == end && !continuesDeck(head.substring(start, next).strip())) {
        break;
      }
    }
    return end < 0 ? null : decoded(head.substring(title, end));
  }

  private static String decoded(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return Encoding.decode(bytes, 0, bytes.length).replace("\r\n", "\n");
  }

  /** A script may print "crystal" too, so in lower case a number must follow. */
  private static boolean opensGeometry(String text, int start, int end) {
    String word = word(text, start, end);
    if (SECOND_LINES.contains(word)) {
      return true;
    }
    String upper = Letters.upper(word);
    String after = text.substring(end, Math.min(text.length(), end + LONGEST_KEYWORD)).strip();
    return SECOND_LINES.contains(upper)
        && (upper.equals("EXTERNAL") || (!after.isEmpty() && Line.isDigit(after.charAt(0))));
  }

  /** Returns a line that begins with a letter and is short enough to be a keyword, or "". */
  private static String word(String text, int start, int end) {
    if (!Character.isLetter(text.charAt(start))) {
      return "";
    }
    String line = text.substring(start, end).strip();
    return line.length() <= LONGEST_KEYWORD ? line : "";
  }

  /** After an END come a keyword or a basis set's numbers; anything else is the script's again. */
  private static boolean continuesDeck(String line) {
    return !line.isEmpty()
        && (Line.isDigit(line.charAt(0))
            || line.chars().allMatch(Character::isLetterOrDigit)
            || (line.length() > 1
                && Character.isUpperCase(line.charAt(0))
                && !Character.isLowerCase(line.charAt(1))
                && line.indexOf(':') < 0));
  }
}
