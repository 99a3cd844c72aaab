package org.cryio.corpus.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cryio.corpus.bench.Shell.Timing;

/** Whole commands, started through the launcher as a user starts them. */
final class CommandBenchmarks {
  private static final int DISTINCT_LOGS = 60;
  private static final String FINISHED = "\"exit_code\":0";
  private static final String VALID = "\"valid\":true";

  private final Shell shell;
  private final long logBytes;
  private final int decks;
  private final int repeats;

  CommandBenchmarks(Shell shell, boolean small) {
    this.shell = shell;
    logBytes = small ? 30_000_000 : 1_000_000_000;
    decks = small ? 300 : 10_000;
    repeats = small ? 1 : 3;
  }

  void logs() throws IOException, InterruptedException {
    List<String> texts =
        IntStream.range(0, DISTINCT_LOGS)
            .mapToObj(n -> GeneratedLogs.optimisation(n, 2 + 2 * (n % 20), 1 + n * 7 % 27))
            .toList();
    List<String> files = new ArrayList<>();
    long bytes = 0;
    while (bytes < logBytes) {
      String text = texts.get(files.size() % DISTINCT_LOGS);
      files.add(write(files.size() + ".out", text));
      bytes += text.length();
    }
    Timing floor = shell.time(repeats, "md5sum", files);
    Timing parse =
        shell
            .cryio(repeats, jsonl("parse", files))
            .printing(files.size(), FINISHED, "\"mulliken_charges\"", "\"parser_warnings\":[]");
    double megabytes = bytes / 1e6;
    new Table(
            "Logs: " + Table.cell(files.size()) + " files, " + Table.cell(megabytes) + " MB",
            "Command",
            "Seconds",
            "MB/s",
            "Times md5sum",
            "Target")
        .row("`md5sum`", floor.seconds(), megabytes / floor.seconds(), "", "")
        .row(
            "`cryio parse --jsonl`",
            parse.seconds(),
            megabytes / parse.seconds(),
            parse.seconds() / floor.seconds(),
            "3 times");
  }

  void memory() throws IOException, InterruptedException {
    Path log = shell.folder().resolve("long.out");
    GeneratedLogs.writeLong(log, logBytes);
    Timing status = shell.cryio(1, jsonl("status", List.of("long.out"))).printing(1, FINISHED);
    new Table(
            "Memory: one log of " + Table.cell(Files.size(log) / 1e6) + " MB",
            "Command",
            "Seconds",
            "Peak resident MB",
            "Target")
        .row("`cryio status`", status.seconds(), status.megabytes(), "250 MB");
  }

  void start() throws IOException, InterruptedException {
    List<String> deck = List.of(write("one.d12", GeneratedDecks.ordinary(4)));
    List<String> log = List.of(write("one.out", GeneratedLogs.optimisation(0, 10, 10)));
    int times = 5 * repeats;
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double floor = shell.time(times, java, List.of("-version")).seconds();
    double validate = shell.cryio(times, jsonl("validate", deck)).printing(1, VALID).seconds();
    double status = shell.cryio(times, jsonl("status", log)).printing(1, FINISHED).seconds();
    new Table("Start-up: one file", "Command", "Milliseconds", "Times java -version", "Target")
        .row("`java -version`", 1e3 * floor, "", "")
        .row("`cryio validate`", 1e3 * validate, validate / floor, "12 times")
        .row("`cryio status`", 1e3 * status, status / floor, "");
  }

  void decks() throws IOException, InterruptedException {
    List<String> files = new ArrayList<>();
    for (int n = 0; n < decks; n++) {
      files.add(write(n + ".d12", GeneratedDecks.ordinary(n)));
    }
    Timing all = shell.cryio(repeats, jsonl("validate", files)).printing(decks, VALID, "\"n_ao\"");
    new Table("Decks: " + Table.cell(decks) + " files", "Command", "Seconds", "Decks/s", "Target")
        .row("`cryio validate --jsonl`", all.seconds(), decks / all.seconds(), "15 s for 10,000");
  }

  private String write(String name, String text) throws IOException {
    Files.writeString(shell.folder().resolve(name), text);
    return name;
  }

  private static List<String> jsonl(String command, List<String> files) {
    List<String> arguments = new ArrayList<>(List.of(command, "--jsonl"));
    arguments.addAll(files);
    return arguments;
  }
}
