package org.cryio.cli.report.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.junit.jupiter.api.Test;

class SpecialPointsTest {
  private static final Mat3 FCC = Mat3.of(0, 2, 2, 2, 0, 2, 2, 2, 0);
  private static final Mat3 BCC = Mat3.of(-2, 2, 2, 2, -2, 2, 2, 2, -2);
  private static final Mat3 HEXAGONAL = new CellParameters(3, 3, 5, 90, 90, 120).crystalLattice();

  private record Case(Mat3 lattice, Vec3 k, String name) {}

  private static final List<Case> CASES =
      List.of(
          new Case(FCC, new Vec3(0.5, 0, 0.5), "X"),
          new Case(FCC, new Vec3(0.5, 0.5, 0.5), "L"),
          new Case(FCC, new Vec3(0.5, 0.25, 0.75), "W"),
          new Case(FCC, new Vec3(0.375, 0.375, 0.75), "K"),
          new Case(FCC, new Vec3(0.625, 0.25, 0.625), "U"),
          new Case(FCC, new Vec3(0.25, 0, 0.25), ""),
          new Case(BCC, new Vec3(0.5, -0.5, 0.5), "H"),
          new Case(BCC, new Vec3(0, 0, 0.5), "N"),
          new Case(BCC, new Vec3(0.25, 0.25, 0.25), "P"),
          new Case(Mat3.diagonal(4, 4, 4), new Vec3(0.5, 0.5, 0.5), "R"),
          new Case(Mat3.diagonal(4, 4, 8), new Vec3(0.5, 0.5, 0.5), "A"),
          new Case(Mat3.diagonal(4, 4, 2), new Vec3(0, 0, 0.5), "Z"),
          new Case(Mat3.diagonal(4, 4, 6), new Vec3(0, 0.5, 0.5), "R"),
          new Case(Mat3.diagonal(3, 4, 5), new Vec3(0.5, 0, 0), ""),
          new Case(HEXAGONAL, new Vec3(0.5, 0, 0), "M"),
          new Case(HEXAGONAL, new Vec3(1.0 / 3, 1.0 / 3, 0.5), "H"),
          new Case(HEXAGONAL, new Vec3(1.0 / 3, -1.0 / 3, 0), ""),
          new Case(Mat3.of(-2, 2, 3, 2, -2, 3, 2, 2, -3), new Vec3(0, 0, 0.5), ""));

  @Property(seed = "8", tries = 12)
  void theLetterDoesNotDependOnTheChoiceOfCell(
      @ForAll @IntRange(min = -2, max = 2) int m, @ForAll @IntRange(min = -2, max = 2) int n) {
    Mat3 change = Mat3.of(0, 1, m, 0, 0, 1, 1, n, 0);
    for (Case known : CASES) {
      Structure cell = new Structure(change.times(known.lattice), Periodicity.CRYSTAL, List.of());
      assertThat(SpecialPoints.name(change.times(known.k), cell))
          .as("%s", known)
          .isEqualTo(known.name);
    }
  }

  @Test
  void namesThePointsOfSheetsAndChains() {
    Structure sheet =
        new Structure(
            new CellParameters(2.5, 2.5, 500, 90, 90, 60).lattice(), Periodicity.of(2), List.of());
    assertThat(SpecialPoints.name(new Vec3(2.0 / 3, 1.0 / 3, 0), sheet)).isEqualTo("K");
    assertThat(SpecialPoints.name(new Vec3(1.0 / 3, 1.0 / 3, 0), sheet)).isEmpty();
    assertThat(
            SpecialPoints.name(
                new Vec3(0.5, 0, 0),
                new Structure(Mat3.diagonal(2, 500, 500), Periodicity.of(1), List.of())))
        .isEqualTo("X");
  }
}
