package org.cryio.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every atom of one kind.
 *
 * @param name as in {@link Atom#kind()}
 * @param spin the starting spin
 * @param fixed whether an optimisation leaves these atoms in place
 * @param ghost whether they keep only their basis functions
 * @param chemod the starting charge of each shell, or null to keep the basis set's
 */
public record Kind(
    String name, Spin spin, boolean fixed, boolean ghost, @Nullable List<Double> chemod) {

  /** An atom's starting spin. */
  public enum Spin {
    /** Not set. */
    NONE,
    /** Up. */
    ALPHA,
    /** Down. */
    BETA
  }

  /** Copies the list. */
  public Kind {
    chemod = chemod == null ? null : List.copyOf(chemod);
  }

  /** Returns a kind of which nothing special holds. */
  public static Kind of(String name) {
    return of(name, Spin.NONE);
  }

  /** Returns a kind that only has a starting spin. */
  public static Kind of(String name, Spin spin) {
    return new Kind(name, spin, false, false, null);
  }
}
