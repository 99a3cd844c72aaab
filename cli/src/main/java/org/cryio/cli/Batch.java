package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.cryio.text.internal.JsonWriter;
import org.jspecify.annotations.Nullable;

/** Works on many inputs in parallel, prints in their order, and goes on past the bad ones. */
public final class Batch {
  /** What one input gave. */
  public static final class Answer {
    private final byte[] output;
    private final boolean ok;
    private final List<Diagnostic> messages;

    private Answer(byte[] output, boolean ok, List<Diagnostic> messages) {
      this.output = output;
      this.ok = ok;
      this.messages = messages;
    }

    /** Returns an answer that prints these bytes as they are. */
    public static Answer bytes(byte[] output) {
      return new Answer(output, true, List.of());
    }

    /** Returns an answer that prints this text, which brings its own line ends. */
    public static Answer text(String output) {
      return bytes(output.getBytes(UTF_8));
    }

    /** Returns an answer that prints one JSON line: {@code file}, then the value's fields. */
    public static Answer json(String file, Object value) {
      ByteArrayOutputStream line = new ByteArrayOutputStream(1 << 14);
      JsonWriter.compact(row(file, value), line);
      line.write('\n');
      return bytes(line.toByteArray());
    }

    /** Returns this answer, making the process status 1 unless {@code fine}. */
    public Answer ok(boolean fine) {
      return new Answer(output, fine, messages);
    }

    /** Returns this answer with problems to print on standard error. */
    public Answer withMessages(List<Diagnostic> problems) {
      return new Answer(output, ok, problems);
    }
  }

  /** How far the workers may run ahead of the printing, per thread. */
  private static final int BACKLOG = 16;

  /** Each thread may hold a file of the largest size, so a small heap gets few threads. */
  private static final long HEAP_PER_THREAD = 100L << 20;

  /** Asking whether the output is broken flushes it, so ask only now and then. */
  private static final int ANSWERS_PER_CHECK = 64;

  private final Console console;
  private final boolean jsonl;
  private final Function<String, Answer> work;

  private Batch(Console console, boolean jsonl, Function<String, Answer> work) {
    this.console = console;
    this.jsonl = jsonl;
    this.work = work;
  }

  /**
   * Runs {@code work} on each input, from several threads, and returns the process status. Where it
   * throws, the input gets an {@code error} row if {@code jsonl}, and else a message.
   */
  public static int run(
      Console console, List<String> inputs, boolean jsonl, Function<String, Answer> work) {
    Batch batch = new Batch(console, jsonl, work);
    boolean ok =
        inputs.size() == 1 ? batch.print(batch.answer(inputs.get(0))) : batch.inParallel(inputs);
    return ok ? CryioCommand.OK : CryioCommand.BAD_INPUT;
  }

  /** Returns {@code file}, then the value's fields. */
  public static Map<String, @Nullable Object> row(String file, Object value) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("file", file);
    row.putAll(Json.fields(value));
    row.put("file", file);
    return row;
  }

  /** Returns how many inputs may be worked on at once. */
  public static int threads() {
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
  }

  private boolean inParallel(List<String> inputs) {
    int threads = threads();
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    Deque<CompletableFuture<Answer>> pending = new ArrayDeque<>();
    Iterator<String> waiting = inputs.iterator();
    boolean ok = true;
    try (Progress progress = new Progress(console, "files", inputs.size())) {
      for (int printed = 1; printed <= inputs.size(); printed++) {
        while (waiting.hasNext() && pending.size() < BACKLOG * threads) {
          String input = waiting.next();
          pending.add(CompletableFuture.supplyAsync(() -> answer(input), workers));
        }
        Answer answer = pending.remove().join();
        progress.around(() -> print(answer));
        progress.step();
        ok &= answer.ok;
        if (printed % ANSWERS_PER_CHECK == 0 && console.out().checkError()) {
          break;
        }
      }
    } finally {
      pending.forEach(abandoned -> abandoned.cancel(false));
      workers.shutdown();
    }
    return ok;
  }

  private Answer answer(String input) {
    try {
      return work.apply(input);
    } catch (RuntimeException | VirtualMachineError e) {
      List<Diagnostic> problems =
          Failures.explain(e, console).diagnostics().stream()
              .map(problem -> problem.inFile(input))
              .toList();
      Answer refusal =
          jsonl
              ? Answer.json(input, Map.of("error", problems.get(0)))
              : Answer.text("").withMessages(problems);
      return refusal.ok(false);
    }
  }

  private boolean print(Answer answer) {
    console.out().write(answer.output, 0, answer.output.length);
    for (Diagnostic message : answer.messages) {
      console.report(message);
    }
    return answer.ok;
  }
}
