package org.cryio.corpus.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.cryio.corpus.bench.Shell.Timing;

/** Times whole {@code import} and {@code list} commands on generated runs, in a 512 MB heap. */
final class ArchiveBenchmark {
  private static final int GROWTH_STEPS = 5;
  private static final int REPEATS = 3;

  private final Shell shell;
  private final Table table;

  ArchiveBenchmark(Shell shell, String title) {
    this.shell = new Shell(shell.launcher(), shell.folder(), "-Xmx512m");
    table =
        new Table(title + ": within a 512 MB heap", "Task", "Seconds", "Peak resident MB", "Note");
  }

  void importing(int runs) throws IOException, InterruptedException {
    GeneratedRuns generator = new GeneratedRuns(true);
    long bytes = generate(generator, "tree", 0, runs / 10);
    Timing tenth = add("tree", "tenth", runs / 10);
    print("import " + Table.cell(runs / 10) + " runs", tenth, "");

    bytes += generate(generator, "tree", runs / 10, runs);
    Timing first = add("tree", "whole", runs);
    long stored = FileUtils.sizeOfDirectory(shell.folder().resolve("whole").toFile());
    print(
        "import " + Table.cell(runs) + " runs",
        first,
        ratio(first, tenth)
            + " the tenth's time; "
            + Table.cell(bytes / 1e6)
            + " MB stored in "
            + Table.cell(stored / 1e6)
            + " MB");
    Timing again =
        shell
            .cryio(REPEATS, List.of("import", "tree", "--archive", "whole"))
            .printing(1, runs + " unchanged");
    print("import them again", again, ratio(again, first) + " the first time");
  }

  /** Only the number of rows matters to {@code list}, so these runs are short logs. */
  void listing(int runs) throws IOException, InterruptedException {
    GeneratedRuns generator = new GeneratedRuns(false);
    int step = runs / GROWTH_STEPS;
    for (int held = 0; held < runs; held += step) {
      String tree = "from" + held;
      generate(generator, tree, held, held + step);
      print(
          "add " + Table.cell(step) + " short runs to " + Table.cell(held),
          add(tree, "large", step),
          "");
      FileUtils.deleteDirectory(shell.folder().resolve(tree).toFile());
    }
    String query =
        "list --archive large --element Ca,Ti --exit-code 0 --functional HF --since 2020 --sort energy";
    Timing list = shell.cryio(REPEATS, List.of(query.split(" ", -1)));
    long rows = list.lines().filter(line -> line.contains("CaO3Ti")).count();
    if (rows == 0) {
      throw new IllegalStateException(query + " found no run");
    }
    print(
        "filtered list over " + Table.cell(runs) + " runs", list, Table.cell((int) rows) + " rows");
  }

  private Timing add(String tree, String archive, int runs)
      throws IOException, InterruptedException {
    return shell
        .cryio(1, List.of("import", tree, "--archive", archive))
        .printing(1, runs + " added");
  }

  private long generate(GeneratedRuns generator, String tree, int from, int to) throws IOException {
    Path root = shell.folder().resolve(tree);
    long bytes = 0;
    for (int n = from; n < to; n++) {
      bytes += generator.write(root, n);
    }
    return bytes;
  }

  private static String ratio(Timing one, Timing other) {
    return Table.cell(one.seconds() / other.seconds()) + " times";
  }

  private void print(String task, Timing timing, String note) {
    table.row(task, timing.seconds(), timing.megabytes(), note);
  }
}
