package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;

class ShapeLawsTest {
  @Property(seed = "6", tries = 200)
  void aGeometryIsTheSameHoweverItIsPrinted(
      @ForAll long seed, @ForAll @IntRange(max = 3) int dimensions) {
    Random random = new Random(seed);
    Structure original = structure(random, dimensions);
    double angle = dimensions == 3 ? random.nextDouble(Math.PI) : 0;
    Mat3 turn =
        Mat3.of(Math.cos(angle), Math.sin(angle), 0, -Math.sin(angle), Math.cos(angle), 0, 0, 0, 1);
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : original.atoms()) {
      Vec3 position = atom.position();
      for (int axis = 0; axis < dimensions; axis++) {
        position = position.plus(original.lattice().row(axis).times(random.nextInt(3) - 1));
      }
      atoms.add(atom.at(rounded(position.times(turn))).withKind("any"));
    }
    Collections.shuffle(atoms, random);
    Mat3 cell = original.lattice().times(turn);
    Mat3 printed =
        new Mat3(
            rounded(cell.a()),
            rounded(cell.b()),
            dimensions == 3 ? rounded(cell.c()) : cell.c().times(2));
    Shape one = new Shape(original);
    Shape other = new Shape(new Structure(printed, original.pbc(), atoms));

    assertThat(one.matches(other) && other.matches(one)).isTrue();
    assertThat(other.signature()).isCloseTo(one.signature(), within(one.reach()));
  }

  @Property(seed = "6", tries = 200)
  void aDisplacedStrainedOrMirroredOneIsAnother(
      @ForAll long seed, @ForAll @IntRange(max = 3) int dimensions) {
    Structure original = structure(new Random(seed), dimensions);
    List<Atom> displaced = new ArrayList<>(original.atoms());
    displaced.set(0, displaced.get(0).at(displaced.get(0).position().plus(new Vec3(0, 0, 0.001))));
    Shape one = new Shape(original);

    assertThat(one.matches(new Shape(original.withAtoms(displaced)))).isFalse();
    assertThat(one.matches(new Shape(mapped(original, Mat3.diagonal(1.002, 1, 1))))).isFalse();
    assertThat(one.matches(new Shape(mapped(original, Mat3.diagonal(1, 1, -1))))).isFalse();
  }

  private static Structure structure(Random random, int dimensions) {
    double tilt = dimensions == 3 ? random.nextDouble(75, 105) : 90;
    double gamma = dimensions >= 2 ? random.nextDouble(60, 120) : 90;
    Mat3 cell =
        new CellParameters(random.nextDouble(3, 9), random.nextDouble(3, 9), 7, tilt, 90, gamma)
            .lattice();
    List<Atom> atoms = new ArrayList<>();
    for (int i = random.nextInt(12); i >= -2; i--) {
      Vec3 site = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      atoms.add(Atom.of(6 + random.nextInt(3), site.times(cell)));
    }
    return new Structure(cell, Periodicity.of(dimensions), atoms);
  }

  private static Structure mapped(Structure structure, Mat3 map) {
    List<Atom> atoms = structure.atoms().stream().map(a -> a.at(a.position().times(map))).toList();
    return new Structure(structure.lattice().times(map), structure.pbc(), atoms);
  }

  private static Vec3 rounded(Vec3 v) {
    return new Vec3(Math.rint(v.x() * 1e5), Math.rint(v.y() * 1e5), Math.rint(v.z() * 1e5))
        .times(1e-5);
  }
}
