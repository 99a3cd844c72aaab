package org.cryio.cli.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.cryio.cli.report.chart.Axis.Tick;
import org.cryio.cli.report.scene.Point;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Box BOX = new Box(0, 0, 10, 10);

  @Property(seed = "1", tries = 200)
  void eachLabelStatesItsTicksValue(
      @ForAll @DoubleRange(min = -1000, max = 1000) double low,
      @ForAll @DoubleRange(min = 1, max = 10) double width,
      @ForAll @IntRange(min = -4, max = 4) int power) {
    Range range = new Range(low, low + width * Math.pow(10, power));
    List<Tick> labelled = Axis.linear("x", range).ticks(8).stream().filter(Tick::major).toList();

    assertThat(labelled).hasSizeBetween(3, 9);
    for (Tick tick : labelled) {
      assertThat(Math.abs(Double.parseDouble(tick.label().replace('−', '-')) - tick.value()))
          .isLessThan(1e-6 * range.width());
    }
  }

  @Property(seed = "2", tries = 100)
  void nothingIsDrawnOutsideItsBox(@ForAll long seed) {
    Random random = new Random(seed);
    List<Point> line =
        Stream.generate(() -> new Point(random.nextGaussian() * 10, random.nextGaussian() * 10))
            .limit(20)
            .toList();
    Box slightlyLarger = new Box(-0.01, -0.01, 10.01, 10.01);

    assertThat(BOX.clip(line))
        .allSatisfy(piece -> assertThat(piece).allMatch(slightlyLarger::contains));
    assertThat(BOX.press(line)).allMatch(slightlyLarger::contains);
  }

  @Test
  void aMissingValueBreaksALineAndANarrowPeakSurvivesThinning() {
    List<Point> line =
        List.of(
            new Point(1, 9),
            new Point(2, 9),
            new Point(3, 9),
            new Point(3.001, 1),
            new Point(3.002, 9),
            new Point(4, Double.NaN),
            new Point(5, 9),
            new Point(6, 9));

    assertThat(BOX.clip(line)).hasSize(2);
    assertThat(BOX.clip(line).get(0)).hasSize(4).anyMatch(point -> point.y() == 1);
  }
}
