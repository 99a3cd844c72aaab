package org.cryio.cli.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Starts other programs in the user's environment, and quotes words for scripts. */
public final class Shell {
  /** What a program printed, standard error apart, and its status. */
  record Reply(int status, String out, String err) {
    boolean ok() {
      return status == 0;
    }
  }

  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");
  private static final int PATIENCE_SECONDS = 120;

  private final Map<String, String> environment;

  public Shell(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Returns this shell without the variables whose names start so. */
  Shell without(String prefix) {
    Map<String, String> rest = new HashMap<>(environment);
    rest.keySet().removeIf(name -> name.startsWith(prefix));
    return new Shell(rest);
  }

  /** Returns the text as one word that a POSIX shell takes literally. */
  public static String quote(String text) {
    boolean plain = PLAIN_WORD.matcher(text).matches() && !text.matches("\\w+=.*");
    return plain ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Returns the words as a command line. */
  public static String line(List<String> words) {
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  /** Returns the executable that a path or a name on PATH stands for, or null. */
  public @Nullable Path find(String program) {
    List<Path> candidates = new ArrayList<>();
    if (program.contains("/")) {
      candidates.add(Path.of(program));
    } else {
      for (String folder :
          environment.getOrDefault("PATH", "/usr/bin:/bin").split(File.pathSeparator, -1)) {
        candidates.add(Path.of(folder, program));
      }
    }
    return candidates.stream()
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst()
        .orElse(null);
  }

  /** Returns a program's absolute path; refuses one that is not there. */
  String require(String name) {
    Path program = find(name);
    if (program == null) {
      throw RunnerCodes.CANNOT_START.refuse(name + " is not on PATH");
    }
    return program.toAbsolutePath().toString();
  }

  /** Returns a process that is ready to start. */
  ProcessBuilder process(List<String> command) {
    List<String> resolved = new ArrayList<>(command);
    resolved.set(0, require(command.get(0)));
    ProcessBuilder builder = new ProcessBuilder(resolved).redirectInput(new File("/dev/null"));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  /** Runs a short command to its end. A missing or hanging program gives a failed reply. */
  Reply ask(@Nullable Path folder, List<String> command) {
    if (find(command.get(0)) == null) {
      return new Reply(127, "", command.get(0) + " is not on PATH");
    }
    try {
      Path out = Files.createTempFile("cryio-", ".out");
      Path err = Files.createTempFile("cryio-", ".err");
      try {
        ProcessBuilder builder =
            process(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        Process process = builder.directory(folder == null ? null : folder.toFile()).start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          process.destroyForcibly();
          return new Reply(
              124, "", command.get(0) + " gave no answer in " + PATIENCE_SECONDS + " s");
        }
        return new Reply(process.exitValue(), text(out), text(err));
      } finally {
        Files.deleteIfExists(out);
        Files.deleteIfExists(err);
      }
    } catch (IOException e) {
      return new Reply(126, "", command.get(0) + ": " + TextCodes.reason(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Reply(130, "", command.get(0) + " was interrupted");
    }
  }

  /** Waits; an interrupted wait ends the command. */
  public static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw RunnerCodes.RUN_STATE.refuse("the wait was interrupted; the run goes on");
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).strip();
  }
}
