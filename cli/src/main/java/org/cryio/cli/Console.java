package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cryio.Cryio;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.Span;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.JsonWriter;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/**
 * A command's streams and environment. Commands use nothing else, so tests can run them in-process.
 */
public final class Console {
  /** The argument that stands for standard input. */
  public static final String STDIN = "-";

  /** The colours and weights in use. */
  public enum Style {
    BOLD("1"),
    DIM("2"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33"),
    CYAN("36");

    private final String escape;

    Style(String code) {
      escape = "\033[" + code + "m";
    }
  }

  private final InputStream in;
  private final WatchedOutput sink;
  private final PrintStream out;
  private final PrintStream err;
  private final Map<String, String> environment;
  private final String terminals;

  /** Makes a console whose streams are not terminals. */
  public Console(
      InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
    this(in, out, err, environment, "");
  }

  private Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      String terminals) {
    this.in = in;
    this.sink = new WatchedOutput(out);
    this.out = new PrintStream(new BufferedOutputStream(sink, 1 << 16), false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.environment = environment;
    this.terminals = "dumb".equals(environment.get("TERM")) ? "" : terminals;
  }

  /** Java 17 cannot tell which streams are terminals, so the launcher names them in a property. */
  static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        System.getProperty("cryio.terminals", ""));
  }

  /** Returns the stream for results. It is buffered: flush it before a long wait. */
  public PrintStream out() {
    return out;
  }

  /** Returns the stream for messages and progress, after flushing the results printed so far. */
  public PrintStream err() {
    out.flush();
    return err;
  }

  /** Flushes the results, and returns why they could not all be written, or null. */
  @Nullable String outputFailure() {
    out.flush();
    IOException failure = sink.failure();
    return failure == null ? null : TextCodes.reason(failure);
  }

  public InputStream in() {
    return in;
  }

  public Map<String, String> environment() {
    return environment;
  }

  /** Returns an environment variable, or null if it is unset or empty. */
  public @Nullable String variable(String name) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  public boolean outIsTerminal() {
    return terminals.contains("out");
  }

  public boolean errIsTerminal() {
    return terminals.contains("err");
  }

  /** Returns whether results may be coloured. */
  public boolean colour() {
    return outIsTerminal() && variable("NO_COLOR") == null;
  }

  /** Returns text for {@link #out()}, styled if that is a terminal that wants colour. */
  public String paint(Style style, String text) {
    return colour() ? style.escape + text + "\033[0m" : text;
  }

  /** Prints a value as one line of JSON. */
  public void printJson(Object value) {
    JsonWriter.compact(value, out);
    out.write('\n');
  }

  /** Prints a problem and its hint on {@link #err()}. */
  public void report(Diagnostic problem) {
    err().println(problem.position().isEmpty() ? "cryio: " + problem : problem.toString());
    if (!problem.hint().isEmpty()) {
      err.println("  hint: " + problem.hint());
    }
  }

  /** Opens a path or {@code -}. */
  public Input open(String argument) {
    if (!argument.equals(STDIN) && Files.isDirectory(Path.of(argument))) {
      throw new CryioException(
          TextCodes.WRONG_KIND
              .at(argument, Span.NONE, "this is a folder, and a file is needed")
              .withHint("Name a file in it, such as " + Path.of(argument, "INPUT") + "."));
    }
    return argument.equals(STDIN) ? Input.of(STDIN, in) : Input.open(Path.of(argument), argument);
  }

  /** Reads a file of any kind, a run folder or {@code -}. */
  public Document read(String argument, ReadOptions options) {
    return argument.equals(STDIN)
        ? Cryio.read(in, STDIN, options)
        : Cryio.read(Path.of(argument), options);
  }
}
