package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.structure.Units;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/**
 * One table of BAND.DAT or DOSS.DAT, which are laid out for the Grace plotting program.
 *
 * @param rows the header's count of rows for each spin
 * @param curves the header's count of columns after the first
 * @param notes the lines that start with {@code #} or {@code @}, in upper case
 * @param values row by row, the first spin and then the second
 */
record GraceTable(int rows, int curves, int spins, List<String> notes, List<double[]> values) {
  static final Pattern HEADER =
      Pattern.compile(
          "#\\s*(NKPT|NEPTS)\\s*(\\d{1,9})\\s*(?:NBND|NPROJ)\\s*(\\d{1,9})\\s*NSPIN\\s*(\\d{1,9})");

  private static final Pattern FERMI = Pattern.compile("#\\s*EFERMI\\s*\\((\\w+)\\)\\s*(\\S+)");

  /** Reads up to the next header, or the end. Rows wrap where there are many columns. */
  static GraceTable read(NumberLines lines) {
    Matcher header = HEADER.matcher("");
    while (!header.reset(lines.text()).lookingAt()) {
      if (!lines.startsWith("#")) {
        throw lines.malformed("a header such as '# NKPT 60 NBND 18 NSPIN 1'", lines.text());
      }
      lines.advance();
    }
    int rows = Integer.parseInt(header.group(2));
    int curves = Integer.parseInt(header.group(3));
    // PHONDOS.DAT says NSPIN 0.
    int spins = Math.max(1, Integer.parseInt(header.group(4)));
    if (rows == 0 || curves == 0 || spins > 2) {
      throw lines.malformed("counts above 0 and at most 2 spins", lines.text());
    }
    lines.requireRoom(rows * (curves + 1L) * spins);
    GraceTable table = new GraceTable(rows, curves, spins, new ArrayList<>(), new ArrayList<>());
    lines.advance();
    while (!lines.ended()) {
      if (!isNote(lines)) {
        table.readRow(lines);
      } else if (table.startsAnother(header.reset(lines.text()))) {
        break;
      } else {
        // The Fermi energy comes last, so the file's end may have cut its five decimals.
        if (lines.terminated() || lines.text().matches(".*\\.\\d{5,}")) {
          table.notes.add(lines.text());
        }
        lines.advance();
      }
    }
    return table;
  }

  /** A header between the two spins starts no new table. */
  private boolean startsAnother(Matcher header) {
    return header.lookingAt() && !(spins == 2 && values.size() == rows);
  }

  private static boolean isNote(NumberLines lines) {
    return lines.startsWith("#") || lines.startsWith("@") || lines.startsWith("&");
  }

  private void readRow(NumberLines lines) {
    int line = lines.number();
    if (values.size() == rows * spins) {
      throw lines.refuse(
          PropertiesCodes.MALFORMED, "more rows than the " + rows * spins + " of the header");
    }
    double[] row = new double[curves + 1];
    int filled = 0;
    while (filled < row.length && !lines.ended() && !isNote(lines)) {
      double[] more = lines.take();
      if (filled + more.length > row.length) {
        throw wrongWidth(lines, line, filled == 0 ? more.length : filled);
      }
      System.arraycopy(more, 0, row, filled, more.length);
      filled += more.length;
    }
    if (filled == row.length) {
      values.add(row);
    } else if (!lines.ended()) {
      throw wrongWidth(lines, line, filled);
    }
  }

  private RuntimeException wrongWidth(NumberLines lines, int line, int found) {
    return lines.refuse(
        PropertiesCodes.MALFORMED,
        line,
        "expected " + (curves + 1) + " numbers in this row, found " + found);
  }

  boolean complete() {
    return values.size() == rows * spins;
  }

  String shortfall() {
    return "the header announces " + rows * spins + " rows, but there are only " + values.size();
  }

  /** Returns the first note that starts so, ignoring blanks, or an empty string. */
  String note(String start) {
    String wanted = start.replace(" ", "");
    return notes.stream()
        .filter(note -> note.replaceAll("\\s", "").startsWith(wanted))
        .findFirst()
        .orElse("");
  }

  /** Returns the factor from the unit that an axis label names to eV or cm⁻¹. */
  static double energyFactor(String label) {
    return label.contains("CM") || label.contains("(EV)") ? 1 : Units.HARTREE;
  }

  /** Returns the Fermi energy in eV, which CRYSTAL17 was the first release to write. */
  @Nullable Double fermiEnergy() {
    Matcher fermi = FERMI.matcher(note("# EFERMI"));
    double value = fermi.lookingAt() ? Fortran.real(fermi.group(2)) : Double.NaN;
    return Double.isNaN(value) ? null : Doubles.tidy(value * energyFactor(fermi.group()));
  }

  /** Returns one column of one spin, scaled; column 0 is the abscissa. */
  List<Double> column(int spin, int column, double factor) {
    int height = values.size() / spins;
    return Doubles.of(
        height, row -> Doubles.tidy(factor * values.get(spin * height + row)[column]));
  }
}
