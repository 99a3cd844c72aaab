package org.cryio.geometry;

import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.Document;
import org.jspecify.annotations.Nullable;

/** A document that may settle a structure: a geometry file, a deck, a log or a run. */
public interface HasGeometry extends Document {
  /** Returns the structure, the last one if there are several, or null if there is none. */
  @Nullable Structure structure();

  /** Returns the operations that belong to {@link #structure()}, or null if none are given. */
  @Nullable Symmetry symmetry();
}
