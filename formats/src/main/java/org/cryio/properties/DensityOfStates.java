package org.cryio.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.properties.internal.Doubles;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A density of states, or overlap or Hamiltonian populations, on a grid of energies. CRYSTAL writes
 * beta densities with a minus sign; here they are positive. COOP and COHP keep the file's signs.
 *
 * @param quantity what the curves are, and so their units
 * @param energyZero what the energies are measured from
 * @param fermiEnergy in eV from CRYSTAL's own zero; null where the file does not give it
 * @param energies the grid
 * @param spins one channel, or alpha and then beta
 */
public record DensityOfStates(
    Quantity quantity,
    EnergyZero energyZero,
    @Nullable Double fermiEnergy,
    List<Double> energies,
    List<Channel> spins)
    implements JsonForm {

  /**
   * The curves of one spin, each with a value per energy; NaN where unreadable.
   *
   * @param projections in the order of the deck, without the total
   * @param total null for COOP and COHP, which have none
   */
  public record Channel(Spin spin, List<List<Double>> projections, @Nullable List<Double> total) {
    /** Copies the lists. */
    public Channel {
      projections = projections.stream().map(Doubles::copyOf).toList();
      total = total == null ? null : Doubles.copyOf(total);
    }
  }

  /** Copies the lists. */
  public DensityOfStates {
    energies = Doubles.copyOf(energies);
    spins = List.copyOf(spins);
  }

  /** Returns the number of curves of each spin, the total included, as CRYSTAL's NPROJ does. */
  public int curveCount() {
    return spins.isEmpty()
        ? 0
        : spins.get(0).projections().size() + (spins.get(0).total() == null ? 0 : 1);
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("quantity", quantity);
    fields.put("n_spins", spins.size());
    fields.put("n_projections", curveCount());
    fields.put("n_energies", energies.size());
    fields.put("energy_units", quantity.energyUnit());
    fields.put("energy_zero", energyZero);
    fields.put("fermi_energy", fermiEnergy);
    fields.putAll(Trees.components(this));
    return fields;
  }
}
