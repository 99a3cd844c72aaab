package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the forces on the atoms and the stress in the cell. */
final class ForceSection {
  private static final double EV_PER_ANGSTROM = Units.HARTREE / Units.BOHR;
  private static final double GPA =
      EV_PER_ANGSTROM / Units.BOHR / Units.BOHR * Units.EV_PER_CUBIC_ANGSTROM;

  private final Cursor in;
  private final Reference reference;
  private @Nullable List<Vec3> forces;
  private @Nullable Mat3 stress;
  private int forcesGeometry = Reference.NONE;
  private int stressGeometry = Reference.NONE;

  ForceSection(Cursor in, Reference reference) {
    this.in = in;
    this.reference = reference;
  }

  void read(Heading heading) {
    if (reference.displaced) {
      return;
    }
    in.skipTitles();
    if (heading == Heading.FORCES) {
      forces = forces();
      forcesGeometry = reference.geometry;
    } else {
      stress = stress();
      stressGeometry = reference.geometry;
    }
  }

  private List<Vec3> forces() {
    Line line = in.line;
    List<Vec3> rows = new ArrayList<>();
    while (rows.size() <= Limits.ATOMS && in.nextIsRow()) {
      if (line.integer() != rows.size() + 1) {
        throw line.unreadable("the row of atom " + (rows.size() + 1) + " is missing");
      }
      line.skipWord();
      rows.add(line.vector().times(EV_PER_ANGSTROM));
    }
    if (!line.contains("RESULTANT FORCE")) {
      throw line.unreadable("the table breaks off");
    }
    return rows;
  }

  private Mat3 stress() {
    // The key to the order of components, "21 22 23" and so on, comes first.
    for (int i = 0; i < 2; i++) {
      if (in.nextRow().contains(".")) {
        in.pushBack();
      }
    }
    return new Mat3(in.nextRow().vector(), in.nextRow().vector(), in.nextRow().vector()).times(GPA);
  }

  @Nullable List<Vec3> forcesAt(int geometry) {
    return geometry == forcesGeometry ? forces : null;
  }

  @Nullable Mat3 stressAt(int geometry) {
    return geometry == stressGeometry ? stress : null;
  }
}
