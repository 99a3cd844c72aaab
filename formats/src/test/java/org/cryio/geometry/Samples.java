package org.cryio.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cryio.run.internal.Recogniser;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Neighbours;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Cells;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;

/** Structures for the tests, and ways to compare them. */
final class Samples {
  private Samples() {}

  static GeometryFile read(String text) {
    return (GeometryFile) Recogniser.read(Input.of("f", text), ReadOptions.DEFAULTS);
  }

  static List<String> kinds(GeometryFile file) {
    return file.structure().atoms().stream().map(Atom::kind).toList();
  }

  /** Returns the orbits of two random sites in a setting's cell, turned and moved at random. */
  static GeometryFile crystal(SpaceGroup group, Random random) {
    Mat3 rough = Mat3.of(400, -20, -50, -20, 480, -10, -50, -10, 560);
    Mat3 metric = Mat3.diagonal(0, 0, 0);
    for (SymmetryOperation operation : group.pointOperations()) {
      Mat3 r = operation.rotation();
      metric =
          metric.plus(
              r.transpose().times(rough).times(r).times(1.0 / group.pointOperations().size()));
    }
    double a = Math.sqrt(metric.get(0, 0));
    double b = Math.sqrt(metric.get(1, 1));
    double c = Math.sqrt(metric.get(2, 2));
    Mat3 lattice =
        new CellParameters(
                a,
                b,
                c,
                angle(metric.get(1, 2) / b / c),
                angle(metric.get(0, 2) / a / c),
                angle(metric.get(0, 1) / a / b))
            .lattice()
            .times(Mat3.of(0.36, 0.48, -0.8, -0.8, 0.6, 0, 0.48, 0.64, 0.6));
    Vec3 origin = random.nextBoolean() ? Vec3.ZERO : point(random);
    List<SymmetryOperation> operations =
        group.operations().stream().map(op -> Cells.inBasis(op, Mat3.IDENTITY, origin)).toList();
    while (true) {
      List<Atom> atoms = new ArrayList<>();
      for (String kind : List.of("Ni", "Ni2")) {
        Vec3 site = point(random);
        operations.forEach(
            op -> atoms.add(Atom.of(28, op.apply(site).times(lattice)).withKind(kind)));
      }
      Structure structure = new Structure(lattice, Periodicity.CRYSTAL, atoms);
      if (Neighbours.pairs(structure, 0.5).isEmpty()) {
        return GeometryFile.of(structure, Symmetry.of(Symmetry.Basis.FRACTIONAL, operations));
      }
    }
  }

  private static double angle(double cosine) {
    return Math.toDegrees(Math.acos(cosine));
  }

  private static Vec3 point(Random random) {
    return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  /** Returns a mean over the atoms' neighbours that no choice of cell, origin or axes alters. */
  static double fingerprint(Structure structure) {
    double reach = 7;
    double sum = 0;
    for (Neighbours.Pair pair : Neighbours.pairs(structure, reach)) {
      sum += Math.pow(reach - pair.vector().length(), 2);
    }
    return sum / structure.size() + structure.volume() / structure.size();
  }

  /** Rock salt in its cubic cell, with four metal atoms and then four of oxygen. */
  static Structure rockSalt() {
    List<Atom> atoms = new ArrayList<>();
    for (int element : List.of(12, 8)) {
      for (Vec3 site :
          List.of(Vec3.ZERO, new Vec3(2, 2, 0), new Vec3(2, 0, 2), new Vec3(0, 2, 2))) {
        atoms.add(Atom.of(element, site.plus(new Vec3(element == 8 ? 2 : 0, 0, 0))));
      }
    }
    return new Structure(Mat3.diagonal(4, 4, 4), Periodicity.CRYSTAL, atoms);
  }
}
