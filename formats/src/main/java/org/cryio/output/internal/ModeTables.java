package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.output.Frequencies.Mode;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the tables of modes and of their eigenvectors. */
final class ModeTables {
  private static final int MOST_MODES = 3 * Limits.ATOMS;
  private static final int MOST_DEGENERATE = 96;
  private static final int MODES_IN_A_BLOCK = 6;

  private ModeTables() {}

  /** Reads rows such as "4- 6 0.87E-05 647.6726 19.4167 (F1u) A ( 2.07) I", from mode 1 on. */
  static List<Mode> modes(Cursor in, int atoms) {
    List<Mode> modes = new ArrayList<>();
    int count = 0;
    // With three modes for each atom the table is whole, even if the log stops right after it.
    while ((atoms == 0 || count != 3 * atoms) && nextIsMode(in)) {
      Mode mode = mode(in.line, false);
      if (mode.first() != count + 1) {
        throw in.line.unreadable("the row of mode " + (count + 1) + " is missing");
      }
      count += mode.degeneracy();
      modes.add(mode);
    }
    if (count == 0 || count % 3 != 0) {
      throw in.line.unreadable("the table breaks off");
    }
    return modes;
  }

  /** Reads rows such as "4- 6 0.23E-06 106.8457 3.2032 (F1U) 40.2 7.382 0.2213". */
  static List<Mode> longitudinalModes(Cursor in) {
    List<Mode> modes = new ArrayList<>();
    while (modes.size() < MOST_MODES && nextIsMode(in)) {
      modes.add(mode(in.line, true));
    }
    return modes;
  }

  private static boolean nextIsMode(Cursor in) {
    if (!in.nextIsRow()) {
      return false;
    }
    Line row = in.line;
    int dash = row.indexOf("-", row.first);
    if (dash > row.first && dash - row.first < 7 && Line.isDigit(row.bytes[dash - 1])) {
      return true;
    }
    in.pushBack();
    return false;
  }

  private static Mode mode(Line row, boolean longitudinal) {
    int first = row.integer();
    int last = row.after("-").integer();
    if (last < first || last > MOST_MODES || last - first >= MOST_DEGENERATE) {
      throw row.unreadable("the range of modes is impossible");
    }
    row.real();
    double wavenumber = row.real();
    row.real();
    String irrep = null;
    if (row.take("(")) {
      int from = row.at;
      irrep = row.text(from, row.after(")").at - 1);
    }
    Boolean irActive = activity(row);
    Double intensity = null;
    if (row.take("(")) {
      intensity = row.real();
      row.after(")");
    } else if (longitudinal && row.peek() != 0) {
      intensity = row.real(1);
    }
    return new Mode(
        first, last - first + 1, wavenumber, irrep, irActive, intensity, activity(row), null);
  }

  private static @Nullable Boolean activity(Line row) {
    return row.take("A") ? Boolean.TRUE : row.take("I") ? Boolean.FALSE : null;
  }

  static List<Double> wavenumbers(List<Mode> modes) {
    List<Double> wavenumbers = new ArrayList<>();
    for (Mode mode : modes) {
      Double wavenumber = mode.wavenumber();
      for (int i = 0; i < mode.degeneracy(); i++) {
        wavenumbers.add(wavenumber);
      }
    }
    return wavenumbers;
  }

  /** Reads blocks of up to six modes side by side, with three rows for each atom, in bohr. */
  static List<List<Vec3>> eigenvectors(Cursor in, int modes) {
    List<List<Vec3>> vectors = new ArrayList<>();
    while (vectors.size() < modes) {
      in.nextLine().after("FREQ(CM**-1)");
      int width = Math.min(MODES_IN_A_BLOCK, modes - vectors.size());
      int first = vectors.size();
      for (int i = 0; i < width; i++) {
        vectors.add(new ArrayList<>());
      }
      for (int atom = 0; atom < modes / 3; atom++) {
        double[] x = components(in.nextLine().after("AT.").after(" X "), width);
        double[] y = components(in.nextLine().after("Y "), width);
        double[] z = components(in.nextLine().after("Z "), width);
        for (int i = 0; i < width; i++) {
          vectors.get(first + i).add(Frames.tidy(new Vec3(x[i], y[i], z[i]).times(Units.BOHR)));
        }
      }
    }
    return vectors;
  }

  private static double[] components(Line row, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = row.real(4);
    }
    return values;
  }
}
