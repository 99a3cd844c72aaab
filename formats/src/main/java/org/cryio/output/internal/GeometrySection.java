package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.output.Results.RunType;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads geometries and symmetry operators. The same tables are printed for the unedited input and
 * for strained cells, so one counts only after a heading that says what it is.
 */
final class GeometrySection {
  private static final long MOST_OPERATORS_TIMES_ATOMS = 20_000_000;

  /** Of the latest cell printed, strained or not, in Å³; NaN if it is not a crystal's. */
  double latestVolume = Double.NaN;

  private final Cursor in;
  private final Line line;
  private final Messages messages;
  private final Reference reference;
  private int dimensionality = -1;
  private boolean expected;
  private int promisedAt;
  private @Nullable CellParameters cell;
  private @Nullable PrintedGeometry initial;
  private @Nullable PrintedGeometry last;

  /** The geometry to which the vectors and cartesian positions that come next belong. */
  private @Nullable PrintedGeometry open;

  private List<SymmetryOperation> operators = List.of();
  private int operatorsLine;

  /** The geometry that the latest table stands for, as {@link Reference#geometry} counts. */
  private int lastGeometry;

  private double volume = Double.NaN;

  GeometrySection(Cursor in, Reference reference) {
    this.in = in;
    this.line = in.line;
    this.messages = in.line.messages;
    this.reference = reference;
  }

  void read(Heading heading) {
    switch (heading) {
      case INITIAL_GEOMETRY, FINAL_GEOMETRY -> {
        reference.computing = true;
        expectTable();
        promisedAt = expected ? line.number : 0;
        if (line.find("SYSTEM") && Line.isDigit(line.peek())) {
          dimensionality = Math.min(line.integer(), 3);
        }
      }
      case CELL_PARAMETERS -> cellParameters();
      case BRIEF_CELL_PARAMETERS -> {
        if (expected && cell == null && dimensionality > 0) {
          cellParameters();
        }
      }
      case ATOM_TABLE -> atomTable();
      case LATTICE_VECTORS -> latticeVectors();
      case CARTESIAN_TABLE -> {
        PrintedGeometry geometry = open;
        if (geometry != null && geometry.cartesianRows == null) {
          geometry.cartesianRows = rows(geometry.rows.size());
        }
      }
      case SYMMETRY_OPERATORS -> operators();
      case DEFORMATION, EOS_REFERENCE -> {
        // Before the first geometry, a deformation is part of the input.
        if (reference.computing) {
          strain();
        }
      }
      case STRAIN -> {
        if (reference.computing && Line.isDigit(line.peek())) {
          reference.announce(RunType.ELASTIC);
          strain();
        }
      }
      case DISPLACEMENTS -> {
        if (!reference.optimising) {
          reference.announce(RunType.FREQUENCIES);
        }
        displace();
      }
      default -> {}
    }
  }

  private void strain() {
    reference.strained = true;
    displace();
  }

  private void displace() {
    reference.displaced = true;
    expectTable();
  }

  /** Warns if a heading promised a geometry whose atoms have not come. */
  void close() {
    if (promisedAt > 0) {
      messages.parserWarning(promisedAt, "the atoms of this geometry are not found");
    }
    promisedAt = 0;
  }

  void expectTable() {
    close();
    expected = !reference.displaced;
    cell = null;
    open = null;
  }

  private void cellParameters() {
    cell = null;
    latestVolume = Double.NaN;
    double printed = in.nextLine().find("VOLUME=") ? line.real() : Double.NaN;
    in.pushBack();
    in.skipTitles();
    in.nextRow();
    cell =
        new CellParameters(
            line.real(), line.real(), line.real(), line.real(), line.real(), line.real(5));
    latestVolume = printed;
  }

