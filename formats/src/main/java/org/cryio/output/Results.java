package org.cryio.output;

import java.util.List;
import org.cryio.output.internal.ResultsJson;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * A run's main numbers, per primitive cell. Corrections, bands, populations, forces and stress are
 * given only where the log prints them for the geometry that {@code energy} belongs to.
 *
 * @param energy the last converged total energy, in eV, with dispersion and gCP terms; never that
 *     of a displaced or strained geometry
 * @param energySource the kind of line that gave it
 * @param dispersionEnergy the part of it that is a D2 or D3 correction, in eV
 * @param gcpEnergy the part of it that is a geometrical counterpoise correction, in eV
 * @param volume of the last cell of a crystal, in Å³
 * @param area of the last cell of a slab, in Å²
 * @param length of the last cell of a polymer, in Å
 * @param runType what the run set out to do
 * @param header the program, title and times
 * @param calculation the counts
 * @param method the level of theory
 * @param setup what is known of the input
 * @param scfIterations the cycles of the first SCF, once it has ended
 * @param optIterations the number of the last optimisation point that has an energy
 * @param optConverged whether CRYSTAL declared the optimisation converged; null without one
 * @param numberOfAtoms in the primitive cell
 * @param numberOfAssymetric atoms in the asymmetric unit
 * @param bands the band gaps or the Fermi level
 * @param mullikenElectrons each atom's population
 * @param mullikenCharges each atom's nuclear (or pseudopotential core) charge minus its population
 * @param mullikenSpins each atom's alpha minus beta population
 * @param mullikenSpinTotal alpha minus beta electrons in the cell
 * @param forces on each atom, cartesian, in eV/Å
 * @param stress cartesian, in GPa; positive when the cell would shrink
 * @param executionTimeSeconds the last elapsed time printed, in whole seconds
 * @param cpuTimeSeconds the processor time of all processes, or else of the first one
 * @param synthetic whether cryio's mock wrote the log, so that its numbers mean nothing
 * @param errors CRYSTAL's ERROR lines
 * @param warnings CRYSTAL's warnings, each text once
 * @param parserErrors why the file could not be read to its end
 * @param parserWarnings values and sections that could not be read, and were left out
 * @param parserExceptions faults in cryio itself, each of which cost one section
 */
public record Results(
    @Nullable Double energy,
    @Nullable EnergySource energySource,
    @Nullable Double dispersionEnergy,
    @Nullable Double gcpEnergy,
    @Nullable Double volume,
    @Nullable Double area,
    @Nullable Double length,
    RunType runType,
    Header header,
    Calculation calculation,
    Method method,
    Setup setup,
    @Nullable Integer scfIterations,
    @Nullable Integer optIterations,
    @Nullable Boolean optConverged,
    @Nullable Integer numberOfAtoms,
    @Nullable Integer numberOfAssymetric,
    @Nullable Bands bands,
    @Nullable List<Double> mullikenElectrons,
    @Nullable List<Double> mullikenCharges,
    @Nullable List<Double> mullikenSpins,
    @Nullable Double mullikenSpinTotal,
    @Nullable List<Vec3> forces,
    @Nullable Mat3 stress,
    @Nullable Long executionTimeSeconds,
    @Nullable Double cpuTimeSeconds,
    boolean synthetic,
    List<LogLine> errors,
    List<LogLine> warnings,
    List<LogLine> parserErrors,
    List<LogLine> parserWarnings,
    List<LogLine> parserExceptions)
    implements JsonForm {

  /** Where a run's energy was read. */
  public enum EnergySource {
    /** The total printed after a converged SCF. */
    SCF,
    /** The last point of an optimisation that did not converge, or has not yet. */
    UNCONVERGED_OPTIMISATION,
    /** The end of a converged optimisation. */
    OPTIMISATION,
    /** The undisplaced geometry of a frequency or elastic run. */
    CENTRAL_POINT
  }

  /** What a run set out to do. Of several things, the latest in this list names it. */
  public enum RunType {
    /** One SCF. */
    SINGLE_POINT,
    /** OPTGEOM. */
    OPTIMISATION,
    /** CPHF or CPKS. */
    RESPONSE,
    /** FREQCALC. */
    FREQUENCIES,
    /** ELASTCON and its relatives. */
    ELASTIC,
    /** EOS or QHA. */
    EQUATION_OF_STATE,
    /** TESTGEOM, TESTPDIM or TEST, which stop before the SCF. */
    TEST,
    /** A run of the properties program. */
    PROPERTIES
  }

  /** Copies the lists. */
  public Results {
    mullikenElectrons = mullikenElectrons == null ? null : List.copyOf(mullikenElectrons);
    mullikenCharges = mullikenCharges == null ? null : List.copyOf(mullikenCharges);
    mullikenSpins = mullikenSpins == null ? null : List.copyOf(mullikenSpins);
    forces = forces == null ? null : List.copyOf(forces);
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
    parserErrors = List.copyOf(parserErrors);
    parserWarnings = List.copyOf(parserWarnings);
    parserExceptions = List.copyOf(parserExceptions);
  }

  @Override
  public Object jsonForm() {
    return ResultsJson.fields(this);
  }
}
