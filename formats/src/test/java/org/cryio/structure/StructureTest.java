package org.cryio.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class StructureTest {
  @Property(seed = "1", tries = 100)
  void bothFramesKeepTheCell(
      @ForAll @DoubleRange(min = 65, max = 115) double alpha,
      @ForAll @DoubleRange(min = 65, max = 115) double beta,
      @ForAll @DoubleRange(min = 65, max = 115) double gamma) {
    CellParameters cell = new CellParameters(3, 4, 5, alpha, beta, gamma);
    for (Mat3 lattice : List.of(cell.lattice(), cell.crystalLattice())) {
      CellParameters measured = CellParameters.of(lattice);
      assertThat(
              new double[] {
                measured.a(),
                measured.b(),
                measured.c(),
                measured.alpha(),
                measured.beta(),
                measured.gamma()
              })
          .containsExactly(new double[] {3, 4, 5, alpha, beta, gamma}, within(1e-9));
      assertThat(lattice.times(lattice.inverse()).distance(Mat3.IDENTITY)).isLessThan(1e-12);
      assertThat(lattice.determinant()).isPositive();
    }
    assertThat(cell.crystalLattice().b()).isEqualTo(new Vec3(0, 4, 0));
  }

  @Test
  void anglesThatDoNotCloseAreImpossible() {
    assertThat(new CellParameters(3, 3, 3, 30, 40, 100).isPossible()).isFalse();
    assertThat(new CellParameters(3, 3, 3, 90, 90, 120).isPossible()).isTrue();
  }

  @Test
  void theFormulaIsInHillOrderWithoutGhosts() {
    assertThat(formula(8, 228, 8, 28, 0)).isEqualTo("Ni2O2");
    assertThat(formula(35, 1, 6, 1, 1)).isEqualTo("CH3Br");
    assertThat(formula(1, 35)).isEqualTo("BrH");
  }

  private static String formula(int... numbers) {
    List<Atom> atoms =
        Arrays.stream(numbers).mapToObj(n -> Atom.ofConventional(n, Vec3.ZERO)).toList();
    return new Structure(Mat3.IDENTITY, Periodicity.CRYSTAL, atoms).formula();
  }
}
