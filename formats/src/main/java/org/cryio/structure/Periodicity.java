package org.cryio.structure;

import java.util.List;
import org.cryio.text.JsonForm;

/** Which of a cell's three vectors repeat. In JSON, the list {@code pbc}. */
public record Periodicity(boolean a, boolean b, boolean c) implements JsonForm {
  /** Periodic in all three directions. */
  public static final Periodicity CRYSTAL = of(3);

  /** Returns CRYSTAL's convention: the first 0, 1, 2 or 3 vectors repeat. */
  public static Periodicity of(int dimensionality) {
    return new Periodicity(dimensionality > 0, dimensionality > 1, dimensionality > 2);
  }

  /** Returns whether vector 0, 1 or 2 repeats. */
  public boolean along(int axis) {
    return axis == 0 ? a : axis == 1 ? b : c;
  }

  /** Returns 3 for a crystal, 2 for a slab, 1 for a polymer and 0 for a molecule. */
  public int dimensionality() {
    return (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0);
  }

  @Override
  public Object jsonForm() {
    return List.of(a, b, c);
  }
}
