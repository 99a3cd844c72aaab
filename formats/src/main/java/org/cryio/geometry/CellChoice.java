package org.cryio.geometry;

/** What becomes of a cell that holds pure translations, which CRYSTAL takes no operator for. */
public enum CellChoice {
  /** Keep the cell, and the largest group of operators found that holds no pure translation. */
  KEEP,
  /** Reduce an A, B, C, F, I or R cell as {@link #PRIMITIVE} does, and keep any other supercell. */
  REDUCE_CENTRED,
  /** Reduce a crystal or a centred slab to CRYSTAL's primitive cell. */
  PRIMITIVE
}
