package org.cryio.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.internal.Orbits;

/** Generated structures, and changes that must not alter their symmetry. */
final class Crystals {
  private Crystals() {}

  /** Three general orbits of different elements, which leave no room for a larger group. */
  static Structure inSetting(SpaceGroup group, Random random) {
    Mat3 skew =
        new CellParameters(
                random.nextDouble(8, 9),
                random.nextDouble(10, 11),
                random.nextDouble(12, 13),
                random.nextDouble(75, 85),
                random.nextDouble(95, 105),
                random.nextDouble(105, 115))
            .lattice();
    Mat3 metric = Mat3.diagonal(0, 0, 0);
    for (SymmetryOperation operation : group.pointOperations()) {
      Mat3 turned = operation.rotation().transpose().times(skew);
      metric =
          metric.plus(turned.times(turned.transpose()).times(1.0 / group.pointOperations().size()));
    }
    Mat3 lattice = latticeOf(metric);
    List<SymmetryOperation> cartesian =
        group.operations().stream().map(op -> op.toCartesian(lattice)).toList();
    while (true) {
      List<Atom> seeds = new ArrayList<>();
      for (int element = 6; element <= 8; element++) {
        seeds.add(Atom.of(element, vector(random).times(lattice)));
      }
      Structure full =
          Orbits.expand(new Structure(lattice, Periodicity.CRYSTAL, seeds), cartesian, 0.2);
      if (full.size() == 3 * cartesian.size()) {
        return full;
      }
    }
  }

  private static Mat3 latticeOf(Mat3 metric) {
    double a = Math.sqrt(metric.get(0, 0));
    double b = Math.sqrt(metric.get(1, 1));
    double c = Math.sqrt(metric.get(2, 2));
    return new CellParameters(
            a,
            b,
            c,
            Math.toDegrees(Math.acos(metric.get(1, 2) / b / c)),
            Math.toDegrees(Math.acos(metric.get(0, 2) / a / c)),
            Math.toDegrees(Math.acos(metric.get(0, 1) / a / b)))
        .lattice();
  }

  /** The same crystal with another basis of either hand, origin, orientation and atom order. */
  static Structure disguised(Structure structure, Random random) {
    Vec3 x = unit(vector(random));
    Vec3 y = unit(x.cross(vector(random)));
    Mat3 turn = new Mat3(x, y, x.cross(y));
    Vec3[] rows = {structure.lattice().a(), structure.lattice().b(), structure.lattice().c()};
    for (int step = 0; step < 4; step++) {
      int row = random.nextInt(3);
      rows[row] =
          rows[(row + 1 + random.nextInt(2)) % 3]
              .times(random.nextInt(-2, 3))
              .minus(rows[row].times(random.nextBoolean() ? 1 : -1));
    }
    Vec3 shift = vector(random).times(20);
    List<Atom> atoms = new ArrayList<>();
    structure.atoms().forEach(atom -> atoms.add(atom.at(atom.position().plus(shift).times(turn))));
    Collections.shuffle(atoms, random);
    return new Structure(new Mat3(rows[0], rows[1], rows[2]).times(turn), structure.pbc(), atoms);
  }

  /** Moves each coordinate of the atoms and of the cell by up to an amplitude, in Å. */
  static Structure shaken(Structure structure, double amplitude, Random random) {
    Mat3 lattice =
        structure
            .lattice()
            .plus(new Mat3(vector(random), vector(random), vector(random)).times(amplitude));
    Mat3 strain = structure.lattice().inverse().times(lattice);
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      atoms.add(atom.at(atom.position().times(strain).plus(vector(random).times(amplitude))));
    }
    return new Structure(lattice, structure.pbc(), atoms);
  }

  static Structure repeated(Structure structure, int a, int b, int c) {
    List<Atom> atoms = new ArrayList<>();
    for (int n = 0; n < a * b * c; n++) {
      int j = n / a % b;
      int k = n / a / b;
      Vec3 shift = new Vec3(n % a, j, k).times(structure.lattice());
      structure.atoms().forEach(atom -> atoms.add(atom.at(atom.position().plus(shift))));
    }
    return new Structure(Mat3.diagonal(a, b, c).times(structure.lattice()), structure.pbc(), atoms);
  }

  private static Vec3 vector(Random random) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private static Vec3 unit(Vec3 vector) {
    return vector.times(1 / vector.length());
  }
}
