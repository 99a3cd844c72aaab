package org.cryio.prediction.internal;

import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.text.Limits;

/** FIELD and FIELDCON. */
final class Fields {
  private static final int HIGHEST_INDEX = 100;

  private Fields() {}

  /** FIELD lays two cell vectors in the plane (h k l), and multiplies the third by SMFACT. */
  static void periodic(Build build, Step step) {
    Doubt doubt = step.doubt("it builds a supercell of its own choice");
    Vec3 miller = step.vector(1);
    int factor = step.integer(4);
    boolean sound =
        build.dimension == 3
            && build.known(Fact.CONTENT, Fact.LATTICE)
            && factor > 0
            && miller.length() > 0
            && miller.length() <= HIGHEST_INDEX
            && (long) factor * build.readings().get(0).size() <= Limits.ATOMS;
    // An orthogonal cell may take a longer third vector to begin with.
    if (!sound
        || (step.integer(5) != 0
            && !(build.known(Fact.FRAME)
                && build.readings().stream().allMatch(cell -> isUpright(cell, miller))))) {
      build.giveUp(doubt);
      return;
    }
    Supercells.multiplyUnseen(
        build,
        doubt,
        factor,
        cell -> {
          Mat3 turned = SurfaceCells.of(cell.lattice(), miller).get(0);
          return new Mat3(turned.a(), turned.b(), turned.c().times(factor));
        });
    build.expanded = true;
    build.recelled = true;
  }

  private static boolean isUpright(Cell cell, Vec3 miller) {
    Mat3 turned = SurfaceCells.of(cell.lattice(), miller).get(0);
    return Math.abs(turned.c().dot(turned.a())) + Math.abs(turned.c().dot(turned.b()))
        < Lattice.TIE;
  }

  /** FIELDCON costs no operator if all of them leave the field as it is. */
  static void constant(Build build, Step step) {
    int given = step.size();
    // A slab's normal is z whatever its axes in the plane are.
    boolean framed = given == 3 - build.dimension && (given == 1 || build.known(Fact.FRAME));
    if (!framed || given == 0 || !keptByAll(build.readings(), field(step))) {
      build.doubtSymmetry(step.doubt("it may lower the symmetry"));
    }
  }

  private static Vec3 field(Step step) {
    int given = step.size();
    return new Vec3(
        given > 2 ? step.real(0) : 0, given > 1 ? step.real(given - 2) : 0, step.real(given - 1));
  }

  private static boolean keptByAll(List<Cell> cells, Vec3 field) {
    return cells.stream()
        .flatMap(cell -> cell.operators().stream())
        .allMatch(
            operator ->
                operator.rotation().times(field).minus(field).length()
                    <= Lattice.TIE * field.length());
  }
}
