package org.cryio.output;

import java.util.List;
import org.cryio.structure.Mat3;
import org.jspecify.annotations.Nullable;

/**
 * The response to an electric field. Tensors are cartesian; complex ones give their real part.
 *
 * @param tensor the electronic (high-frequency) dielectric tensor of a crystal
 * @param principalValues its three eigenvalues, as printed
 * @param polarisability of one cell, in Å³
 * @param photonEnergy of the field, in eV, where printed; 0 for a static field
 * @param vibrationalTensor what the vibrations add to {@code tensor} in a static field
 * @param bornCharges each atom's effective charge tensor, in units of e
 */
public record Dielectric(
    @Nullable Mat3 tensor,
    @Nullable List<Double> principalValues,
    @Nullable Mat3 polarisability,
    @Nullable Double photonEnergy,
    @Nullable Mat3 vibrationalTensor,
    @Nullable List<Mat3> bornCharges) {

  /** Copies the lists. */
  public Dielectric {
    principalValues = principalValues == null ? null : List.copyOf(principalValues);
    bornCharges = bornCharges == null ? null : List.copyOf(bornCharges);
  }
}
