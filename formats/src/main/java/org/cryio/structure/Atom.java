package org.cryio.structure;

/**
 * One atom of a cell.
 *
 * @param atomicNumber the true element; 0 for a centre without a nucleus
 * @param position cartesian, in Å
 * @param kind a name such as {@code Ni1}; atoms of different kinds are never equivalent
 * @param conventionalNumber CRYSTAL's number, which chooses the basis set: 228 is Ni with an ECP
 */
public record Atom(int atomicNumber, Vec3 position, String kind, int conventionalNumber) {
  /** Returns an atom whose kind is its element's symbol. */
  public static Atom of(int atomicNumber, Vec3 position) {
    return new Atom(atomicNumber, position, Elements.symbol(atomicNumber), atomicNumber);
  }

  /**
   * Returns the atom that CRYSTAL's conventional number stands for, with its symbol as its kind.
   */
  public static Atom ofConventional(int conventionalNumber, Vec3 position) {
    int element = conventionalNumber % 100;
    return new Atom(element, position, Elements.symbol(element), conventionalNumber);
  }

  /** Returns this atom at another cartesian position, in Å. */
  public Atom at(Vec3 other) {
    return new Atom(atomicNumber, other, kind, conventionalNumber);
  }

  /** Returns this atom with another kind. */
  public Atom withKind(String name) {
    return new Atom(atomicNumber, position, name, conventionalNumber);
  }

  /** Returns the element's symbol. */
  public String symbol() {
    return Elements.symbol(atomicNumber);
  }
}
