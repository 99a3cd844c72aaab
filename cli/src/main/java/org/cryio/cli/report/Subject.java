package org.cryio.cli.report;

import java.util.List;
import org.cryio.output.Frequencies;
import org.cryio.output.Log;
import org.cryio.output.Scf;
import org.cryio.properties.BandStructure;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.FieldMap;
import org.cryio.properties.Populations;
import org.cryio.properties.PropertiesResults;
import org.cryio.properties.Quantity;
import org.cryio.structure.Structure;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one file or run offers to be drawn.
 *
 * @param name the run's title, else the file's name
 * @param synthetic whether the mock made up the numbers
 * @param scf those of the log, and then those that it moved to SCFOUT.LOG
 * @param context what the logs of the same calculation say about the curves
 * @param warnings about files that could be read only in part
 */
public record Subject(
    String name,
    boolean synthetic,
    @Nullable Log log,
    List<Scf> scf,
    @Nullable Structure structure,
    List<BandStructure> bands,
    List<DensityOfStates> densities,
    List<FieldMap> maps,
    @Nullable Populations populations,
    Context context,
    List<Diagnostic> warnings) {

  /**
   * The sources of k labels and of the names of projections, which the curves' files lack.
   *
   * @param orbitals the number of atomic orbitals on each atom; empty if unknown
   */
  public record Context(
      List<PropertiesResults> properties, List<Log> phononLogs, List<Integer> orbitals) {}

  public List<BandStructure> bands(boolean phonons) {
    return bands.stream().filter(set -> (set.quantity() == Quantity.PHONONS) == phonons).toList();
  }

  public List<DensityOfStates> densities(boolean phonons) {
    return densities.stream()
        .filter(set -> (set.quantity() == Quantity.PHONONS) == phonons)
        .toList();
  }

  public List<Frequencies.Mode> modes() {
    return log == null || log.frequencies() == null ? List.of() : log.frequencies().modes();
  }
}
