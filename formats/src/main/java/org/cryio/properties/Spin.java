package org.cryio.properties;

/** Which electrons a curve belongs to. */
public enum Spin {
  /** All of them: a closed-shell or two-component calculation. Phonons have this too. */
  BOTH,
  /** Spin up. */
  ALPHA,
  /** Spin down. */
  BETA
}
