package org.cryio.output.internal;

import java.util.Arrays;
import java.util.List;
import org.cryio.text.Limits;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.LineScanner;
import org.jspecify.annotations.Nullable;

/**
 * Walks over CRYSTAL's own lines. It skips blank ones, cuts out the greetings of MPI processes, and
 * hands what other programs wrote to {@link Messages}.
 */
final class Cursor {
  private static final int FRAME_WIDTH = 80;
  private static final int LONGEST_GREETING = 60;
  private static final int LONGEST_FLAG = 20;
  private static final int MOST_LINES_BEFORE_ROWS = 6;

  private static final String NOTE =
      "Note: The following floating-point exceptions are signalling:";
  private static final List<String> FLAGS =
      List.of(
          "IEEE_INVALID_FLAG",
          "IEEE_DIVIDE_BY_ZERO",
          "IEEE_OVERFLOW_FLAG",
          "IEEE_UNDERFLOW_FLAG",
          "IEEE_INEXACT_FLAG",
          "IEEE_DENORMAL");

  final Line line;

  /** What the line begins with; {@link Line#at} is past it. */
  @Nullable Heading heading;

  /** False for a last line without a line end, whose last number may have lost digits. */
  boolean whole;

  /** The number of MPI processes in the latest greeting, or 0. */
  int processes;

  private final LineScanner scanner;
  private final @Nullable RankTags tags;
  private final Line earlier;
  private boolean pushedBack;
  private int afterHeading;
  private boolean afterOwnLine;
  private byte[] earlierBytes = new byte[0];
  private int earlierStart;
  private int earlierEnd;
  private int earlierNumber;

  Cursor(LineScanner scanner, @Nullable RankTags tags, Messages messages) {
    this.tags = tags;
    this.scanner = scanner;
    line = new Line(messages);
    earlier = new Line(messages);
  }

  /** Moves to CRYSTAL's next line; returns false at the end of the file. */
  boolean next() {
    return next(false);
  }

  /** As {@link #next()}, but may pass over lines that have no heading. */
  boolean nextWanted() {
    return next(true);
  }

  private boolean next(boolean skim) {
    if (pushedBack) {
      pushedBack = false;
      line.at = afterHeading;
      return true;
    }
    while (advance(skim)) {
      if (line.first == line.end) {
        continue;
      }
      if (heading == null ? !isForeign() : heading != Heading.NOISE) {
        afterOwnLine = true;
        return true;
      }
      inspectPrevious();
      if (heading == null) {
        line.messages.foreign(line);
      }
    }
    inspectPrevious();
    return false;
  }

  /** Moves to the very next line, even a blank or foreign one. */
  boolean nextOfAnyKind() {
    return advance(false);
  }

  private boolean advance(boolean skim) {
    if (line.first < line.end) {
      remember(line.bytes, line.first, line.end, line.number);
    }
    if (!(skim ? skim() : scanner.nextBuffered()) && !refill()) {
      line.first = line.end;
      return false;
    }
    line.point(scanner.bytes(), textStart(), scanner.end(), scanner.number());
    if (line.end > line.first && mayEndIntrusion(line.bytes[line.end - 1])) {
      removeIntrusions();
    }
    whole = scanner.terminated();
    heading = Heading.of(line);
    if (heading == Heading.NOISE && removeLeadingNotes()) {
      heading = Heading.of(line);
    }
    afterHeading = line.at;
    return true;
  }

  /** Passes over the lines that nobody wants, which are most; false at the end of the buffer. */
  private boolean skim() {
    byte[] bytes = scanner.bytes();
    boolean tagged = tags != null;
    while (scanner.nextBuffered()) {
      int start = tagged ? textStart() : scanner.start();
      int end = scanner.end();
      while (end > start && bytes[end - 1] == ' ') {
        end--;
      }
      if (end > start) {
        int first = start;
        while (bytes[first] == ' ') {
          first++;
        }
        byte initial = bytes[first];
        boolean unusual = first == start || initial < ' ' || initial >= 'a';
        if (unusual || mayEndIntrusion(bytes[end - 1]) || Heading.begins(bytes, first, end)) {
          return true;
        }
        remember(bytes, first, end, scanner.number());
        afterOwnLine = true;
      }
    }
    return false;
  }

  private int textStart() {
    RankTags labels = tags;
    int start = scanner.start();
    return labels == null ? start : labels.skip(scanner.bytes(), start, scanner.end());
  }

  private boolean refill() {
    earlierBytes = Arrays.copyOfRange(earlierBytes, earlierStart, earlierEnd);
    earlierEnd -= earlierStart;
    earlierStart = 0;
    return scanner.next();
  }

  private static boolean mayEndIntrusion(byte last) {
    return last == 'G' || last == 'L';
  }

