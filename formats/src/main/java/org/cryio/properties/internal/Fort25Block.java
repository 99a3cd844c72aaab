package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;

/**
 * One block of fort.25, as the manual's appendix on external formats lays it out: three records of
 * header, then a matrix in fields of twelve characters.
 */
final class Fort25Block {
  static final String MARK = "-%-";
  static final Pattern HEADER =
      Pattern.compile("-%-(\\d)([A-Z][A-Z0-9 ]{3})([\\d\\s]*\\d)(?![.\\d])(.*)");

  private static final Pattern REAL =
      Pattern.compile("[-+]?\\d?\\.\\d+(?:[ED][-+]\\d\\d|[-+]\\d{3})");
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");
  private static final int COUNT_WIDTH = 5;

  final String type;
  final boolean openShell;
  final boolean conducting;
  final int rows;
  final int columns;

  /** The step along the path or the energy axis. */
  final double step;

  /** In hartree; NaN if unreadable. For a map, this field is a cosine. */
  final double fermi;

  private final int line;
  double[] second = {};
  String third = "";

  /** With the row index running fastest. */
  double[] values = {};

  /** Reads the first record, and stays on it. */
  Fort25Block(NumberLines lines) {
    line = lines.number();
    String text = lines.text();
    Matcher header = HEADER.matcher(text);
    if (!header.matches()) {
      throw lines.malformed("a header such as '-%-0BAND   18   20 …'", text);
    }
    int flags = Integer.parseInt(header.group(1));
    openShell = flags % 2 == 1;
    conducting = flags >= 2;
    type = header.group(2).strip();
    List<String> counts = Head.words(header.group(3));
    if (counts.size() == 1 && counts.get(0).length() > COUNT_WIDTH) {
      String touching = counts.get(0);
      int cut = touching.length() - COUNT_WIDTH;
      counts = List.of(touching.substring(0, cut), touching.substring(cut));
    }
    rows = counts.size() == 2 ? Fortran.integer(counts.get(0)) : 0;
    columns = counts.size() == 2 ? Fortran.integer(counts.get(1)) : 0;
    double[] reals = reals(header.group(4));
    if (rows <= 0 || columns <= 0 || reals.length < 2) {
      throw lines.malformed("two counts above 0 and three numbers in this header", text);
    }
    step = reals[1];
    fermi = reals.length > 2 ? reals[2] : Double.NaN;
  }

  /** Reads the other two records and the matrix. */
  void readBody(NumberLines lines) {
    lines.requireRoom((long) rows * columns);
    lines.advance();
    requireMore(lines, 0);
    second = lines.take();
    requireMore(lines, 0);
    third = lines.text();
    lines.advance();
    values = new double[rows * columns];
    for (int filled = 0; filled < values.length; ) {
      requireMore(lines, filled);
      int at = lines.number();
      double[] more = lines.take();
      if (filled + more.length > values.length) {
        throw lines.refuse(
            PropertiesCodes.MALFORMED,
            at,
            "more numbers than the " + values.length + " that line " + line + " announces");
      }
      System.arraycopy(more, 0, values, filled, more.length);
      filled += more.length;
    }
  }

  private void requireMore(NumberLines lines, int filled) {
    if (lines.ended() || lines.startsWith(MARK)) {
      throw lines.refuse(
          PropertiesCodes.INCOMPLETE,
          line,
          "this " + type + " block announces " + rows * columns + " numbers, but holds " + filled);
    }
  }

  static double[] reals(String text) {
    return REAL.matcher(text).results().mapToDouble(real -> Fortran.real(real.group())).toArray();
  }

  /** Returns the six integers of the third record, which touch in the old width of three. */
  List<Integer> integers() {
    List<Integer> found = new ArrayList<>();
    INTEGER.matcher(third).results().forEach(word -> found.add(Integer.valueOf(word.group())));
    return found;
  }

  /** Returns what follows the real numbers of the third record. */
  List<String> trailingWords() {
    return Head.words(REAL.matcher(third).replaceAll(" "));
  }

  /** Returns whether two blocks can be parts of one band structure or density of states. */
  boolean sameSetAs(Fort25Block other) {
    return type.equals(other.type)
        && rows == other.rows
        && Double.compare(fermi, other.fermi) == 0
        && Arrays.equals(second, other.second);
  }

  /** Returns whether two blocks cover the same segment, or the same projection and grid. */
  boolean sameGridAs(Fort25Block other) {
    return type.equals(other.type)
        && rows == other.rows
        && columns == other.columns
        && step == other.step
        && third.equals(other.third);
  }
}
