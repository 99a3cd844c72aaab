package org.cryio.corpus.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.function.IntFunction;
import org.cryio.text.internal.Input;
import org.cryio.validation.Report;
import org.cryio.validation.internal.Validator;

/** Shows whether ten times the input costs ten times the time. */
final class Scaling {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int LEAST_ROUNDS = 4;

  private final long nanoseconds;
  private final Table table =
      new Table(
          "Scaling: CPU time of one thread, warmed up",
          "Task",
          "Input",
          "Milliseconds",
          "Larger input",
          "Milliseconds",
          "Times the time");

  private Scaling(boolean small) {
    nanoseconds = small ? 0 : 1_000_000_000;
  }

  static void run(boolean small) {
    Scaling scaling = new Scaling(small);
    int divisor = small ? 20 : 1;
    for (Sample sample : Sample.values()) {
      int size = sample.size / divisor;
      scaling.compare(
          "read " + sample.title, size, 10 * size, sample.unit, count -> reading(sample, count));
    }
    for (Sample sample : List.of(Sample.DECK, Sample.FORT34)) {
      int size = sample.size / divisor;
      scaling.compare(
          "validate " + sample.title,
          size,
          10 * size,
          sample.unit,
          count -> validating(sample, count));
    }
    for (String crystal : List.of("perfect", "vacancy", "displaced", "noise")) {
      scaling.compare(
          "symmetry, " + crystal,
          small ? 64 : 1000,
          small ? 512 : 10_648,
          "atoms",
          atoms -> searching(crystal, atoms));
    }
  }

  private static Runnable reading(Sample sample, int count) {
    byte[] bytes = sample.text(count).getBytes(UTF_8);
    return () -> ParserBenchmark.read(sample, bytes);
  }

  private static Runnable validating(Sample sample, int count) {
    String text = sample.text(count);
    return () -> {
      Report report = Validator.validate(Input.of(sample.title, text), sample.kind, null);
      if (!report.valid()) {
        throw new IllegalStateException(report.diagnostics().toString());
      }
    };
  }

  private static Runnable searching(String crystal, int atoms) {
    SymmetryBenchmark benchmark = new SymmetryBenchmark();
    benchmark.crystal = crystal;
    benchmark.atoms = atoms;
    benchmark.generate();
    return benchmark::search;
  }

  /** The sizes take turns, so that both meet the same compiled code; the best times count. */
  private void compare(
      String name, int size, int largerSize, String unit, IntFunction<Runnable> task) {
    Runnable smaller = task.apply(size);
    Runnable larger = task.apply(largerSize);
    double least = Double.POSITIVE_INFINITY;
    double leastOfLarger = Double.POSITIVE_INFINITY;
    long start = System.nanoTime();
    for (int round = 0; round < LEAST_ROUNDS || System.nanoTime() - start < nanoseconds; round++) {
      leastOfLarger = Math.min(leastOfLarger, milliseconds(larger));
      least = Math.min(least, milliseconds(smaller));
    }
    table.row(
        name,
        Table.cell(size) + " " + unit,
        least,
        largerSize,
        leastOfLarger,
        leastOfLarger / least);
  }

  private static double milliseconds(Runnable task) {
    long start = THREADS.getCurrentThreadCpuTime();
    task.run();
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
  }
}
