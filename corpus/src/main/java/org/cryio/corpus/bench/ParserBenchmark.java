package org.cryio.corpus.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.concurrent.TimeUnit;
import org.cryio.Cryio;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each parser through the front door: bytes in memory are recognised, decoded and read. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ParserBenchmark {
  @Param public Sample sample;

  private byte[] bytes;

  /** Generates the file. */
  @Setup
  public void generate() {
    bytes = sample.text(sample.size).getBytes(UTF_8);
  }

  /** Reads the file. */
  @Benchmark
  public Document read() {
    return read(sample, bytes);
  }

  static Document read(Sample sample, byte[] bytes) {
    Document document =
        Cryio.read(new ByteArrayInputStream(bytes), sample.title, ReadOptions.DEFAULTS);
    if (document.kind() != sample.kind) {
      throw new IllegalStateException(sample.title + " was read as " + document.kind());
    }
    return document;
  }
}
