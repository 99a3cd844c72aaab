package org.cryio.basis;

import java.util.ArrayList;
import java.util.List;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * An effective core potential.
 *
 * @param keyword INPUT or INPSOC for an explicit potential, else a built-in one such as HAYWSC
 * @param nuclearCharge ZNUC, the atomic number less the core electrons; null if built in
 * @param channels the local terms, then those for l = 0 to 4: six lists, or none if built in
 * @param spinOrbit the convention of the spin-orbit coefficients; null unless INPSOC
 * @param span the keyword's place in the file
 */
public record Ecp(
    String keyword,
    @Nullable Double nuclearCharge,
    List<List<Term>> channels,
    @Nullable SpinOrbit spinOrbit,
    Span span) {

  /** The length of {@link #channels()} for an explicit potential. */
  public static final int CHANNELS = 6;

  /**
   * One term, C rⁿ exp(−α r²), in atomic units.
   *
   * @param exponent α
   * @param coefficient C
   * @param spinOrbitCoefficient 0 unless INPSOC
   * @param power n itself, which is 2 less than Gaussian and NWChem print
   * @param span the exponent's place in the file
   */
  public record Term(
      double exponent, double coefficient, double spinOrbitCoefficient, int power, Span span) {}

  /**
   * The first record of INPSOC.
   *
   * @param convention INTERNAL, STUTTGART, TOULOUSE or COLUMBUS
   * @param scale the factor on the spin-orbit terms
   */
  public record SpinOrbit(String convention, double scale) {}

  /** Copies the lists. */
  public Ecp {
    channels = channels.stream().map(List::copyOf).toList();
  }

  /** Returns an INPUT potential that stands in no file. Channels left off the end are empty. */
  public static Ecp of(double nuclearCharge, List<List<Term>> channels) {
    if (channels.size() > CHANNELS) {
      throw new IllegalArgumentException("CRYSTAL takes no terms beyond l = 4");
    }
    List<List<Term>> all = new ArrayList<>(channels);
    while (all.size() < CHANNELS) {
      all.add(List.of());
    }
    return new Ecp("INPUT", nuclearCharge, all, null, Span.NONE);
  }
}
