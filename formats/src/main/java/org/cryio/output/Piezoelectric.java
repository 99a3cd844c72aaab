package org.cryio.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A crystal's piezoelectric tensors: a row for each of x, y and z, and a column for each strain in
 * Voigt's order, in the cartesian frame of the log's structure.
 *
 * @param direct polarisation per strain, in C/m²
 * @param converse strain per electric field, in pm/V; only runs with elastic constants give it
 */
public record Piezoelectric(List<List<Double>> direct, @Nullable List<List<Double>> converse) {

  /** Copies the lists. */
  public Piezoelectric {
    direct = direct.stream().map(List::copyOf).toList();
    converse = converse == null ? null : converse.stream().map(List::copyOf).toList();
  }
}
