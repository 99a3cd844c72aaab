package org.cryio.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.geometry.Samples.fingerprint;
import static org.cryio.geometry.Samples.kinds;
import static org.cryio.geometry.Samples.read;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.CryioException;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  @Property(seed = "34", tries = 60)
  void fort34AndCifKeepTheCrystalAndItsGroup(
      @ForAll @IntRange(min = 1, max = 530) int hall, @ForAll long seed) {
    SpaceGroup group = SpaceGroup.ofHallNumber(hall);
    GeometryFile given = Samples.crystal(group, new Random(seed));
    GeometryFile gui =
        read(Geometries.fort34(given.structure(), given.symmetry(), CellChoice.PRIMITIVE).text());
    GeometryFile cif = read(Geometries.cif(given.structure(), given.symmetry()).text());
    GeometryFile both = read(Geometries.cif(gui.structure(), gui.symmetry()).text());
    for (GeometryFile back : List.of(gui, cif, both)) {
      assertThat(back.symmetry().spaceGroup()).isEqualTo(group.number());
      assertThat(fingerprint(back.structure()))
          .isCloseTo(fingerprint(given.structure()), within(1e-4));
      assertThat(back.warnings()).isEmpty();
    }
    assertThat(kinds(cif)).containsOnly("Ni", "Ni2");
    assertThat(gui.symmetry().operations())
        .hasSameSizeAs(group.pointOperations())
        .startsWith(SymmetryOperation.IDENTITY);
    assertThat(gui.header().centring())
        .isEqualTo(group.withRhombohedralAxes(false).centring().crystalCode());
    assertThat(gui.header().crystalType()).isEqualTo(group.crystalSystem().crystalCode());
    assertThat(gui.header().group()).isEqualTo(group.number());
  }

  @Property(seed = "35", tries = 30)
  void everyFormatWithoutSymmetryKeepsEachAtom(
      @ForAll @IntRange(min = 1, max = 350) int hall, @ForAll long seed) {
    Structure given = Samples.crystal(SpaceGroup.ofHallNumber(hall), new Random(seed)).structure();
    String gui = Geometries.fort34(given, null).text();
    for (String text :
        List.of(
            Geometries.poscar(given).text(),
            Geometries.xyz(given).text(),
            Json.pretty(given),
            Json.yaml(given),
            gui)) {
      Structure back = read(text).structure();
      assertThat(back.lattice().distance(given.lattice())).isLessThan(1e-9);
      assertThat(back.size()).isEqualTo(given.size());
      for (int i = 0; i < given.size(); i++) {
        Atom atom = given.atoms().get(i);
        assertThat(back.atoms().get(i).position().minus(atom.position()).length()).isLessThan(1e-9);
        assertThat(back.atoms().get(i).kind()).isEqualTo(text.equals(gui) ? "Ni" : atom.kind());
      }
    }
  }

  @Property(seed = "36", tries = 300)
  void aDamagedFileIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    Structure salt = Samples.rockSalt();
    String text =
        List.of(
                Geometries.fort34(salt, null),
                Geometries.cif(salt, null),
                Geometries.poscar(salt),
                Geometries.xyz(salt))
            .get(random.nextInt(4))
            .text();
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 4 : 400));
    String patch =
        List.of("", " ", "\n", "-", "0", "9e99", "'", "\n;", "x", "=").get(random.nextInt(10));
    try {
      assertThat(read(text.substring(0, from) + patch + text.substring(to)).structure().volume())
          .isPositive()
          .isFinite();
    } catch (CryioException refusal) {
      assertThat(refusal.diagnostic().file()).isEqualTo("f");
    }
  }

  @Test
  void aLeftHandedCellIsNotMirroredByACif() {
    List<Atom> atoms =
        List.of(
            Atom.of(6, Vec3.ZERO),
            Atom.of(1, new Vec3(1, 0, 0)),
            Atom.of(9, new Vec3(0, 1, 0)),
            Atom.of(17, new Vec3(0, 0, 1)));
    Structure given = new Structure(Mat3.diagonal(8, 9, -10), Periodicity.CRYSTAL, atoms);
    List<Atom> back = read(Geometries.cif(given, null).text()).structure().atoms();
    assertThat(
            new Mat3(back.get(1).position(), back.get(2).position(), back.get(3).position())
                .determinant())
        .isCloseTo(1, within(1e-9));
  }
}
