package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Elastic constants in Voigt's notation, in the cartesian frame of the log's structure.
 *
 * @param stiffness the full symmetric matrix: 6×6 for a crystal, 3×3 for a slab, 1×1 for a polymer
 * @param unit {@code GPa} for a crystal; otherwise {@code eV}, per cell
 * @param compliance the inverse of a crystal's stiffness, in 1/GPa
 * @param moduli the averages for a polycrystal
 * @param pressure at which the constants hold, in GPa, where one was applied
 */
public record Elastic(
    List<List<Double>> stiffness,
    String unit,
    @Nullable List<List<Double>> compliance,
    @Nullable Moduli moduli,
    @Nullable Double pressure) {

  /** Bulk, shear and Young's moduli in GPa, and Poisson's ratio; the last two are Hill's. */
  public record Moduli(
      double bulkVoigt,
      double shearVoigt,
      double bulkReuss,
      double shearReuss,
      double bulkHill,
      double shearHill,
      double young,
      double poisson) {}

  /** Copies the lists. */
  public Elastic {
    stiffness = stiffness.stream().map(List::copyOf).toList();
    compliance = compliance == null ? null : compliance.stream().map(List::copyOf).toList();
  }
}
