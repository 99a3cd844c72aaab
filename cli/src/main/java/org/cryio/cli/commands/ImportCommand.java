package org.cryio.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.ImportTally;
import org.cryio.cli.archive.Importer;
import org.cryio.cli.archive.Importer.Settings;
import org.cryio.cli.archive.Shard;
import org.cryio.cli.runner.Allocation;
import org.cryio.cli.runner.ShardedImport;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    aliases = "immigrate",
    header = "Find old runs in folders, at any depth, and add them to the archive.",
    description = {
      "Each log is a run, whatever its name. Its deck, geometry and other files are paired with it",
      "by evidence. The sources are only read. Importing again adds and updates only what changed."
    },
    footer = {
      "  cryio import --dry-run ~/old-runs",
      "  cryio import ~/old-runs /data/thesis",
      "  cryio import --shard 2/8 --archive shard-2 /data",
      "  cryio import --slurm 16 --walltime 2:00:00 /data"
    })
final class ImportCommand extends CryioCommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders, or single logs.")
  List<String> paths;

  @Option(names = "--dry-run", description = "Say what would happen, and store nothing.")
  boolean dryRun;

  @Option(names = "--copy-large", description = "Copy binary files over 1 MiB too, such as fort.9.")
  boolean copyLarge;

  @Option(names = "--rescan", description = "Read even the folders whose files look unchanged.")
  boolean rescan;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only part I of N of the folders; `archive merge` joins the parts.")
  @Nullable String shard;

  @Option(
      names = {"-D", "--description"},
      paramLabel = "TEXT",
      description = "Describe the added runs so.")
  String description = "";

  @Option(
      names = {"-v", "--verbose"},
      description = "Name each run and each skipped file.")
  boolean verbose;

  @Option(names = "--jsonl", description = "Print one JSON summary per PATH.")
  boolean jsonl;

  @Option(
      names = "--slurm",
      paramLabel = "N",
      description = "Import N shards as a Slurm job array, wait, and merge them.")
  @Nullable Integer slurm;

  @Mixin AllocationOptions resources;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    Shard part = shard == null ? Shard.ALL : Shard.parse(shard);
    if (part == null) {
      throw usage("--shard takes I/N with I from 1 to N, such as 2/8, not '" + shard + "'");
    } else if (paths.contains(Console.STDIN)) {
      throw usage("a run is imported from its folder, not from standard input");
    }
    Map<String, Diagnostic> missing = new HashMap<>();
    List<Path> roots = roots(missing);
    if (slurm != null) {
      missing.values().forEach(console::report);
      return Math.max(missing.isEmpty() ? OK : BAD_INPUT, onSlurm(console, slurm, roots));
    } else if (!resources.allocation().equals(Allocation.NONE)) {
      throw usage("the options for Slurm need --slurm N");
    }
    if (!jsonl) {
      paths.stream().filter(missing::containsKey).map(missing::get).forEach(console::report);
    }
    List<ImportTally> tallies = List.of();
    if (!roots.isEmpty()) {
      try (Archive archive = dryRun ? Archive.open(where.folder(console)) : where.create(console)) {
        Settings settings = new Settings(part, dryRun, copyLarge, rescan, verbose, description);
        tallies = new Importer(archive, settings, console).run(roots);
      }
    }
    ImportTally total = ImportTally.sum(tallies);
    if (jsonl) {
      Iterator<ImportTally> next = tallies.iterator();
      for (String path : paths) {
        Diagnostic problem = missing.get(path);
        console.printJson(
            Batch.row(path, problem != null ? Map.of("error", problem) : next.next()));
      }
    } else if (!roots.isEmpty()) {
      console.out().print(total.text(dryRun));
    }
    return missing.isEmpty() && total.allReadable() ? OK : BAD_INPUT;
  }

  private int onSlurm(Console console, int shards, List<Path> roots) {
    if (shards < 1 || shards > ShardedImport.MOST_SHARDS || shard != null || dryRun) {
      throw usage(
          "--slurm takes 1 to "
              + ShardedImport.MOST_SHARDS
              + " shards, and goes with neither --shard nor --dry-run");
    } else if (roots.isEmpty()) {
      return BAD_INPUT;
    }
    List<String> arguments = new ArrayList<>(copyLarge ? List.of("--copy-large") : List.of());
    arguments.add("--description=" + description);
    roots.forEach(root -> arguments.add(root.toAbsolutePath().toString()));
    try (Archive archive = where.create(console)) {
      ShardedImport.Result result =
          new ShardedImport(archive, console).run(shards, arguments, resources.allocation());
      result.problems().forEach(console::report);
      console.out().println(jsonl ? Json.compact(result) : result.text());
      return result.problems().isEmpty() ? OK : BAD_INPUT;
    }
  }

  private List<Path> roots(Map<String, Diagnostic> missing) {
    List<Path> roots = new ArrayList<>();
    for (String path : paths) {
      try {
        Files.readAttributes(Path.of(path), BasicFileAttributes.class);
        roots.add(Path.of(path));
      } catch (IOException e) {
        missing.put(path, TextCodes.cannotRead(path, e).diagnostic());
      }
    }
    return roots;
  }
}
