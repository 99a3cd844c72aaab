package org.cryio.output;

import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One point of a geometry optimisation. The first has no displacement tests.
 *
 * @param point CRYSTAL's number for it, from 1; also the number of its optaNNN or optcNNN file
 * @param energy in eV, with dispersion and gCP terms; null if its SCF failed or never ended
 * @param scfIterations the cycles that its SCF took
 * @param volume of a crystal's primitive cell, in Å³
 * @param rejected whether the optimiser went back on this step
 * @param maxGradient the test on the largest gradient component
 * @param rmsGradient the test on the root mean square gradient
 * @param maxDisplacement the test on the largest component of the next step
 * @param rmsDisplacement the test on the root mean square of the next step
 * @param structure its geometry, if the trajectory was asked for
 * @param forces in eV/Å, if the trajectory was asked for and the log prints them
 * @param stress in GPa, likewise
 */
public record OptimisationStep(
    int point,
    @Nullable Double energy,
    @Nullable Integer scfIterations,
    @Nullable Double volume,
    boolean rejected,
    @Nullable Criterion maxGradient,
    @Nullable Criterion rmsGradient,
    @Nullable Criterion maxDisplacement,
    @Nullable Criterion rmsDisplacement,
    @Nullable Structure structure,
    @Nullable List<Vec3> forces,
    @Nullable Mat3 stress) {

  /**
   * A convergence test, in the optimiser's own units: hartree and bohr, mixed with strains.
   *
   * @param value as printed
   * @param threshold as printed
   * @param converged CRYSTAL's verdict
   */
  public record Criterion(double value, double threshold, boolean converged) {}

  /** Copies the list. */
  public OptimisationStep {
    forces = forces == null ? null : List.copyOf(forces);
  }
}
