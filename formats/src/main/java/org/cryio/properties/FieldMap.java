package org.cryio.properties;

import java.util.List;
import org.cryio.properties.internal.Doubles;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A function on a parallelogram with corners A, B and C, cartesian and in Å. fort.25 does not say
 * which function: the deck does. For an open shell, ECHG writes the charge density and then the
 * spin density.
 *
 * @param openShell whether the wavefunction was spin-polarised
 * @param values in atomic units. Each row runs from the side through A to the side BC; the first
 *     row runs from A to B, and the last ends at C
 * @param structure the cell that the file gives with the map, if it does
 */
public record FieldMap(
    boolean openShell,
    Vec3 a,
    Vec3 b,
    Vec3 c,
    List<List<Double>> values,
    @Nullable Structure structure) {

  /** Copies the lists. */
  public FieldMap {
    values = values.stream().map(Doubles::copyOf).toList();
  }

  /** Returns where {@code values().get(row).get(index)} was computed, in Å. */
  public Vec3 position(int row, int index) {
    double alongAb = index / Math.max(1.0, values.get(row).size() - 1.0);
    double alongBc = row / Math.max(1.0, values.size() - 1.0);
    return a.plus(b.minus(a).times(alongAb)).plus(c.minus(b).times(alongBc));
  }
}
