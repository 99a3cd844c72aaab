package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.output.Frequencies;
import org.cryio.output.Frequencies.Density;
import org.cryio.output.Frequencies.KPoint;
import org.cryio.output.Frequencies.Mode;
import org.cryio.output.Frequencies.Raman;
import org.cryio.output.Results.RunType;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Reads vibrational modes at Γ and at other k points, and their intensities. */
final class ModeSection {
  private static final int MOST_DISPERSION_VALUES = 1_000_000;
  private static final int MOST_DENSITY_POINTS = 100_000;

  private final Cursor in;
  private final Line line;
  private final ReadOptions options;
  private final Reference reference;
  private final GeometrySection geometry;
  private final EosSection eos;
  private final Map<Integer, Raman> raman = new HashMap<>();
  private final List<KPoint> dispersion = new ArrayList<>();
  private List<Mode> gamma = List.of();
  private List<Mode> longitudinal = List.of();
  private List<Density> density = List.of();
  private @Nullable List<List<Vec3>> eigenvectors;
  private boolean hasIntensities;
  private int dispersionValues;
  private @Nullable Integer path;
  private @Nullable Vec3 divisors;
  private Mat3 expansion = Mat3.IDENTITY;

  /** The k point whose modes come next, still without them. */
  private @Nullable KPoint pending;

  ModeSection(
      Cursor in,
      ReadOptions options,
      Reference reference,
      GeometrySection geometry,
      EosSection eos) {
    this.in = in;
    this.line = in.line;
    this.options = options;
    this.reference = reference;
    this.geometry = geometry;
    this.eos = eos;
  }

  void read(Heading heading) {
    if (reference.runType == RunType.EQUATION_OF_STATE) {
      readQuasiHarmonic(heading);
      return;
    }
    switch (heading) {
      case MODE_TABLE -> table();
      case RAMAN_TABLE -> ramanTable();
      case IR_INTENSITIES -> hasIntensities = true;
      case EIGENVECTORS -> {
        if (options.eigenvectors() && eigenvectors == null && !gamma.isEmpty()) {
          eigenvectors = ModeTables.eigenvectors(in, ModeTables.wavenumbers(gamma).size());
        }
      }
      case EXPANSION_MATRIX -> expansion();
      case PHONON_NET -> divisors = new Vec3(factor(), factor(), factor());
      case PHONON_PATH -> {
        divisors = null;
        path = line.integer();
      }
      case PATH_DENOMINATOR -> {
        int divisor = line.after("DENOMINATOR").integer();
        divisors = new Vec3(divisor, divisor, divisor);
      }
      case PHONON_K_POINT -> kPoint();
      default -> density();
    }
  }

  private void readQuasiHarmonic(Heading heading) {
    if (heading == Heading.MODE_TABLE && line.contains("RAMAN")) {
      in.skipTitles();
      eos.vibrations(ModeTables.wavenumbers(ModeTables.modes(in, geometry.atoms())));
    }
  }

  /** A direction that does not repeat has a row of zeros, or none. */
  private void expansion() {
    double[] matrix = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    int row = 0;
    for (; row < 3 && in.nextLine().take("E" + (row + 1)); row++) {
      for (int column = 0; column < 3 && line.peek() != 0; column++) {
        matrix[3 * row + column] = line.real(3);
      }
    }
    if (row < 3) {
      in.pushBack();
    }
    Mat3 printed = Mat3.of(matrix);
    expansion =
        new Mat3(
            printed.a(),
            printed.b().length() == 0 ? Mat3.IDENTITY.b() : printed.b(),
            printed.c().length() == 0 ? Mat3.IDENTITY.c() : printed.c());
  }

  /** Undoes the last expansion, if that is what explains the number of modes at a k point. */
  private @Nullable Mat3 smallCell() {
    Structure supercell = dispersion.isEmpty() ? null : geometry.lastStructure();
    if (supercell == null) {
      return null;
    }
    double cells = 3.0 * supercell.size() / dispersion.get(0).wavenumbers().size();
    if (cells == 1) {
      return supercell.lattice();
    }
    boolean fits = Math.abs(Math.abs(expansion.determinant()) - cells) < 1e-6;
    return fits ? Frames.tidy(expansion.inverse().times(supercell.lattice())) : null;
  }

