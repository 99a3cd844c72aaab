package org.cryio.prediction.internal;

import org.cryio.structure.Atom;
import org.cryio.structure.Vec3;
import org.cryio.text.Span;

/**
 * An atom of a cell being built.
 *
 * @param number the conventional atomic number
 * @param position cartesian, in Å
 * @param source the record of the deck that made it, or last changed it
 * @param family in a supercell, the index of the atom that it is a copy of; else {@link #ALONE}
 * @param ghost whether GHOSTS took its nucleus and electrons
 */
public record Site(int number, Vec3 position, Span source, int family, boolean ghost) {
  static final int ALONE = -1;

  static Site of(int number, Vec3 position, Span source) {
    return new Site(number, position, source, ALONE, false);
  }

  /** Returns the true atomic number. */
  public int element() {
    return Math.floorMod(number, 100);
  }

  public boolean hasNucleus() {
    return !ghost && element() > 0;
  }

  Site at(Vec3 other) {
    return new Site(number, other, source, family, ghost);
  }

  Site changed(int otherNumber, Vec3 otherPosition, Span by) {
    return new Site(otherNumber, otherPosition, by, family, ghost);
  }

  Site asGhost() {
    return new Site(number, position, source, family, true);
  }

  Atom atom() {
    return Atom.ofConventional(Math.abs(number), position);
  }
}
