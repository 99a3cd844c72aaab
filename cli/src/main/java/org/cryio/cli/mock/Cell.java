package org.cryio.cli.mock;

import java.util.List;
import java.util.stream.IntStream;
import org.cryio.geometry.Geometries;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.SiteMatcher;

/** The geometry that the mock works on, with cartesian operators. */
record Cell(Structure structure, List<SymmetryOperation> operators) {
  private static final double SAME_SITE = 0.01;

  static Cell of(Structure structure, Symmetry symmetry) {
    boolean fractional = symmetry.basis() == Symmetry.Basis.FRACTIONAL;
    return new Cell(
        structure,
        symmetry.operations().stream()
            .map(op -> fractional ? op.toCartesian(structure.lattice()) : op)
            .toList());
  }

  /** Returns the cell made larger in every direction, which keeps its symmetry. */
  Cell scaled(double factor) {
    Vec3[] rows =
        IntStream.range(0, 3)
            .mapToObj(i -> structure.lattice().row(i).times(structure.pbc().along(i) ? factor : 1))
            .toArray(Vec3[]::new);
    return new Cell(
        new Structure(
            new Mat3(rows[0], rows[1], rows[2]),
            structure.pbc(),
            structure.atoms().stream()
                .map(atom -> atom.at(atom.position().times(factor)))
                .toList()),
        operators.stream()
            .map(op -> new SymmetryOperation(op.rotation(), op.translation().times(factor)))
            .toList());
  }

  List<Integer> firstEquivalents() {
    return new SiteMatcher(structure, SAME_SITE)
        .equivalentSites(operators)
        .orElseGet(() -> IntStream.range(0, structure.size()).boxed().toList());
  }

  /** Returns the text of a step file, which has its energy, in hartree, on the first line. */
  String fort34(double energy, int cycles) {
    String plain =
        Geometries.fort34(structure, Symmetry.of(Symmetry.Basis.CARTESIAN, operators)).text();
    int end = plain.indexOf('\n');
    return plain.substring(0, end)
        + Layout.line(" E %20.13E DE-1.0E-09(%3d)", energy, cycles)
        + plain.substring(end + 1);
  }
}