  private int factor() {
    return Math.max(1, line.after("=").integer());
  }

  private void table() {
    boolean isLongitudinal = line.contains("SHIFTS");
    in.skipTitles();
    if (isLongitudinal) {
      List<Mode> modes = ModeTables.longitudinalModes(in);
      longitudinal = longitudinal.isEmpty() ? modes : longitudinal;
    } else {
      rows();
    }
  }

  private void rows() {
    KPoint point = pending;
    pending = null;
    List<Mode> modes = ModeTables.modes(in, geometry.atoms());
    boolean atGamma = point == null ? dispersion.isEmpty() : Vec3.ZERO.equals(point.k());
    gamma = gamma.isEmpty() && atGamma ? modes : gamma;
    if (point != null && dispersionValues <= MOST_DISPERSION_VALUES) {
      List<Double> wavenumbers = ModeTables.wavenumbers(modes);
      dispersion.add(new KPoint(point.path(), point.k(), point.weight(), wavenumbers));
      dispersionValues += wavenumbers.size();
      if (dispersionValues > MOST_DISPERSION_VALUES) {
        line.messages.parserWarning(line.number, "the k points after this line are left out");
      }
    }
  }

  private void kPoint() {
    pending = null;
    line.after("(");
    Vec3 k = new Vec3(line.integer(), line.integer(), line.integer());
    Vec3 by = divisors;
    if (!k.equals(Vec3.ZERO)) {
      k = by == null ? null : new Vec3(k.x() / by.x(), k.y() / by.y(), k.z() / by.z());
    }
    pending = new KPoint(path, k, line.after("WEIGHT:").real(), List.of());
    // The first point of a path has rows but no column titles.
    if (in.nextIsRow()) {
      in.pushBack();
      rows();
    }
  }

  private void ramanTable() {
    boolean powder = line.contains("I_tot");
    if (!powder && !line.contains("I_xx")) {
      return;
    }
    Map<Integer, Raman> rows = new HashMap<>();
    int modes = ModeTables.wavenumbers(gamma).size();
    in.skipTitles();
    while (in.nextIsRow() && rows.size() <= modes) {
      int first = line.integer();
      line.after(")");
      Raman known = raman.get(first);
      if (powder && known == null) {
        rows.put(first, new Raman(line.real(), line.real(), line.real(2), List.of()));
      } else if (!powder && known != null && known.directional().isEmpty()) {
        List<Double> six =
            List.of(line.real(), line.real(), line.real(), line.real(), line.real(), line.real(2));
        rows.put(first, new Raman(known.total(), known.parallel(), known.perpendicular(), six));
      }
    }
    raman.putAll(rows);
  }

  private void density() {
    List<Density> points = new ArrayList<>();
    while (points.size() < MOST_DENSITY_POINTS && in.nextIsRow()) {
      points.add(new Density(line.real(), line.real(8)));
    }
    density = points;
  }

  @Nullable Frequencies frequencies(ThermodynamicsSection thermodynamics) {
    if (gamma.isEmpty() && dispersion.isEmpty() && density.isEmpty()) {
      return null;
    }
    // Without INTENS the column of IR intensities is still printed, full of zeros.
    boolean computed = hasIntensities;
    for (Mode mode : gamma) {
      computed |= mode.irIntensity() != null && mode.irIntensity() != 0;
    }
    List<Mode> modes = new ArrayList<>(gamma.size());
    for (Mode mode : gamma) {
      modes.add(
          new Mode(
              mode.first(),
              mode.degeneracy(),
              mode.wavenumber(),
              mode.irrep(),
              mode.irActive(),
              computed ? mode.irIntensity() : null,
              mode.ramanActive(),
              raman.get(mode.first())));
    }
    return new Frequencies(
        ModeTables.wavenumbers(gamma),
        modes,
        longitudinal,
        eigenvectors,
        thermodynamics.zeroPointEnergy,
        thermodynamics.states.toList(),
        dispersion,
        smallCell(),
        density);
  }
}
