package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.chart.Range;
import org.cryio.structure.Vec3;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code plot} that choose what a picture holds. */
final class PlotChoices {
  private static final int MOST_REPEATS = 100;
  private static final double LARGEST = 1e9;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--index",
      paramLabel = "N",
      description = "Which SCF, set of bands, DOS or map, from 1.")
  @Nullable Integer index;

  @Option(
      names = "--range",
      paramLabel = "LOW,HIGH",
      description = "The energies (eV) or wavenumbers (1/cm) to show.")
  @Nullable String range;

  @Option(
      names = "--labels",
      paramLabel = "G,X,...",
      description = "The corners of a band path; write U|K for a jump.")
  @Nullable String labels;

  @Option(
      names = "--names",
      paramLabel = "A,B,...",
      description = "The projections of a DOS, in order.")
  @Nullable String names;

  @Option(
      names = "--broadening",
      paramLabel = "FWHM",
      description = "The width of a spectrum's lines, in 1/cm (default: 10).")
  double broadening = PlotOptions.BROADENING;

  @Option(names = "--gaussian", description = "Broaden with Gaussians, not Lorentzians.")
  boolean gaussian;

  @Option(
      names = "--repeat",
      paramLabel = "A,B,C",
      description = "The cells to draw, such as 2,2,2.")
  @Nullable String repeat;

  @Option(
      names = "--rotate",
      paramLabel = "X,Y,Z",
      description = "Turn a structure by degrees about the picture's right, up and front axes.")
  @Nullable String rotate;

  @Option(names = "--along", paramLabel = "a|b|c", description = "Look down a cell vector.")
  @Nullable String along;

  @Option(names = "--conventional", description = "Draw a crystal's conventional cell.")
  boolean conventional;

  PlotOptions options() {
    require(index == null || index >= 1, "--index counts from 1");
    require(
        broadening >= 0.01 && broadening <= 1e4, "--broadening takes a width from 0.01 to 10000");
    require(along == null || along.matches("(?i)[abc]"), "--along takes a, b or c");
    List<Double> ends = numbers(range, "--range takes two rising numbers, such as -5,10");
    require(
        ends.isEmpty() || (ends.size() == 2 && ends.get(0) < ends.get(1)),
        "--range takes two rising numbers, such as -5,10");
    return new PlotOptions(
        index,
        ends.isEmpty() ? null : new Range(ends.get(0), ends.get(1)),
        words(labels),
        words(names),
        broadening,
        gaussian,
        repeats(),
        angles(),
        along == null ? null : "abc".indexOf(Letters.lower(along)),
        conventional);
  }

  /** One number stands for all three directions; of two, the third is 1. */
  private List<Integer> repeats() {
    String rule =
        "--repeat takes up to three whole numbers from 1 to " + MOST_REPEATS + ", such as 2,2,2";
    List<Integer> times = new ArrayList<>(words(repeat).stream().map(Fortran::integer).toList());
    require(times.size() <= 3 && times.stream().allMatch(n -> n >= 1 && n <= MOST_REPEATS), rule);
    int filler = times.size() == 1 ? times.get(0) : 1;
    while (!times.isEmpty() && times.size() < 3) {
      times.add(filler);
    }
    return times;
  }

  private Vec3 angles() {
    String rule = "--rotate takes up to three angles in degrees, such as 30,-20,0";
    List<Double> degrees = new ArrayList<>(numbers(rotate, rule));
    require(degrees.size() <= 3, rule);
    degrees.addAll(List.of(0.0, 0.0, 0.0));
    return new Vec3(degrees.get(0), degrees.get(1), degrees.get(2));
  }

  private List<Double> numbers(@Nullable String text, String rule) {
    List<Double> numbers = words(text).stream().map(Fortran::real).toList();
    require(numbers.stream().allMatch(number -> Math.abs(number) < LARGEST), rule);
    return numbers;
  }

  private static List<String> words(@Nullable String text) {
    return text == null ? List.of() : List.of(text.strip().split("\\s*,\\s*", -1));
  }

  private void require(boolean holds, String rule) {
    if (!holds) {
      throw new ParameterException(command.commandLine(), rule);
    }
  }
}
