package org.cryio.basis.internal;

import java.util.Set;
import org.cryio.grammars.Lines;
import org.cryio.text.internal.Fortran;

/** Tells the lines of basis sets apart by their look, so that a wrong count can be blamed. */
public final class BasisLines {
  /** The keywords that an ECP may start with. */
  public static final Set<String> ECP_KEYWORDS =
      Set.of(
          "INPUT", "INPSOC", "HAYWLC", "HAYWSC", "BARTHE", "DURAND", "COLUSC", "COLULC", "COLUSH",
          "STUTSC", "STUTLC", "STUTSH");

  private final Lines lines;

  public BasisLines(Lines lines) {
    this.lines = lines;
  }

  /**
   * Returns whether the line starts with {@code 99 0}, or is 99 with a count that no shell follows.
   */
  public boolean isEndOfSets(int line) {
    return lines.integers(line) >= 2
        && integer(line, 0) == 99
        && (integer(line, 1) == 0 || lines.isEnd(lines.filledFrom(line + 1)));
  }

  /** Returns whether the line holds {@code NAT NSHELL}, to judge by it and the next. */
  public boolean startsSet(int line) {
    if (lines.integers(line) != 2 || lines.numbers(line) != 2 || isEndOfSets(line)) {
      return false;
    }
    int next = lines.filledFrom(line + 1);
    return isShell(next) || ECP_KEYWORDS.contains(lines.word(next));
  }

  boolean isShell(int line) {
    return lines.integers(line) >= 3 && lines.numbers(line) >= 5 && integer(line, 0) <= 2;
  }

  /** Returns whether the line can only be a primitive or an ECP's term. */
  boolean isGaussian(int line) {
    int numbers = lines.numbers(line);
    return numbers >= 2 && numbers <= 4 && lines.integers(line) < 2;
  }

  /** Returns whether the line is {@code 99 0} and no more, a keyword, or the end of the file. */
  boolean isPastSets(int line) {
    return lines.numbers(line) == 0
        ? !BadNumbers.isMeantAsValue(lines, lines.first(line))
        : lines.numbers(line) == 2 && isEndOfSets(line);
  }

  /** Returns whether the line is no part of a set, and neither is the next unless it starts one. */
  boolean isAside(int line) {
    int next = lines.filledFrom(line + 1);
    boolean mayBeHeader = lines.numbers(line) > 1 && !isAfterKeyword(line);
    return !mayBeHeader && !isInSet(line) && !isInSet(next) && !followsPrimitive(line);
  }

  private boolean isInSet(int line) {
    return isShell(line) || isGaussian(line) || ECP_KEYWORDS.contains(lines.word(line));
  }

  private boolean isAfterKeyword(int line) {
    return line > 1
        && !lines.word(line - 1).isEmpty()
        && Lines.isGap(lines.after(lines.first(line - 1)));
  }

  /** A lone number there may be a primitive that lacks its coefficient. */
  private boolean followsPrimitive(int line) {
    return line > 1
        && isGaussian(line - 1)
        && lines.numbers(line) > 0
        && Lines.isGap(lines.after(lines.first(line)));
  }

  /** Returns how many primitives or terms stand in a row from this line. */
  int gaussiansFrom(int line) {
    int count = 0;
    for (int next = line; isGaussian(next); next = lines.filledFrom(next + 1)) {
      count++;
    }
    return count;
  }

  /** Returns how many shells stand between this line and the end of its set. */
  int shellsFrom(int line) {
    int count = 0;
    for (int next = line;
        !isPastSets(next) && !startsSet(next);
        next = lines.filledFrom(next + 1)) {
      count += isShell(next) ? 1 : 0;
    }
    return count;
  }

  /** Returns the first line from this one that starts a set, or ends the sets or a block. */
  int resumeFrom(int line) {
    int next = line;
    while (next <= lines.count()
        && !startsSet(next)
        && !lines.isEnd(next)
        && !(isEndOfSets(next) && lines.numbers(next) == 2)) {
      next++;
    }
    return next;
  }

  /** Returns the lines of a range, each stripped, without blank or comment lines. */
  String content(int from, int before) {
    StringBuilder content = new StringBuilder();
    for (int line = from; line < before; line = lines.filledFrom(line + 1)) {
      content.append(line == from ? "" : "\n").append(lines.text(line).strip());
    }
    return content.toString();
  }

  private int integer(int line, int index) {
    return Fortran.integer(lines.get(lines.first(line).getTokenIndex() + index).getText());
  }
}
