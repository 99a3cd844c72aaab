package org.cryio.convert;

import java.util.List;
import org.cryio.geometry.CellChoice;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Conversion}, which never changes them once it holds them. */
final class Settings {
  boolean trajectory;
  boolean withoutSymmetry;
  @Nullable CellChoice cell;
  @Nullable Double symprec;
  @Nullable Double vacuum;
  @Nullable Symmetry symmetry;
  @Nullable Structure structure;
  @Nullable Kinds kinds;
  List<Integer> elements = List.of();

  Settings copy() {
    Settings copy = new Settings();
    copy.trajectory = trajectory;
    copy.withoutSymmetry = withoutSymmetry;
    copy.cell = cell;
    copy.symprec = symprec;
    copy.vacuum = vacuum;
    copy.symmetry = symmetry;
    copy.structure = structure;
    copy.kinds = kinds;
    copy.elements = elements;
    return copy;
  }
}
