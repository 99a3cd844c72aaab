package org.cryio.basis;

import java.util.List;
import org.cryio.text.Span;
import org.cryio.text.internal.Letters;

/**
 * One shell: the record {@code ITYB LAT NG CHE SCAL} and its primitives.
 *
 * @param type ITYB: 0 for explicit primitives, 1 for Pople's STO-nG, 2 for his 3-21G and 6-21G
 * @param kind LAT
 * @param contraction NG, the number of Gaussians
 * @param charge CHE, the electrons that the shell starts with
 * @param scale SCAL
 * @param primitives NG of them if the type is 0, else none
 * @param span ITYB's place in the file
 */
public record Shell(
    int type,
    Kind kind,
    int contraction,
    double charge,
    double scale,
    List<Primitive> primitives,
    Span span) {

  /** The angular part, in the order of LAT. */
  public enum Kind {
    S(0, 1),
    SP(1, 4),
    P(2, 3),
    D(3, 5),
    F(4, 7),
    G(5, 9);

    private final int lat;
    private final int orbitals;

    Kind(int lat, int orbitals) {
      this.lat = lat;
      this.orbitals = orbitals;
    }

    /** Returns CRYSTAL's code for it, from 0 to 5. */
    public int lat() {
      return lat;
    }

    /** Returns the number of atomic orbitals, which are always spherical. */
    public int orbitals() {
      return orbitals;
    }

    /** Returns the most electrons that CHE may give the shell. A g shell must start empty. */
    public int capacity() {
      return this == G ? 0 : 2 * orbitals;
    }

    /** Returns {@code s}, {@code sp}, {@code p} and so on. */
    public String label() {
      return Letters.lower(name());
    }
  }

  /**
   * One Gaussian of a contraction.
   *
   * @param exponent in 1/bohr²
   * @param coefficient of the normalised Gaussian; in an sp shell, of the s function
   * @param pCoefficient in an sp shell that of the p functions, else 0
   * @param span the exponent's place in the file
   */
  public record Primitive(double exponent, double coefficient, double pCoefficient, Span span) {}

  /** Copies the list. */
  public Shell {
    primitives = List.copyOf(primitives);
  }

  /** Returns a shell of explicit primitives, with a scale of 1, that stands in no file. */
  public static Shell of(Kind kind, double charge, List<Primitive> primitives) {
    return new Shell(0, kind, primitives.size(), charge, 1, primitives, Span.NONE);
  }
}
