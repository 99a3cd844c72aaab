package org.cryio.prediction;

/** A release of CRYSTAL, oldest first. Later versions of cryio may add releases. */
public enum Release {
  /** CRYSTAL14. */
  CRYSTAL14,
  /** CRYSTAL17. */
  CRYSTAL17,
  /** CRYSTAL23. */
  CRYSTAL23
}
