package org.cryio.corpus.fuzz;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * What Jazzer calls. It goes on past a find, so that one run shows every kind. The properties
 * {@code fuzz.target} and {@code fuzz.finds} name the target and the folder for its finds.
 */
public final class Fuzzer {
  /** An input, and the CPU time of the thread when it was started. */
  @SuppressWarnings("ArrayRecordComponent") // Attempts are never compared.
  private record Attempt(byte[] input, long nanoseconds) {}

  private static final int DAMAGED_COPIES = 7;

  /** Of CPU time, so that a busy machine makes no finds. */
  private static final long SLOW_SECONDS = 5;

  private static final Target TARGET = Target.named(System.getProperty("fuzz.target"));
  private static final Finds FINDS = new Finds(Path.of(System.getProperty("fuzz.finds")));
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static volatile Attempt current = new Attempt(new byte[0], Long.MAX_VALUE);

  private Fuzzer() {}

  /** Starts to watch the calling thread for hangs. */
  @SuppressWarnings("FutureReturnValueIgnored") // The watch lasts as long as the process.
  public static void fuzzerInitialize() {
    Thread worker = Thread.currentThread();
    Executors.newSingleThreadScheduledExecutor()
        .scheduleWithFixedDelay(() -> watch(worker), 1, 1, TimeUnit.SECONDS);
  }

  /** Tries the input, and some damaged copies that depend on nothing but it. */
  public static void fuzzerTestOneInput(byte[] input) {
    attempt(input);
    Random random = new Random(Arrays.hashCode(input));
    for (int i = 0; i < DAMAGED_COPIES; i++) {
      attempt(Damage.apply(input, random));
      if (TARGET == Target.D12 || TARGET == Target.D3) {
        byte[] longer = Keywords.insert(input, TARGET, random);
        attempt(random.nextBoolean() ? longer : Keywords.insert(longer, TARGET, random));
      }
    }
  }

  private static void attempt(byte[] input) {
    current = new Attempt(input, THREADS.getCurrentThreadCpuTime());
    try {
      TARGET.check(input);
    } catch (Throwable failure) {
      FINDS.add(input, failure);
    } finally {
      current = new Attempt(input, Long.MAX_VALUE);
    }
  }

  private static void watch(Thread worker) {
    Attempt attempt = current;
    long spent = THREADS.getThreadCpuTime(worker.getId()) - attempt.nanoseconds();
    if (spent > TimeUnit.SECONDS.toNanos(SLOW_SECONDS)) {
      Throwable hang = new TimeoutException("still at work after " + SLOW_SECONDS + " s");
      hang.setStackTrace(worker.getStackTrace());
      FINDS.add(attempt.input(), hang);
      Runtime.getRuntime().halt(1);
    }
  }
}
