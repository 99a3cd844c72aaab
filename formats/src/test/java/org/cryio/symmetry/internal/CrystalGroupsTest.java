package org.cryio.symmetry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.Groups;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.CrystalGroups.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected space groups are those of the CRYSTAL23 manual, appendices A.2 and A.3. */
class CrystalGroupsTest {
  private static final Mat3 CUBE = Mat3.diagonal(7, 7, 7);

  @Test
  void layerGroupsAreClosedAndKeepThePlane() {
    int[] spaceGroups = {
      1, 2, 3, 6, 7, 10, 13, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 16, 17, 18, 21, 25, 28, 32, 35,
      25, 26, 26, 28, 31, 27, 29, 30, 38, 39, 47, 51, 51, 59, 55, 49, 53, 57, 54, 50, 65, 67, 75,
      81, 83, 85, 89, 90, 99, 100, 111, 113, 115, 117, 123, 125, 127, 129, 143, 147, 149, 150, 156,
      157, 162, 164, 168, 174, 175, 177, 183, 187, 189, 191
    };
    Set<Object> distinct = new HashSet<>();
    for (int number = 1; number <= CrystalGroups.LAYER_GROUPS; number++) {
      Group group = CrystalGroups.layer(number);
      List<SymmetryOperation> all = new ArrayList<>(group.operations());
      for (SymmetryOperation op : group.operations()) {
        assertThat(op.translation().z()).isZero();
        if (group.centring() == Centring.C) {
          all.add(
              new SymmetryOperation(op.rotation(), op.translation().plus(new Vec3(0.5, 0.5, 0))));
        }
      }
      Groups.assertGroup("layer " + number, all, Periodicity.of(2));
      assertThat(identified(all)).isEqualTo(spaceGroups[number - 1]).isEqualTo(group.spaceGroup());
      distinct.add(Groups.keys(all, Periodicity.of(2)));
    }
    assertThat(distinct).hasSize(80);
  }

  @Test
  void rodGroupsAreClosedAndKeepTheChain() {
    int[] spaceGroups = {
      1, 2, 3, 4, 3, 3, 6, 6, 7, 6, 7, 10, 11, 10, 13, 10, 13, 16, 17, 25, 26, 26, 27, 25, 28, 25,
      28, 47, 49, 51, 51, 75, 76, 77, 78, 81, 83, 84, 89, 91, 93, 95, 99, 101, 103, 105, 111, 112,
      115, 116, 123, 124, 131, 132, 143, 144, 145, 147, 149, 151, 153, 150, 152, 154, 156, 158, 157,
      159, 162, 163, 164, 165, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181,
      182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194
    };
    Set<Object> distinct = new HashSet<>();
    for (int number = 1; number <= CrystalGroups.ROD_GROUPS; number++) {
      List<SymmetryOperation> operations = CrystalGroups.rod(number).operations();
      Groups.assertGroup("rod " + number, operations, Periodicity.of(1));
      assertThat(operations).allMatch(op -> op.translation().y() == 0 && op.translation().z() == 0);
      // A cell with c along the chain and b along y.
      double gamma = number >= 55 ? 120 : 90;
      Mat3 cell =
          new CellParameters(1, 1, 1, 90, 90, gamma)
              .crystalLattice()
              .times(Mat3.of(0, 0, -1, 0, 1, 0, 1, 0, 0));
      assertThat(identified(operations.stream().map(op -> op.toFractional(cell)).toList()))
          .isEqualTo(spaceGroups[number - 1]);
      distinct.add(Groups.keys(operations, Periodicity.of(1)));
    }
    assertThat(distinct).hasSize(99);
  }

  @Test
  void pointGroupsAreClosedAndOrthogonal() {
    int[] orders = {
      1, 2, 2, 2, 2, 2, 2, 2, 4, 4, 4, 4, 4, 4, 4, 8, 4, 4, 8, 8, 8, 8, 8, 16, 3, 6, 6, 6, 6, 6, 12,
      12, 6, 6, 12, 12, 12, 12, 12, 24, 12, 24, 24, 24, 48, 60, 120
    };
    Set<Object> distinct = new HashSet<>();
    for (int number = 1; number <= CrystalGroups.POINT_GROUPS; number++) {
      List<SymmetryOperation> operations = CrystalGroups.point(number).operations();
      Groups.assertGroup("point " + number, operations, Periodicity.of(0));
      assertThat(operations)
          .hasSize(orders[number - 1])
          .allMatch(op -> Cells.metric(op.rotation()).distance(Mat3.IDENTITY) < 1e-12);
      distinct.add(Groups.keys(operations, Periodicity.of(0)));
    }
    assertThat(distinct).hasSize(47);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          point | 3  | x,-y,-z
          point | 7  | x,-y,z
          point | 14 | -x,y,-z
          point | 22 | y,x,z
          point | 23 | -x,y,z
          point | 27 | -x,y,-z
          point | 28 | x,-y,-z
          point | 29 | x,-y,z
          point | 30 | -x,y,z
          point | 31 | x,-y,z
          point | 32 | -x,y,z
          point | 38 | x,-y,-z
          point | 39 | -x,y,-z
          rod   | 4  | x+1/2,-y,-z
          rod   | 6  | -x,-y,z
          rod   | 9  | x+1/2,-y,z
          rod   | 11 | x+1/2,y,-z
          rod   | 33 | x+1/4,-z,y
          layer | 5  | x+1/2,y,-z
          layer | 64 | -x,-y,-z
          """)
  void groupsLieAsTheManualSays(String kind, int number, String triplet) {
    Group group =
        switch (kind) {
          case "point" -> CrystalGroups.point(number);
          case "rod" -> CrystalGroups.rod(number);
          default -> CrystalGroups.layer(number);
        };
    assertThat(group.operations().stream().map(Triplets::format)).contains(triplet);
  }

  @Test
  void icosahedralGroupsHaveAFivefoldAxisInTheXyPlane() {
    Vec3 axis = new Vec3(1, (1 + Math.sqrt(5)) / 2, 0);
    assertThat(CrystalGroups.point(46).operations())
        .filteredOn(op -> op.apply(axis).minus(axis).length() < 1e-9)
        .hasSize(5);
  }

  @Test
  void numbersOutOfRangeAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CrystalGroups.rod(100))
        .withMessage("rod groups run from 1 to 99, not 100");
  }

  private static int identified(List<SymmetryOperation> operations) {
    return GroupIdentifier.identify(CUBE, operations).orElseThrow().group().number();
  }
}
