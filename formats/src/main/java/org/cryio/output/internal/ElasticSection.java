package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cryio.output.Elastic;
import org.cryio.output.Piezoelectric;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/**
 * Reads the first elastic and piezoelectric constants of a run; those after them come from poorer
 * fits.
 */
final class ElasticSection {
  private static final int TENSOR_WIDTH = 9;
  private static final int MODULUS_WIDTH = 8;
  private static final int MODULI = 8;
  private static final int STRAINS = 6;

  private final Cursor in;
  private final Line line;
  private @Nullable List<List<Double>> stiffness;
  private @Nullable List<List<Double>> compliance;
  private @Nullable List<List<Double>> direct;
  private @Nullable List<List<Double>> converse;
  private Elastic.@Nullable Moduli moduli;
  private @Nullable Double pressure;
  private boolean perCell;

  ElasticSection(Cursor in) {
    this.in = in;
    this.line = in.line;
  }

  void read(Heading heading) {
    if (heading == Heading.ELASTIC_PRESSURE) {
      pressure = line.after("=").real(3);
    } else if (heading == Heading.ELASTIC_CONSTANTS && stiffness == null) {
      perCell = line.contains("HARTREE");
      if (!perCell && !line.contains("GPa") && !line.contains("GPA")) {
        throw line.unreadable("their unit is not known");
      }
      stiffness = triangle(perCell ? Units.HARTREE : 1);
    } else if (heading == Heading.COMPLIANCE_TENSOR && compliance == null && !perCell) {
      compliance = line.contains("TPa") ? triangle(1e-3) : null;
    } else if (heading == Heading.DIRECT_PIEZOELECTRIC && direct == null) {
      if (!line.contains("C/m^2")) {
        throw line.unreadable("its unit is not known");
      }
      direct = rectangle();
    } else if (heading == Heading.CONVERSE_PIEZOELECTRIC && converse == null) {
      converse = line.contains("pm/V") ? rectangle() : null;
    } else if (heading == Heading.ELASTIC_MODULI && moduli == null) {
      double[] m = values(in.nextLine(), MODULI, MODULUS_WIDTH, line.end);
      moduli = new Elastic.Moduli(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7]);
    }
  }

  /** Reads the upper half of a symmetric matrix, each row between bars. */
  private List<List<Double>> triangle(double unit) {
    List<List<Double>> matrix = new ArrayList<>();
    int size = 1;
    for (int i = 0; i < size; i++) {
      nextRow();
      size = i == 0 ? firstRowSize() : size;
      if (size != 1 && size != 3 && size != 6) {
        throw line.unreadable("a row has an unknown width");
      }
      List<Double> row = new ArrayList<>(size);
      for (int j = 0; j < i; j++) {
        row.add(matrix.get(j).get(i));
      }
      for (double value : values(line, size - i, TENSOR_WIDTH, line.end - 2)) {
        row.add(Frames.tidy(value * unit));
      }
      matrix.add(row);
    }
    return matrix;
  }

  private List<List<Double>> rectangle() {
    List<List<Double>> matrix = new ArrayList<>();
    while (matrix.size() < 3) {
      nextRow();
      double[] row = values(line, STRAINS, TENSOR_WIDTH, line.end - 2);
      matrix.add(Arrays.stream(row).map(Frames::tidy).boxed().toList());
    }
    return matrix;
  }

  private void nextRow() {
    if (!in.nextLine().take("|") || line.bytes[line.end - 1] != '|' || line.at == line.end) {
      throw line.unreadable("a row is missing");
    }
  }

  private int firstRowSize() {
    int points = 0;
    for (int i = line.first; i < line.end; i++) {
      points += line.bytes[i] == '.' ? 1 : 0;
    }
    return line.contains("*") || line.contains("NaN")
        ? (line.end - line.first - 3) / TENSOR_WIDTH
        : points;
  }

  /** Reads numbers by their blanks and signs, or by columns where wide ones touch or overflow. */
  private static double[] values(Line row, int count, int width, int to) {
    int points = 0;
    int gaps = 0;
    for (int i = row.at; i < to; i++) {
      points += row.bytes[i] == '.' ? 1 : 0;
      boolean startsNumber = i == row.first || row.bytes[i - 1] == ' ' || row.bytes[i] == '-';
      gaps += row.bytes[i] != ' ' && startsNumber ? 1 : 0;
    }
    if (points != count || gaps != count) {
      return row.columns(
          count, width, row.bytes[row.end - 1] == '|' ? to : row.start + count * width);
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = row.real(2);
    }
    return values;
  }

  @Nullable Piezoelectric piezoelectric() {
    return direct == null ? null : new Piezoelectric(direct, converse);
  }

  @Nullable Elastic elastic() {
    return stiffness == null
        ? null
        : new Elastic(stiffness, perCell ? "eV" : "GPa", compliance, moduli, pressure);
  }
}
