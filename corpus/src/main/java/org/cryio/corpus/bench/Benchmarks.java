package org.cryio.corpus.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code corpus/benchmark} runs. The property {@code bench.launcher} names {@code cryio}. */
@Command(
    name = "corpus/benchmark",
    description = "Runs benchmarks on generated input, and prints Markdown tables.")
public final class Benchmarks implements Callable<Integer> {
  private enum Name {
    LOGS,
    MEMORY,
    START,
    DECKS,
    ARCHIVE,
    LIST,
    PARSERS,
    SYMMETRY,
    SCALING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      paramLabel = "NAME",
      description = "Any of ${COMPLETION-CANDIDATES}; by default all but list.")
  private List<Name> names = List.copyOf(EnumSet.complementOf(EnumSet.of(Name.LIST)));

  @Option(names = "--small", description = "Use little input and few repeats, to try it out.")
  boolean small;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    Path scratch = Files.createTempDirectory("cryio-bench-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
    Shell shell = new Shell(System.getProperty("bench.launcher"), scratch, "");
    CommandBenchmarks commands = new CommandBenchmarks(shell, small);
    // The first use builds cryio and its class-data archive.
    System.out.println(
        shell.cryio(1, List.of("--version")).lines().findFirst().orElseThrow() + machine());
    for (Name name : names) {
      switch (name) {
        case LOGS -> commands.logs();
        case MEMORY -> commands.memory();
        case START -> commands.start();
        case DECKS -> commands.decks();
        case ARCHIVE -> new ArchiveBenchmark(shell, "Archive").importing(small ? 200 : 10_000);
        case LIST -> new ArchiveBenchmark(shell, "A large archive").listing(small ? 500 : 100_000);
        case PARSERS -> Microbenchmarks.parsers(small);
        case SYMMETRY -> Microbenchmarks.symmetry(small);
        case SCALING -> Scaling.run(small);
      }
      FileUtils.cleanDirectory(scratch.toFile());
    }
    return 0;
  }

  /** After an interrupt, a command may still be writing into the folder. */
  private static void cleanUp(Path scratch) {
    for (ProcessHandle command : ProcessHandle.current().children().toList()) {
      command.destroy();
      command.onExit().join();
    }
    FileUtils.deleteQuietly(scratch.toFile());
  }

  private String machine() throws IOException {
    Path processors = Path.of("/proc/cpuinfo");
    String model =
        (Files.exists(processors) ? Files.readAllLines(processors) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return " on "
        + Runtime.getRuntime().availableProcessors()
        + " cores of "
        + model
        + ", "
        + System.getProperty("os.name")
        + ", Java "
        + System.getProperty("java.version")
        + (small ? ". The input is small, so these figures say little." : ".");
  }
}
