package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Energy against volume, per cell.
 *
 * @param points by rising volume; for an unfinished run, the volumes whose optimisation converged
 * @param fits each curve that CRYSTAL fitted to them
 * @param vibrations the modes at Γ at each volume of a quasi-harmonic run
 * @param thermal the quasi-harmonic properties at each temperature, from the Helmholtz energy
 */
public record EquationOfState(
    List<Point> points, List<Fit> fits, List<Vibrations> vibrations, List<Thermal> thermal) {

  /** A volume in Å³ and its energy in eV. */
  public record Point(double volume, double energy) {}

  /**
   * The minimum of a fitted curve.
   *
   * @param name as printed, such as {@code BIRCH-MURNAGHAN 1947}
   * @param volume in Å³
   * @param energy in eV
   * @param bulkModulus in GPa
   * @param bulkModulusDerivative with respect to pressure; null for a polynomial
   */
  public record Fit(
      String name,
      double volume,
      double energy,
      double bulkModulus,
      @Nullable Double bulkModulusDerivative) {}

  /** A volume in Å³ and its wavenumbers in cm⁻¹, degenerate ones repeated. */
  public record Vibrations(double volume, List<Double> wavenumbers) {
    /** Copies the list. */
    public Vibrations {
      wavenumbers = List.copyOf(wavenumbers);
    }
  }

  /**
   * The crystal at one temperature.
   *
   * @param temperature in K
   * @param volume in Å³
   * @param bulkModulus isothermal, in GPa
   * @param expansion the volume's thermal expansion coefficient, in 1/K
   */
  public record Thermal(double temperature, double volume, double bulkModulus, double expansion) {}

  /** Copies the lists. */
  public EquationOfState {
    points = List.copyOf(points);
    fits = List.copyOf(fits);
    vibrations = List.copyOf(vibrations);
    thermal = List.copyOf(thermal);
  }
}
