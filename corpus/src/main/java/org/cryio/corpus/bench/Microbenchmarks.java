package org.cryio.corpus.bench;

import java.util.Collection;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and tabulates their results. */
final class Microbenchmarks {
  private Microbenchmarks() {}

  static void parsers(boolean small) throws RunnerException {
    Table table =
        new Table(
            "Parsers: one thread, warmed up (JMH)",
            "Format",
            "Input",
            "kB",
            "Milliseconds",
            "MB/s");
    for (RunResult result : run(options(ParserBenchmark.class, small))) {
      Sample sample = Sample.valueOf(result.getParams().getParam("sample"));
      double kilobytes = sample.text(sample.size).length() / 1e3;
      double milliseconds = result.getPrimaryResult().getScore();
      table.row(
          sample.title,
          Table.cell(sample.size) + " " + sample.unit,
          kilobytes,
          milliseconds,
          kilobytes / milliseconds);
    }
  }

  static void symmetry(boolean small) throws RunnerException {
    Table table =
        new Table(
            "Symmetry search: one thread, warmed up (JMH)", "Rock salt", "Atoms", "Milliseconds");
    ChainedOptionsBuilder options = options(SymmetryBenchmark.class, small);
    for (RunResult result : run(small ? options.param("atoms", "216") : options)) {
      table.row(
          result.getParams().getParam("crystal"),
          Integer.valueOf(result.getParams().getParam("atoms")),
          result.getPrimaryResult().getScore());
    }
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, boolean small) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    return small
        ? options
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(1)
            .measurementTime(TimeValue.milliseconds(200))
        : options;
  }

  private static Collection<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).run();
  }
}
