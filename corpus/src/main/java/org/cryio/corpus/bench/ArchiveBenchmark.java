package org.cryio.corpus.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/**
 * Times whole {@code import} and {@code list} commands on generated runs, each within a 512 MB
 * heap.
 *
 * <p>Arguments: the launcher (default {@code ./cryio}), the runs to import (10,000, which need 1.3
 * GB in the temporary folder) and the runs to list (100,000).
 */
public final class ArchiveBenchmark {
  private record Timing(double seconds, double cpuSeconds, String output) {}

  private static final int GROWTH_STEPS = 5;
  private static final int REPEATS = 3;

  private final String launcher;
  private final Path scratch;

  private ArchiveBenchmark(String launcher, Path scratch) {
    this.launcher = launcher;
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("cryio-bench-");
    try {
      ArchiveBenchmark benchmark =
          new ArchiveBenchmark(arguments.length > 0 ? arguments[0] : "./cryio", scratch);
      benchmark.time("cryio ", "--version");
      benchmark.importing(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10_000);
      benchmark.listing(arguments.length > 2 ? Integer.parseInt(arguments[2]) : 100_000);
    } finally {
      FileUtils.deleteDirectory(scratch.toFile());
    }
  }

  private void importing(int runs) throws IOException, InterruptedException {
    GeneratedRuns generator = new GeneratedRuns(true);
    Path tree = scratch.resolve("tree");
    generate(generator, tree, 0, runs / 10);
    Timing tenth =
        time(runs / 10 + " added", "import", tree, "--archive", scratch.resolve("tenth"));
    print("import " + runs / 10 + " runs", tenth, "");

    long bytes = generate(generator, tree, 0, runs);
    Path archive = scratch.resolve("whole");
    Timing first = time(runs + " added", "import", tree, "--archive", archive);
    long stored = FileUtils.sizeOfDirectory(archive.toFile());
    print(
        "import " + runs + " runs",
        first,
        ratio(first, tenth)
            + " a tenth's time; "
            + bytes / 1_000_000
            + " MB stored in "
            + stored / 1_000_000
            + " MB");
    Timing again = best(runs + " unchanged", "import", tree, "--archive", archive);
    print("import them again", again, ratio(again, first) + " the first time");
    FileUtils.deleteDirectory(tree.toFile());
  }

  /** Only the number of rows matters to {@code list}, so these runs are short logs. */
  private void listing(int runs) throws IOException, InterruptedException {
    GeneratedRuns generator = new GeneratedRuns(false);
    Path archive = scratch.resolve("large");
    int step = runs / GROWTH_STEPS;
    for (int held = 0; held < step * GROWTH_STEPS; held += step) {
      Path tree = scratch.resolve("from" + held);
      generate(generator, tree, held, held + step);
      print(
          "add " + step + " short runs to " + held,
          time(step + " added", "import", tree, "--archive", archive),
          "");
      FileUtils.deleteDirectory(tree.toFile());
    }
    Timing list =
        best(
            "CaO3Ti",
            "list",
            "--archive",
            archive,
            "--element",
            "Ca,Ti",
            "--exit-code",
            0,
            "--functional",
            "HF",
            "--since",
            2020,
            "--sort",
            "energy");
    print(
        "filtered list over " + step * GROWTH_STEPS + " runs",
        list,
        list.output().lines().count() - 1 + " rows");
  }

  private static long generate(GeneratedRuns generator, Path tree, int from, int to)
      throws IOException {
    long bytes = 0;
    for (int n = from; n < to; n++) {
      bytes += generator.write(tree, n);
    }
    return bytes;
  }

  private Timing best(String expected, Object... arguments)
      throws IOException, InterruptedException {
    Timing best = time(expected, arguments);
    for (int i = 1; i < REPEATS; i++) {
      Timing next = time(expected, arguments);
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  /** Runs a command that must succeed and print the expected words. */
  private Timing time(String expected, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    Path output = scratch.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().merge("CRYIO_JAVA_OPTS", "-Xmx512m", (given, heap) -> given + " " + heap);
    long start = System.nanoTime();
    Process process = builder.start();
    // The system forgets a process's CPU time when it ends.
    Duration cpu = Duration.ZERO;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().orElse(cpu);
    }
    Timing timing =
        new Timing(
            (System.nanoTime() - start) / 1e9,
            cpu.toMillis() / 1e3,
            Files.readString(output, UTF_8));
    if (process.exitValue() != 0 || !timing.output().contains(expected)) {
      throw new IllegalStateException(
          command + " did not print '" + expected + "': " + timing.output());
    }
    return timing;
  }

  private static String ratio(Timing one, Timing other) {
    return String.format(Locale.ROOT, "%.2f times", one.seconds() / other.seconds());
  }

  private static void print(String what, Timing timing, String note) {
    System.out.printf(
        Locale.ROOT,
        "%-36s %7.2f s %7.2f s CPU  %s%n",
        what,
        timing.seconds(),
        timing.cpuSeconds(),
        note);
  }
}
