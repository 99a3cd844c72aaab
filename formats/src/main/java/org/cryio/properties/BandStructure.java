package org.cryio.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cryio.properties.internal.Doubles;
import org.cryio.properties.internal.Gaps;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Electronic bands or phonon branches along a path in reciprocal space.
 *
 * @param quantity {@link Quantity#ELECTRONS} or {@link Quantity#PHONONS}
 * @param energyZero what the energies are measured from
 * @param fermiEnergy in eV from CRYSTAL's own zero; null where the file does not give it
 * @param conducting whether CRYSTAL found a conductor; only fort.25 says
 * @param path the straight pieces of the path, in order
 * @param distances each k point's place along the path: in Å⁻¹ with the factor 2π for electrons, on
 *     the file's own scale for phonons
 * @param spins one channel, or alpha and then beta
 */
public record BandStructure(
    Quantity quantity,
    EnergyZero energyZero,
    @Nullable Double fermiEnergy,
    @Nullable Boolean conducting,
    List<Segment> path,
    List<Double> distances,
    List<Channel> spins)
    implements JsonForm {

  /**
   * One straight piece of the path. Where it goes on from the piece before, the corner between them
   * is that piece's last point; after a jump, both points have the same distance.
   *
   * @param from where it starts; null where the file does not say
   * @param to where it ends; null where the file does not say
   * @param firstPoint the index of its first k point, from 0
   * @param lastPoint the index of its last k point
   * @param jump whether it starts elsewhere than the piece before it ended
   */
  public record Segment(
      @Nullable Corner from, @Nullable Corner to, int firstPoint, int lastPoint, boolean jump) {}

  /**
   * An end of a segment, at (i, j, k) / denominator in units of the reciprocal lattice vectors.
   *
   * @param denominator null for fort.25, which leaves it out
   */
  public record Corner(int i, int j, int k, @Nullable Integer denominator) {}

  /**
   * The bands of one spin.
   *
   * @param bands for each band from the lowest, its energy at each k point; NaN where unreadable
   */
  public record Channel(Spin spin, List<List<Double>> bands) {
    /** Copies the lists. */
    public Channel {
      bands = bands.stream().map(Doubles::copyOf).toList();
    }
  }

  /**
   * The gap along the path. The true gap is smaller if a band edge lies off the path.
   *
   * @param width in eV
   * @param direct whether both edges lie at one k point
   */
  public record Gap(double width, boolean direct, Edge valence, Edge conduction) {}

  /**
   * The top of the valence bands or the bottom of the conduction bands.
   *
   * @param energy in eV from the Fermi energy
   * @param point the index of its k point, from 0
   */
  public record Edge(double energy, int point, Spin spin) {}

  /** Copies the lists. */
  public BandStructure {
    path = List.copyOf(path);
    distances = Doubles.copyOf(distances);
    spins = List.copyOf(spins);
  }

  /** Returns the number of bands of each spin. */
  public int bandCount() {
    return spins.isEmpty() ? 0 : spins.get(0).bands().size();
  }

  /**
   * Returns the gap over both spins. It is empty for phonons and conductors, where the bands of one
   * side are missing, and where the Fermi energy is not at the top of a band.
   */
  public Optional<Gap> gap() {
    return Gaps.of(this);
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("quantity", quantity);
    fields.put("n_spins", spins.size());
    fields.put("n_bands", bandCount());
    fields.put("n_kpoints", distances.size());
    fields.put("energy_units", quantity.energyUnit());
    fields.put("energy_zero", energyZero);
    fields.put("fermi_energy", fermiEnergy);
    fields.put("gap", gap().orElse(null));
    fields.putAll(Trees.components(this));
    return fields;
  }
}