  private void atomTable() {
    if (!expected) {
      return;
    }
    expected = false;
    promisedAt = 0;
    int number = line.number;
    int asymmetric = line.integer();
    int count = line.after(":").integer();
    in.nextLine();
    int fractions =
        line.contains("Z/C") ? 3 : line.contains("Y/B") ? 2 : line.contains("X/A") ? 1 : 0;
    if (fractions == 0 && !line.contains("X(A")) {
      throw line.unreadable("its columns have unknown units");
    }
    int periodic = dimensionality < 0 ? fractions : dimensionality;
    PrintedGeometry geometry =
        new PrintedGeometry(number, periodic, fractions, cell, asymmetric, rows(count));
    if (last != null) {
      geometry.follow(last);
    }
    initial = initial == null && reference.geometry == 0 ? geometry : initial;
    last = geometry;
    open = geometry;
    lastGeometry = reference.geometry;
    volume = periodic == 3 && cell != null ? latestVolume : Double.NaN;
  }

  private SavedRows rows(int count) {
    if (count < 1 || count > Limits.ATOMS) {
      throw line.unreadable("it claims " + count + " atoms");
    }
    in.skipTitles();
    SavedRows rows = new SavedRows(count);
    while (rows.size() < count) {
      rows.add(in.nextRow());
    }
    // The last row is where a log is cut, and its label proves that no row was lost or added.
    var unused = PrintedGeometry.atom(line, count);
    return rows;
  }

  private void latticeVectors() {
    PrintedGeometry geometry = open;
    if (geometry == null || geometry.vectors != null) {
      return;
    }
    in.skipTitles();
    Mat3 vectors = new Mat3(in.nextRow().vector(), in.nextRow().vector(), in.nextRow().vector());
    if (!Lattices.spans(vectors)) {
      throw line.unreadable("they span no volume");
    }
    geometry.vectors = vectors;
  }

  private void operators() {
    if (open == null || operatorsLine > 0 || !line.contains("TRANSLATORS IN FRACTION")) {
      return;
    }
    operatorsLine = line.number;
    int count = Math.min(line.integer(), Limits.OPERATORS);
    for (int i = 0; i < 2; i++) {
      if (in.nextLine().atNumber()) {
        in.pushBack();
      }
    }
    List<SymmetryOperation> printed = new ArrayList<>();
    while (printed.size() < count) {
      // The two labels may touch, so start from the first decimal point.
      in.nextRow().after(".").at--;
      while (line.at > line.first && !Line.isBlank(line.bytes[line.at - 1])) {
        if (line.bytes[--line.at] == '-') {
          break;
        }
      }
      printed.add(new SymmetryOperation(new Mat3(triple(), triple(), triple()), triple()));
    }
    operators = printed;
  }

  private Vec3 triple() {
    return new Vec3(line.real(), line.real(), line.real(2));
  }

  /** An optimisation's first point has no table, since it is the geometry printed before. */
  void carryOver(int geometry) {
    lastGeometry = lastGeometry == geometry - 1 ? geometry : lastGeometry;
  }

  @Nullable Structure structureAt(int geometry) {
    return geometry == lastGeometry ? lastStructure() : null;
  }

  @Nullable Double volumeAt(int geometry) {
    return geometry == lastGeometry && !Double.isNaN(volume) ? Double.valueOf(volume) : null;
  }

  @Nullable Structure initialStructure() {
    return initial == null ? null : initial.structure(messages);
  }

  @Nullable Structure lastStructure() {
    return last == null ? null : last.structure(messages);
  }

  int atoms() {
    return last == null ? 0 : last.rows.size();
  }

  @Nullable Integer asymmetricAtoms() {
    return last == null ? null : Integer.valueOf(last.asymmetricAtoms);
  }

  @Nullable Symmetry symmetry(@Nullable Structure structure) {
    if (structure == null || operators.isEmpty()) {
      return null;
    }
    if ((long) operators.size() * structure.size() > MOST_OPERATORS_TIMES_ATOMS) {
      messages.parserWarning(
          operatorsLine, "there are too many operators to refine; they are left out");
      return null;
    }
    Symmetry symmetry = new OperatorFit(structure).refine(operators);
    if (symmetry == null) {
      messages.parserWarning(
          operatorsLine, "the symmetry operators do not fit the last geometry, and are left out");
    }
    return symmetry;
  }
}
