package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.run.Cause;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/** The messages of CRYSTAL, schedulers and runtimes that show a cause, from {@code signs.tsv}. */
public final class Signs {
  /** How much a message proves. Of several, the one with the earliest rank decides. */
  enum Rank {
    /** The scheduler enforced a limit that it names. */
    LIMIT,
    /** CRYSTAL's own {@code ERROR ****} line. */
    ERROR,
    /** A line by which CRYSTAL reports how its work ended. */
    REPORT,
    /** The scheduler ended the job for another reason. */
    STOP,
    /** A runtime or script says that the run died, and at best how. */
    NOISE
  }

  /**
   * One row of the table.
   *
   * @param order the row's place; within a rank, an earlier row is the more telling
   * @param fragments what a line must hold, in this order, in lower case and singly spaced
   */
  record Sign(Rank rank, int order, Cause cause, String pattern, List<String> fragments) {
    private boolean isIn(String line) {
      int at = 0;
      for (String fragment : fragments) {
        at = line.indexOf(fragment, at);
        if (at < 0) {
          return false;
        }
        at += fragment.length();
      }
      return true;
    }
  }

  private static final String ERROR_MARK = "error ****";
  private static final List<Sign> TABLE = load();

  private Signs() {}

  /** Returns the patterns that show a cause. */
  public static List<String> of(Cause cause) {
    return TABLE.stream().filter(sign -> sign.cause() == cause).map(Sign::pattern).toList();
  }

  /** Returns the first row that fits a line, or null for a harmless line. */
  static @Nullable Sign in(String line) {
    String plain = "^" + plain(line).stripTrailing() + "$";
    boolean error = plain.contains(ERROR_MARK) && line.contains("ERROR");
    for (Sign sign : TABLE) {
      if ((error || sign.rank() != Rank.ERROR) && sign.isIn(plain)) {
        return sign;
      }
    }
    return null;
  }

  private static List<Sign> load() {
    List<Sign> table = new ArrayList<>();
    for (String row : Resources.text(Signs.class, "signs.tsv").lines().toList()) {
      if (!row.isBlank() && !row.startsWith("#")) {
        String[] cells = row.split("\t", -1);
        table.add(
            new Sign(
                Rank.valueOf(Letters.upper(cells[0])),
                table.size(),
                Cause.valueOf(Letters.upper(cells[1])),
                cells[2],
                List.of(plain(cells[2]).split(" ?\\.\\.\\. ?", -1))));
      }
    }
    return List.copyOf(table);
  }

  private static String plain(String line) {
    StringBuilder plain = new StringBuilder(line.length());
    char last = ' ';
    for (int i = 0; i < line.length(); i++) {
      char letter = line.charAt(i);
      char next =
          letter <= ' ' || Character.isSpaceChar(letter) ? ' ' : Character.toLowerCase(letter);
      if (next != ' ' || last != ' ') {
        plain.append(next);
      }
      last = next;
    }
    return plain.toString();
  }
}
