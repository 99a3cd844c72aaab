package org.cryio.output;

import java.util.List;
import java.util.Map;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * One run as its log describes it. Its JSON leaves out {@code ending} and {@code echoedDeck}.
 *
 * @param results the main numbers and the messages
 * @param initialStructure the primitive cell after all geometry editing
 * @param structure the last geometry, never a displaced or strained one
 * @param symmetry the printed operators, fractional, refined to fit {@code structure}
 * @param kPoints the irreducible k points of the first SCF, in fractions of the reciprocal vectors
 * @param scf each SCF that the log shows; of very many, the first and the last
 * @param optimisation the points of the geometry optimisation
 * @param frequencies vibrations and what follows from them
 * @param elastic the elastic constants
 * @param piezoelectric the polarisation that a strain causes
 * @param dielectric the response to an electric field
 * @param equationOfState energy against volume, from an EOS or QHA run
 * @param ending the evidence of how the run ended
 * @param echoedDeck the input that a job script printed above the file's first banner
 * @param laterRuns runs appended to the same file, which have no later runs of their own
 */
public record Log(
    Results results,
    @Nullable Structure initialStructure,
    @Nullable Structure structure,
    @Nullable Symmetry symmetry,
    @Nullable List<Vec3> kPoints,
    List<Scf> scf,
    List<OptimisationStep> optimisation,
    @Nullable Frequencies frequencies,
    @Nullable Elastic elastic,
    @Nullable Piezoelectric piezoelectric,
    @Nullable Dielectric dielectric,
    @Nullable EquationOfState equationOfState,
    Ending ending,
    @Nullable String echoedDeck,
    List<Log> laterRuns)
    implements JsonForm {

  /** Copies the lists. */
  public Log {
    kPoints = kPoints == null ? null : List.copyOf(kPoints);
    scf = List.copyOf(scf);
    optimisation = List.copyOf(optimisation);
    laterRuns = List.copyOf(laterRuns);
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = Trees.components(this);
    fields.remove("ending");
    fields.remove("echoed_deck");
    return fields;
  }
}
