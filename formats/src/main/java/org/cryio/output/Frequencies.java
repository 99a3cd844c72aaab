package org.cryio.output;

import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Harmonic vibrations. Wavenumbers are in cm⁻¹, and imaginary ones are negative.
 *
 * @param wavenumbers every mode at Γ, degenerate ones repeated
 * @param modes the same modes, with one entry for each degenerate set
 * @param longitudinalModes the LO modes, where the LO-TO splitting was computed
 * @param eigenvectors on request: for each of {@code wavenumbers}, each atom's cartesian
 *     displacement at the classical amplitude, in Å
 * @param zeroPointEnergy in eV per cell; with a phonon supercell, per small cell
 * @param thermodynamics one entry for each temperature and pressure
 * @param dispersion the modes at each k point, in the log's order
 * @param smallCell with a dispersion, the lattice in Å whose reciprocal vectors its k refers to:
 *     the cell before SCELPHONO expanded it
 * @param densityOfStates the total phonon density of states
 */
public record Frequencies(
    List<Double> wavenumbers,
    List<Mode> modes,
    List<Mode> longitudinalModes,
    @Nullable List<List<Vec3>> eigenvectors,
    @Nullable Double zeroPointEnergy,
    List<Thermodynamics> thermodynamics,
    List<KPoint> dispersion,
    @Nullable Mat3 smallCell,
    List<Density> densityOfStates) {

  /**
   * A mode at Γ, or a degenerate set of them.
   *
   * @param first the number of its first mode, from 1
   * @param degeneracy how many modes it stands for
   * @param wavenumber in cm⁻¹
   * @param irrep the symmetry label, such as {@code F1u}
   * @param irActive whether symmetry allows it to absorb
   * @param irIntensity of the whole set, in km/mol; null where intensities were not computed
   * @param ramanActive whether symmetry allows it to scatter
   * @param raman its Raman intensities, where computed
   */
  public record Mode(
      int first,
      int degeneracy,
      double wavenumber,
      @Nullable String irrep,
      @Nullable Boolean irActive,
      @Nullable Double irIntensity,
      @Nullable Boolean ramanActive,
      @Nullable Raman raman) {}

  /**
   * Raman intensities, scaled by CRYSTAL so that the strongest peak has 1000.
   *
   * @param total of a powder
   * @param parallel of a powder, with parallel polarisation
   * @param perpendicular of a powder, with crossed polarisation
   * @param directional of a single crystal: xx, xy, xz, yy, yz and zz; empty if not printed
   */
  public record Raman(
      double total, double parallel, double perpendicular, List<Double> directional) {
    /** Copies the list. */
    public Raman {
      directional = List.copyOf(directional);
    }
  }

  /**
   * Thermodynamic functions of one cell (with a phonon supercell, of the small cell).
   *
   * @param temperature in K
   * @param pressure in GPa
   * @param thermalEnergy beyond the zero-point energy, in eV
   * @param pv pressure times volume, in eV
   * @param ts temperature times entropy, in eV
   * @param gibbsEnergy electronic, zero-point and thermal energy, plus PV, minus TS, in eV
   * @param entropy in eV/K
   * @param heatCapacity in eV/K
   */
  public record Thermodynamics(
      double temperature,
      double pressure,
      double thermalEnergy,
      double pv,
      double ts,
      double gibbsEnergy,
      double entropy,
      double heatCapacity) {}

  /**
   * The modes at one wave vector.
   *
   * @param path the number, from 1, of its segment of a band path; null for a point of the net
   * @param k in fractions of the small cell's reciprocal vectors; null if the log gives no divisor
   * @param weight its weight in sums over the net
   * @param wavenumbers every mode, degenerate ones repeated
   */
  public record KPoint(
      @Nullable Integer path, @Nullable Vec3 k, double weight, List<Double> wavenumbers) {
    /** Copies the list. */
    public KPoint {
      wavenumbers = List.copyOf(wavenumbers);
    }
  }

  /**
   * A point of a density of states.
   *
   * @param wavenumber in cm⁻¹
   * @param states per cm⁻¹ and small cell
   */
  public record Density(double wavenumber, double states) {}

  /** Copies the lists. */
  public Frequencies {
    wavenumbers = List.copyOf(wavenumbers);
    modes = List.copyOf(modes);
    longitudinalModes = List.copyOf(longitudinalModes);
    eigenvectors = eigenvectors == null ? null : eigenvectors.stream().map(List::copyOf).toList();
    thermodynamics = List.copyOf(thermodynamics);
    dispersion = List.copyOf(dispersion);
    densityOfStates = List.copyOf(densityOfStates);
  }
}
