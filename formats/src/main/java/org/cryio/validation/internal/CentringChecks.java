package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.deck.InputGeometry;
import org.cryio.prediction.internal.Cell;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Decimals;

/** Notices a slab or molecule that is not centred on its symmetry elements. */
final class CentringChecks {
  /** Parts of a system that are farther apart than this, in Å, do not touch. */
  private static final double DETACHED = 4.5;

  private final InputGeometry input;
  private final Cell cell;

  CentringChecks(InputGeometry input, Cell cell) {
    this.input = input;
    this.cell = cell;
  }

  /** Warns if the operators make a copy of the atoms that does not touch them. */
  void check(Findings findings) {
    boolean slab = cell.lattice().dimension() == 2;
    double gap =
        slab ? gapAtMiddle() : cell.lattice().dimension() == 0 && !isConnected() ? DETACHED + 1 : 0;
    if (gap > DETACHED) {
      String message =
          slab
              ? "the group copies the slab across z = 0, which leaves a gap of "
                  + Decimals.fixed(gap, 1)
                  + " Å"
              : "the group makes copies of these atoms that do not touch them";
      findings.add(ValidationCodes.OFF_CENTRE, input.atoms().get(0).span(), message);
    }
  }

  private double gapAtMiddle() {
    boolean flips = cell.operators().stream().anyMatch(op -> op.rotation().c().z() < 0);
    return flips
        ? 2 * input.atoms().stream().mapToDouble(a -> Math.abs(a.position().z())).min().orElse(0)
        : 0;
  }

  /**
   * A molecule is in one piece if the operators that keep its atoms in touch generate the group.
   */
  private boolean isConnected() {
    List<Mat3> touching = new ArrayList<>();
    for (SymmetryOperation operator : cell.operators()) {
      if (touches(operator)) {
        touching.add(operator.rotation());
      }
    }
    List<Mat3> reached = new ArrayList<>(touching);
    for (int i = 0; i < reached.size() && reached.size() < cell.operators().size(); i++) {
      for (Mat3 step : touching) {
        Mat3 product = reached.get(i).times(step);
        if (reached.stream().noneMatch(known -> known.distance(product) < 1e-6)) {
          reached.add(product);
        }
      }
    }
    return input.atoms().isEmpty() || reached.size() >= cell.operators().size();
  }

  private boolean touches(SymmetryOperation operator) {
    for (InputGeometry.Site atom : input.atoms()) {
      Vec3 image = operator.apply(atom.position());
      for (InputGeometry.Site other : input.atoms()) {
        if (image.minus(other.position()).length() < DETACHED) {
          return true;
        }
      }
    }
    return false;
  }
}
