package org.cryio.prediction.internal;

/** Something about the cell that an edit can put beyond prediction. */
public enum Fact {
  /** How many atoms of each number there are. */
  CONTENT,
  /** The lattice's size and shape. */
  LATTICE,
  /** Where the atoms lie relative to each other. */
  POSITIONS,
  /** The symmetry operators. */
  OPERATORS,
  /** Which atom bears which label. */
  LABELS,
  /** The origin and the cartesian axes. */
  FRAME
}
