package org.cryio.properties;

import java.util.List;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the {@code properties} program printed. Energies are in eV. A value is null, or a
 * list empty, where the log does not hold it.
 *
 * @param wavefunction the calculation that the run started from
 * @param structure its cell; the log gives positions to 0.001 Å only
 * @param tasks the steps that were completed, in order, as the log's timing lines name them
 * @param fermiEnergy the last one that NEWK or BAND printed; for an insulator, the valence band top
 * @param conducting what the last NEWK found
 * @param bandGap over both spins, on the mesh of the last NEWK
 * @param bands each BAND task
 * @param densities each DOSS task
 * @param mullikenElectrons per atom, from the last population analysis
 * @param mullikenSpins per atom, alpha minus beta
 */
public record PropertiesResults(
    Wavefunction wavefunction,
    @Nullable Structure structure,
    List<String> tasks,
    @Nullable Double fermiEnergy,
    @Nullable Boolean conducting,
    @Nullable Double bandGap,
    List<BandTask> bands,
    List<DensityTask> densities,
    List<Double> mullikenElectrons,
    List<Double> mullikenSpins) {

  /**
   * What the log repeats from fort.9, by which the parent run can be recognised.
   *
   * @param type such as {@code restricted closed shell}
   * @param energy the SCF's total energy, without dispersion or gCP terms
   */
  public record Wavefunction(
      String title,
      String type,
      @Nullable Double energy,
      @Nullable Integer scfIterations,
      @Nullable Integer nAtoms,
      @Nullable Integer nShells,
      @Nullable Integer nAo,
      @Nullable Integer nElectrons,
      @Nullable Integer nSymops) {}

  /** A band structure's title, its range of bands counted from 1, and its path. */
  public record BandTask(String title, int firstBand, int lastBand, List<PathLine> path) {
    /** Copies the list. */
    public BandTask {
      path = List.copyOf(path);
    }
  }

  /** A piece of a path, in units of the reciprocal lattice vectors, to two decimals. */
  public record PathLine(Vec3 from, Vec3 to, int points) {}

  /**
   * A density of states over a range of bands counted from 1.
   *
   * @param projections for each projection, its atomic orbitals counted from 1
   */
  public record DensityTask(int firstBand, int lastBand, List<List<Integer>> projections) {
    /** Copies the lists. */
    public DensityTask {
      projections = projections.stream().map(List::copyOf).toList();
    }
  }

  /** Copies the lists. */
  public PropertiesResults {
    tasks = List.copyOf(tasks);
    bands = List.copyOf(bands);
    densities = List.copyOf(densities);
    mullikenElectrons = List.copyOf(mullikenElectrons);
    mullikenSpins = List.copyOf(mullikenSpins);
  }
}
