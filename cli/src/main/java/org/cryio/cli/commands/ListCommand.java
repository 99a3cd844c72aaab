package org.cryio.cli.commands;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.RunQuery;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunTable;
import org.cryio.cli.report.ArchivePage;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    header = "List and search the runs in the archive.",
    description = "A run must fit every filter that is given.",
    footer = {
      "  cryio list --element Ni --element O --exit-code 0 --sort energy",
      "  cryio list --failed --since 2019-06 --folder ~/old-runs/thesis",
      "  cryio list --formula TiO2 --functional PBE0 --csv > titania.csv"
    })
final class ListCommand extends CryioCommand {
  @Mixin RunFilters filters;

  @Option(
      names = "--sort",
      paramLabel = "KEY",
      defaultValue = "id",
      description =
          "Sort by id (the default), date, energy, formula, exit_code, functional, run_type,"
              + " label, title, state, source, ctime or mtime.")
  String sort;

  @Option(names = "--reverse", description = "Sort from the greatest down.")
  boolean reverse;

  @Option(names = "--limit", paramLabel = "N", description = "Print at most N runs.")
  @Nullable Long limit;

  @Option(names = "--jsonl", description = "Print one JSON object per run.")
  boolean jsonl;

  @Option(names = "--csv", description = "Print CSV.")
  boolean csv;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with a sortable, filterable table.")
  @Nullable Path html;

  @Option(names = "--count", description = "Print only the number of runs that fit.")
  boolean count;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    if (Collections.frequency(List.of(jsonl, csv, count, html != null), true) > 1) {
      throw usage("choose one of --jsonl, --csv, --html and --count");
    }
    RunQuery query = ordered(filters.query(this::usage));
    List<RunRow> runs;
    try (Archive archive = where.open(console)) {
      filters.narrow(query, archive);
      if (count) {
        console.out().println(query.count(archive));
        return OK;
      }
      runs = query.rows(archive);
      if (!archive.exists()) {
        console
            .err()
            .println("There is no archive in " + archive.folder() + "; `cryio import` makes one.");
      } else if (runs.isEmpty() && !jsonl && !csv) {
        console.err().println("No runs found.");
      }
    }
    if (html != null) {
      Output.write(console, html, ArchivePage.html(runs));
    } else if (jsonl) {
      runs.forEach(console::printJson);
    } else if (csv) {
      RunTable.csv(runs, console.out());
    } else {
      console.out().print(RunTable.text(runs));
    }
    return OK;
  }

  private RunQuery ordered(RunQuery query) {
    String key = Letters.lower(sort).replace('-', '_');
    boolean minus = key.startsWith("_");
    key = minus ? key.substring(1) : key;
    if (!RunQuery.SORT_KEYS.contains(key)) {
      throw usage(
          "cannot sort by '" + sort + "'; the keys are " + String.join(", ", RunQuery.SORT_KEYS));
    } else if (limit != null && limit < 0) {
      throw usage("--limit cannot be negative");
    }
    return query.sortedBy(key, reverse != minus).limit(limit == null ? -1 : limit);
  }
}
