package org.cryio.symmetry;

import org.cryio.structure.Mat3;

/** Which lattice points a conventional cell holds besides its corners. */
public enum Centring {
  /** None; also a rhombohedral lattice on its own axes. */
  P(1),
  /** The centre of the bc face. */
  A(2),
  /** The centre of the ac face. */
  B(2),
  /** The centre of the ab face. */
  C(2),
  /** The centres of all faces. */
  F(4),
  /** The centre of the cell. */
  I(2),
  /** (2/3, 1/3, 1/3) and (1/3, 2/3, 2/3): a rhombohedral lattice on hexagonal axes. */
  R(3);

  private final int latticePoints;

  Centring(int latticePoints) {
    this.latticePoints = latticePoints;
  }

  /** Returns the number of primitive cells in the conventional one. */
  public int latticePoints() {
    return latticePoints;
  }

  /** Returns the centring code of a fort.34 header, 1 to 7. */
  public int crystalCode() {
    return "PABCFIR".indexOf(name()) + 1;
  }

  /**
   * Returns CRYSTAL's primitive vectors as rows, in fractions of the conventional ones: {@code
   * primitiveBasis().times(conventionalLattice)} is the primitive lattice.
   */
  public Mat3 primitiveBasis() {
    return switch (this) {
      case P -> Mat3.IDENTITY;
      case A -> Mat3.of(2, 0, 0, 0, 1, 1, 0, -1, 1).times(0.5);
      case B -> Mat3.of(1, 0, -1, 0, 2, 0, 1, 0, 1).times(0.5);
      case C -> Mat3.of(1, 1, 0, -1, 1, 0, 0, 0, 2).times(0.5);
      case F -> Mat3.of(0, 1, 1, 1, 0, 1, 1, 1, 0).times(0.5);
      case I -> Mat3.of(-1, 1, 1, 1, -1, 1, 1, 1, -1).times(0.5);
      case R -> Mat3.of(2, 1, 1, -1, 1, 1, -1, -2, 1).times(1.0 / 3);
    };
  }
}
