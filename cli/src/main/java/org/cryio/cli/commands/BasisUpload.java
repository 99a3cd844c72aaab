package org.cryio.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cryio.basis.BasisFile;
import org.cryio.basis.BasisSet;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Families.Rules;
import org.cryio.cli.archive.Families.Upload;
import org.cryio.cli.archive.Words;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.Span;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "upload",
    header = "Add basis sets to a family, making it if it is new.",
    description =
        "Sets with equal md5 are stored once. If any file is at fault, nothing is stored.",
    footer = {
      "  cryio basis upload --path sets/pob --ext .txt --name pob-tzvp -D \"pob-TZVP rev2\"",
      "  cryio basis upload --path Ni.basis --name pob-tzvp --replace"
    })
final class BasisUpload extends CryioCommand {
  @Option(
      names = "--path",
      paramLabel = "PATH",
      required = true,
      description = "A folder of basis files, one file, or -.")
  String path;

  @Option(
      names = "--ext",
      paramLabel = "ENDING",
      description =
          "Take the folder's files that end so (default: ${DEFAULT-VALUE}); '' takes all.")
  String ending = ".basis";

  @Option(names = "--name", paramLabel = "NAME", required = true, description = "The family.")
  String name;

  @Option(
      names = {"-D", "--description"},
      paramLabel = "TEXT",
      description = "Describe the family so.")
  @Nullable String description;

  @Option(
      names = "--stop-if-existing",
      description = "Store nothing if any set is in the archive already.")
  boolean stopIfExisting;

  @Option(
      names = "--replace",
      description = "Let a set take the place of the family's own for its element.")
  boolean replace;

  @Option(names = "--dry-run", description = "Say what would happen, and store nothing.")
  boolean dryRun;

  @Option(names = "--jsonl", description = "Print the counts as one JSON object.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    if (name.isBlank()) {
      throw usage("--name cannot be empty");
    }
    List<BasisSet> sets = read(console);
    Upload upload;
    try (Archive archive = dryRun ? where.open(console) : where.create(console)) {
      upload =
          archive
              .families()
              .upload(name, description, sets, new Rules(stopIfExisting, replace, dryRun));
    }
    if (jsonl) {
      console.printJson(Batch.row(path, upload));
      return OK;
    }
    String replaced =
        upload.replaced() == 0 ? "" : ", " + upload.replaced() + " in place of another";
    String end =
        dryRun ? "This was a dry run: nothing was stored." : "Stored in the family '" + name + "'.";
    console
        .out()
        .println(
            TextTable.printable(
                "Found "
                    + Words.count(upload.found(), "basis set")
                    + ", "
                    + upload.added()
                    + " new"
                    + replaced
                    + ". "
                    + end));
    return OK;
  }

  private List<BasisSet> read(Console console) {
    List<BasisSet> sets = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    for (String file : Files.isDirectory(Path.of(path)) ? files() : List.of(path)) {
      try {
        Document document = console.read(file, ReadOptions.DEFAULTS);
        if (!(document instanceof BasisFile basis)) {
          throw TextCodes.WRONG_KIND.refuse(
              file, 0, "this is a " + document.kind().description() + ", not a basis file");
        }
        basis.warnings().forEach(console::report);
        sets.addAll(basis.basisSets());
      } catch (CryioException e) {
        errors.addAll(e.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new CryioException(errors);
    }
    return sets;
  }

  private List<String> files() {
    try (Stream<Path> all = Files.list(Path.of(path))) {
      List<String> files = all.filter(this::isWanted).map(Path::toString).sorted().toList();
      if (files.isEmpty()) {
        throw new CryioException(
            TextCodes.CANNOT_READ
                .at(path, Span.NONE, "no file in this folder ends in '" + ending + "'")
                .withHint("Give the files' ending with --ext, or --ext '' to take them all."));
      }
      return files;
    } catch (IOException e) {
      throw TextCodes.cannotRead(path, e);
    }
  }

  private boolean isWanted(Path file) {
    String whole = Letters.lower(String.valueOf(file.getFileName()));
    String wanted = Letters.lower(ending);
    boolean fits =
        whole.endsWith(wanted) || whole.replaceFirst("\\.(gz|bz2|xz)$", "").endsWith(wanted);
    return fits && !whole.startsWith(".") && !Files.isDirectory(file);
  }
}
