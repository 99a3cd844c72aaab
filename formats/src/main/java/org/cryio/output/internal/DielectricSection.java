package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cryio.output.Dielectric;
import org.cryio.structure.Mat3;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the first result of CPHF, and the Born charges of a frequency run. */
final class DielectricSection {
  private static final double CUBIC_ANGSTROM = Units.BOHR * Units.BOHR * Units.BOHR;

  /** Components are printed with four decimals. */
  private static final double AGREEMENT = 1e-3;

  private final Cursor in;
  private final Line line;

  /** Row by row, with NaN for the components that are not listed. */
  private double @Nullable [] alpha;

  private double[] epsilon = unlisted();
  private @Nullable Double photonEnergy;
  private @Nullable List<Double> principal;
  private @Nullable Mat3 vibrational;
  private @Nullable List<Mat3> bornCharges;

  DielectricSection(Cursor in) {
    this.in = in;
    this.line = in.line;
  }

  void read(Heading heading) {
    if (heading == Heading.POLARISABILITY && alpha == null) {
      components();
    } else if (heading == Heading.PRINCIPAL_VALUES && principal == null && hasEpsilon()) {
      principal =
          List.of(
              in.nextLine().after("AA").scientific(),
              line.after("BB").scientific(),
              line.after("CC").scientific());
    } else if (heading == Heading.VIBRATIONAL_TENSOR && vibrational == null) {
      vibrational = new Mat3(plainRow(), plainRow(), plainRow());
    } else if (heading == Heading.BORN_CHARGES && bornCharges == null) {
      bornCharges = bornCharges();
    }
  }

  private boolean hasEpsilon() {
    return !Double.isNaN(epsilon[0]);
  }

  private static double[] unlisted() {
    double[] components = new double[9];
    Arrays.fill(components, Double.NaN);
    return components;
  }

  private void components() {
    boolean withFrequency = line.contains("FR.(eV)");
    boolean withEpsilon = line.contains("EPSILON");
    boolean complexAlpha = line.contains("ALPHA(");
    double[] alphas = unlisted();
    double[] epsilons = unlisted();
    Double frequency = null;
    while (withFrequency ? in.nextLine().atNumber() : isComponent(in.nextLine())) {
      double photon = withFrequency ? line.real() : 0;
      frequency = frequency == null ? photon : frequency;
      if (photon != frequency || !isComponent(line)) {
        break;
      }
      int i = line.bytes[line.at++] - 'X';
      int j = line.bytes[line.at++] - 'X';
      alphas[3 * i + j] = line.real(4) * CUBIC_ANGSTROM;
      if (complexAlpha && withEpsilon) {
        line.real();
      }
      epsilons[3 * i + j] = withEpsilon ? line.real(4) : Double.NaN;
    }
    in.pushBack();
    alpha = alphas;
    epsilon = epsilons;
    photonEnergy = withFrequency ? frequency : null;
  }

  private static boolean isComponent(Line row) {
    int first = row.peek();
    int second = row.at + 1 < row.end ? row.bytes[row.at + 1] : 0;
    return first >= 'X' && first <= 'Z' && second >= 'X' && second <= 'Z';
  }

  private Vec3 plainRow() {
    return new Vec3(in.nextRow().real(), line.real(), line.real(5));
  }

  private @Nullable List<Mat3> bornCharges() {
    List<Mat3> tensors = new ArrayList<>();
    if (!in.nextLine().take("DYNAMIC CHARGE")) {
      in.pushBack();
    }
    while (tensors.size() < Limits.ATOMS
        && in.nextLine().take("ATOM")
        && line.contains("DYNAMIC CHARGE")) {
      if (line.integer() != tensors.size() + 1) {
        // Only some atoms were displaced, and a list by atom would mislead.
        return null;
      }
      in.nextRow();
      tensors.add(new Mat3(labelledRow(), labelledRow(), labelledRow()));
    }
    in.pushBack();
    return tensors.isEmpty() ? null : tensors;
  }

  private Vec3 labelledRow() {
    in.nextRow().skipWord();
    return line.vector();
  }

  @Nullable Dielectric dielectric() {
    if (alpha == null && vibrational == null && bornCharges == null) {
      return null;
    }
    Mat3 tensor = null;
    Mat3 polarisability = null;
    // Only independent components are listed. The principal values tell which ones they repeat.
    for (int choice = 0; choice < 4 && alpha != null && polarisability == null; choice++) {
      Mat3 candidate = filled(epsilon, choice % 2 == 1, choice > 1);
      boolean listed =
          Double.isFinite(alpha[0] + alpha[1] + alpha[2] + alpha[4] + alpha[5] + alpha[8]);
      if (listed || fitsPrincipalValues(candidate)) {
        tensor = hasEpsilon() ? candidate : null;
        polarisability = Frames.tidy(filled(alpha, choice % 2 == 1, choice > 1));
      }
    }
    return new Dielectric(
        tensor, principal, polarisability, photonEnergy, vibrational, bornCharges);
  }

  /** Completes a symmetric tensor: ZZ repeats XX or YY, and the rest are zero or repeat XY. */
  private static Mat3 filled(double[] m, boolean zzIsYy, boolean threefold) {
    double yy = or(m[4], m[0]);
    double zz = or(m[8], zzIsYy ? yy : m[0]);
    double xy = or(m[1], 0);
    double xz = or(m[2], threefold ? xy : 0);
    double yz = or(m[5], threefold ? xy : 0);
    return Mat3.of(m[0], xy, xz, xy, yy, yz, xz, yz, zz);
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  private boolean fitsPrincipalValues(Mat3 tensor) {
    if (principal == null) {
      return false;
    }
    double trace = tensor.get(0, 0) + tensor.get(1, 1) + tensor.get(2, 2);
    double squares = 0;
    for (int i = 0; i < 3; i++) {
      trace -= principal.get(i);
      squares += tensor.row(i).dot(tensor.row(i)) - principal.get(i) * principal.get(i);
    }
    return Math.abs(trace) < AGREEMENT
        && Math.abs(squares) < AGREEMENT * Math.abs(principal.get(2));
  }
}
