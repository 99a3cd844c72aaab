package org.cryio.geometry.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.structure.Mat3;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.CrystalSystem;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Cells;

/**
 * The codes of a fort.34 header. CRYSTAL rebuilds the conventional cell from them, so a cell whose
 * vectors are not those that a centring code implies gets {@code 1 1}, which suits any symmetry.
 */
record Fort34Codes(int centring, int crystalType) {
  private static final Fort34Codes GENERAL = new Fort34Codes(1, 1);

  /** The trace of a proper rotation of order 2, 3 and 4. */
  private static final int TWOFOLD = -1;

  private static final int THREEFOLD = 0;
  private static final int FOURFOLD = 1;

  static Fort34Codes of(SymmetricCell cell) {
    int dimensionality = cell.structure().dimensionality();
    if (dimensionality < 2) {
      return GENERAL;
    }
    Set<Mat3> proper = new HashSet<>();
    for (SymmetryOperation operation : cell.fractionalOperations()) {
      Mat3 rotation = Cells.round(operation.rotation());
      proper.add(rotation.times(rotation.determinant()));
    }
    CrystalSystem system = system(proper);
    for (Centring centring :
        dimensionality == 3 ? List.of(Centring.values()) : List.of(Centring.P, Centring.C)) {
      Mat3 toConventional = centring.primitiveBasis().transpose();
      List<Mat3> rotations =
          proper.stream()
              .map(r -> toConventional.times(r).times(toConventional.inverse()))
              .toList();
      if (exists(system, centring)
          && rotations.stream().allMatch(rotation -> isConventional(rotation, system))) {
        return new Fort34Codes(centring.crystalCode(), system.crystalCode());
      }
    }
    return GENERAL;
  }

  private static CrystalSystem system(Set<Mat3> proper) {
    if (count(proper, THREEFOLD) > 0) {
      return count(proper, THREEFOLD) > 2 ? CrystalSystem.CUBIC : CrystalSystem.HEXAGONAL;
    } else if (count(proper, FOURFOLD) > 0) {
      return CrystalSystem.TETRAGONAL;
    }
    long twofold = count(proper, TWOFOLD);
    return twofold > 1
        ? CrystalSystem.ORTHORHOMBIC
        : twofold > 0 ? CrystalSystem.MONOCLINIC : CrystalSystem.TRICLINIC;
  }

  private static long count(Set<Mat3> proper, int trace) {
    return proper.stream().filter(r -> r.get(0, 0) + r.get(1, 1) + r.get(2, 2) == trace).count();
  }

  private static boolean exists(CrystalSystem system, Centring centring) {
    return switch (system) {
      case HEXAGONAL -> centring == Centring.P || centring == Centring.R;
      case CUBIC -> centring == Centring.P || centring == Centring.F || centring == Centring.I;
      case TETRAGONAL -> centring == Centring.P || centring == Centring.I;
      default -> centring != Centring.R;
    };
  }

  /** Returns whether a proper rotation looks as it does on the system's conventional axes. */
  private static boolean isConventional(Mat3 rotation, CrystalSystem system) {
    Mat3 r = Cells.round(rotation);
    boolean permutes = r.times(r.transpose()).equals(Mat3.IDENTITY);
    boolean keepsC = r.get(0, 2) == 0 && r.get(1, 2) == 0 && r.get(2, 0) == 0 && r.get(2, 1) == 0;
    Mat3 hexagonal = Mat3.of(2, -1, 0, -1, 2, 0, 0, 0, 1);
    return Cells.isWhole(rotation)
        && switch (system) {
          case CUBIC -> permutes;
          case TETRAGONAL -> permutes && keepsC;
          case HEXAGONAL -> keepsC && r.transpose().times(hexagonal).times(r).equals(hexagonal);
          default -> permutes && keepsC && r.get(0, 1) == 0;
        };
  }
}
