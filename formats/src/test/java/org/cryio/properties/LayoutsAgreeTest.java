package org.cryio.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.properties.Written.curves;
import static org.cryio.properties.Written.format;
import static org.cryio.properties.Written.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cryio.text.CryioException;

/** One run's fort.25 and .DAT file give the same curves. */
class LayoutsAgreeTest {
  private static final double FERMI = -0.21;

  private record Pair(String fort25, String dat) {}

  @Property(seed = "25", tries = 60)
  void bandsAgree(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2) int spins,
      @ForAll @IntRange(min = 1, max = 5) int segments) {
    Pair pair = bands(new Random(seed), spins, segments);
    BandStructure one = curves(pair.fort25).bands().get(0);
    BandStructure other = curves(pair.dat).bands().get(0);

    assertThat(one.spins()).hasSize(spins).hasSameSizeAs(other.spins());
    assertThat(one.fermiEnergy()).isEqualTo(other.fermiEnergy());
    assertClose(one.distances(), other.distances());
    assertThat(one.path().stream().map(s -> List.of(s.lastPoint(), s.jump())).toList())
        .isEqualTo(other.path().stream().map(s -> List.of(s.lastPoint(), s.jump())).toList());
    for (int spin = 0; spin < spins; spin++) {
      for (int band = 0; band < other.bandCount(); band++) {
        assertClose(
            one.spins().get(spin).bands().get(band), other.spins().get(spin).bands().get(band));
      }
    }
  }

  @Property(seed = "26", tries = 40)
  void densitiesAgree(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2) int spins,
      @ForAll @IntRange(max = 4) int projections) {
    Random random = new Random(seed);
    StringBuilder fort25 = new StringBuilder();
    StringBuilder dat =
        new StringBuilder(format("# NEPTS     7 NPROJ %5d NSPIN %5d\n", projections + 1, spins));
    for (int spin = 0; spin < spins; spin++) {
      List<List<Double>> curves = new ArrayList<>();
      for (int curve = 0; curve <= projections; curve++) {
        double factor = (spin == 0 ? 1 : -1) * (curve == projections ? 9 : 1);
        curves.add(random.doubles(7, 0.5, 1).map(value -> value * factor).boxed().toList());
        fort25.append(
            Written.densityBlock(
                spins == 1 ? "0DOSS" : "3DOSS", curve + 1, FERMI, curves.get(curve)));
      }
      for (int i = 0; i < 7; i++) {
        List<Double> values = new ArrayList<>(List.of(-0.5 + 0.01 * i - FERMI));
        for (List<Double> curve : curves) {
          values.add(curve.get(i));
        }
        dat.append(row(values));
      }
      dat.append(format("# EFERMI (HARTREE) %10.5f\n&\n", FERMI));
    }
    DensityOfStates one = curves(fort25.toString()).densities().get(0);
    DensityOfStates other = curves(dat.toString()).densities().get(0);

    assertClose(one.energies(), other.energies());
    for (int spin = 0; spin < spins; spin++) {
      assertThat(one.spins().get(spin).total()).allMatch(value -> value > 0);
      assertClose(one.spins().get(spin).total(), other.spins().get(spin).total());
      for (int curve = 0; curve < projections; curve++) {
        assertClose(
            one.spins().get(spin).projections().get(curve),
            other.spins().get(spin).projections().get(curve));
      }
    }
  }

  @Property(seed = "27", tries = 150)
  void aCutTableIsRefusedOrGivesTheSameNumbers(@ForAll long seed) {
    Random random = new Random(seed);
    String whole = bands(random, 2, 2).dat;
    String cut = whole.substring(0, whole.length() - 1 - random.nextInt(80));
    try {
      BandStructure bands = curves(cut).bands().get(0);
      assertThat(bands.spins()).isEqualTo(curves(whole).bands().get(0).spins());
      assertThat(bands.fermiEnergy()).isEqualTo(curves(whole).bands().get(0).fermiEnergy());
    } catch (CryioException refusal) {
      assertThat(refusal.diagnostic().code()).startsWith("properties-");
    }
  }

  private static Pair bands(Random random, int spins, int segments) {
    int bands = 1 + random.nextInt(8);
    long pathSeed = random.nextLong();
    StringBuilder fort25 = new StringBuilder();
    StringBuilder rows = new StringBuilder();
    StringBuilder panels = new StringBuilder("#      1   A\n");
    int points = 0;
    for (int spin = 0; spin < spins; spin++) {
      Random path = new Random(pathSeed);
      rows.append("@ YAXIS LABEL \"E-EFERMI (HARTREE)\"\n@ XAXIS TICK     0,     0.00000\n");
      double reached = 0;
      for (int segment = 0; segment < segments; segment++) {
        boolean jump = segment > 0 && path.nextInt(3) == 0;
        int skipped = segment == 0 || jump ? 0 : 1;
        int count = 2 + path.nextInt(6);
        double step = 0.02 + 0.001 * path.nextInt(10);
        List<Double> values = random.doubles((long) bands * count, -1, 1).boxed().toList();
        String ends = format("%5d%5d    0%5d    0    0", segment, jump ? 1 : 0, segment + 1);
        fort25.append(Written.bandBlock(spins - 1, bands, step, FERMI, ends, values));
        for (int k = 0; k < count; k++) {
          List<Double> line = new ArrayList<>(List.of(reached + (k + skipped) * step));
          values.subList(k * bands, (k + 1) * bands).forEach(value -> line.add(value - FERMI));
          rows.append(row(line));
        }
        reached += (count - 1 + skipped) * step;
        rows.append(format("@ XAXIS TICK %5d, %11.5f\n", segment + 1, reached));
        points += spin == 0 ? count : 0;
        panels.append(spin == 0 ? format("# %6d   A\n", points) : "");
      }
      rows.append(format("# EFERMI (HARTREE) %10.5f\n", FERMI));
    }
    return new Pair(
        fort25.toString(),
        format("# NKPT %5d NBND %5d NSPIN %5d\n", points, bands, spins) + panels + rows);
  }

  private static void assertClose(List<Double> one, List<Double> other) {
    assertThat(one).hasSameSizeAs(other);
    for (int i = 0; i < one.size(); i++) {
      assertThat(one.get(i)).isCloseTo(other.get(i), within(2e-3));
    }
  }
}