  /** Makes {@link #next()} give this line again. */
  void pushBack() {
    pushedBack = true;
  }

  /** Moves to the next whole line of a section, which must have one. */
  Line nextLine() {
    int last = line.number;
    if (!next()) {
      throw new Unreadable(last, "the log stops inside it");
    } else if (!whole) {
      pushBack();
      throw new Unreadable(last, "the log stops inside it");
    }
    return line;
  }

  /** Moves to the next line if it begins with a number, and otherwise leaves it unread. */
  boolean nextIsRow() {
    if (nextLine().atNumber() && heading == null) {
      return true;
    }
    pushBack();
    return false;
  }

  /** Moves to a row that must come next. */
  Line nextRow() {
    if (!nextIsRow()) {
      throw line.unreadable("a row is missing");
    }
    return line;
  }

  /** Skips a table's column titles and rules, so that its first row comes next. */
  void skipTitles() {
    for (int i = 0; i < MOST_LINES_BEFORE_ROWS; i++) {
      if (nextLine().atNumber() || heading != null) {
        break;
      }
    }
    pushBack();
  }

  /** Returns the last line before this one that is neither blank nor part of a frame of stars. */
  Line previous() {
    earlier.point(earlierBytes, earlierStart, earlierEnd, earlierNumber);
    return earlier;
  }

  /** A job that is killed leaves half a line, to which the killer's message is then joined. */
  void inspectPrevious() {
    if (afterOwnLine) {
      afterOwnLine = false;
      line.messages.interrupted(previous());
    }
  }

  private void remember(byte[] bytes, int first, int end, int number) {
    if (bytes[first] != '*' || bytes[end - 1] != '*' || end - first > FRAME_WIDTH) {
      earlierBytes = bytes;
      earlierStart = first;
      earlierEnd = end;
      earlierNumber = number;
    }
  }

  /** Fortran leaves the first column blank, unless a wide number fills it. */
  private boolean isForeign() {
    byte initial = line.bytes[line.first];
    if (line.first == line.start) {
      return !Line.isDigit(initial);
    }
    return initial >= 'a' && initial <= 'z';
  }

  /** Cuts out a message with its line end, which rejoins the line that it fell into. */
  private void removeIntrusions() {
    int cut;
    while ((cut = Math.max(greetingStart(), noteStart())) >= 0) {
      byte[] head = Arrays.copyOfRange(line.bytes, line.start, cut);
      int number = head.length == 0 ? scanner.number() + 1 : line.number;
      if (head.length > Limits.LINE_BYTES || !(scanner.nextBuffered() || refill())) {
        line.point(head, 0, 0, number);
        return;
      }
      int start = textStart();
      int length = scanner.end() - start;
      byte[] joined = Arrays.copyOf(head, head.length + length);
      System.arraycopy(scanner.bytes(), start, joined, head.length, length);
      line.point(joined, 0, joined.length, number);
    }
  }

  /** Finds gfortran's "Note: The following ... IEEE_DENORMAL" behind a part of another line. */
  private int noteStart() {
    boolean ending = line.indexOf("IEEE_", Math.max(line.first, line.end - LONGEST_FLAG)) >= 0;
    int index = ending && line.first > line.start ? line.indexOf("Note: The f", line.first) : -1;
    return index >= 0 && line.indexOf("IEEE_", line.first) > index ? index : -1;
  }

  /** Each process writes that note in pieces, after any of which CRYSTAL's own line may come. */
  private boolean removeLeadingNotes() {
    line.at = line.first;
    int end = line.first;
    while (line.take(NOTE) || takeFlag()) {
      end = line.at;
    }
    boolean followed = end > line.first && end < line.end;
    if (followed) {
      line.point(line.bytes, end, line.end, line.number);
    }
    return followed;
  }

  private boolean takeFlag() {
    if (line.peek() == 'I') {
      for (String flag : FLAGS) {
        if (line.take(flag)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Finds "PROCESS 7 OF 16 WORKING" at the end of the line. */
  private int greetingStart() {
    if (line.end - line.first < 2 || line.bytes[line.end - 2] != 'N') {
      return -1;
    }
    int index = line.indexOf("PROCESS ", Math.max(line.first, line.end - LONGEST_GREETING));
    if (index < 0) {
      return -1;
    }
    line.at = index + "PROCESS".length();
    line.skipWord();
    boolean counted = line.take("OF ") && Line.isDigit(line.peek());
    int count = line.at;
    line.skipWord();
    int total = Fortran.integer(line.bytes, count, line.at);
    boolean greeting = counted && line.take("WORKING") && line.at == line.end;
    line.at = line.first;
    if (!greeting) {
      return -1;
    }
    processes = Math.max(total, 0);
    return index > line.start && line.bytes[index - 1] == ' ' ? index - 1 : index;
  }
}
