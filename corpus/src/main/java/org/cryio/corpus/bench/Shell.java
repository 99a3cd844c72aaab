package org.cryio.corpus.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times whole commands, each of which must succeed.
 *
 * @param launcher the {@code cryio} script
 * @param folder where commands run and input is generated
 * @param javaOptions what is added to {@code CRYIO_JAVA_OPTS}
 */
record Shell(String launcher, Path folder, String javaOptions) {
  /**
   * The fastest of some runs of a command.
   *
   * @param seconds by the clock
   * @param megabytes the peak of resident memory over all the runs; NaN without Linux's /proc
   * @param output a file of what it printed, until the next command
   */
  record Timing(double seconds, double megabytes, Path output) {
    Stream<String> lines() throws IOException {
      return Files.readAllLines(output).stream();
    }

    /** Makes sure that the work was done: so many lines must hold all these words. */
    Timing printing(long count, String... words) throws IOException {
      try (Stream<String> lines = Files.lines(output)) {
        long found = lines.filter(line -> Stream.of(words).allMatch(line::contains)).count();
        if (found != count) {
          throw new IllegalStateException(
              found + " lines hold " + List.of(words) + ", not " + count);
        }
      }
      return this;
    }
  }

  private static final int POLL_MILLISECONDS = 50;

  Timing cryio(int repeats, List<String> arguments) throws IOException, InterruptedException {
    return time(repeats, launcher, arguments);
  }

  Timing time(int repeats, String program, List<String> arguments)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(program), arguments.stream()).toList())
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().merge("CRYIO_JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
    double seconds = Double.POSITIVE_INFINITY;
    long kilobytes = 0;
    for (int i = 0; i < repeats; i++) {
      Files.deleteIfExists(output);
      long start = System.nanoTime();
      Process process = builder.start();
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        kilobytes = Math.max(kilobytes, peakKilobytes(process));
      }
      seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
      if (process.exitValue() != 0) {
        throw new IllegalStateException(
            program + " " + arguments.get(0) + " failed: " + Files.readString(errors));
      }
    }
    return new Timing(seconds, kilobytes == 0 ? Double.NaN : kilobytes / 1024.0, output);
  }

  /** The launcher replaces itself by the JVM, so this is the JVM's high-water mark. */
  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
