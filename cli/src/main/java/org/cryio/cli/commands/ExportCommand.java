package org.cryio.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveCodes;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.RunFiles;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.Words;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.TextCodes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    header = "Write a run's original files, byte for byte.",
    description = {
      "With several IDs, each run gets a sub-folder named by its id.",
      "A large binary file that was only recorded is copied from its original, if that is unchanged."
    },
    footer = "  cryio export 17 --out-dir rerun")
final class ExportCommand extends CryioCommand {
  /** The files of a run that are in the folder now, and why any other is not. */
  public record Exported(long id, List<Path> outputs, List<Diagnostic> errors) {}

  @Parameters(paramLabel = "ID", arity = "1..*", description = "A run's id or uuid.")
  List<String> ids;

  @Option(
      names = {"-o", "--out-dir"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to.")
  Path folder;

  @Option(names = "--force", description = "Overwrite files that have other content.")
  boolean force;

  @Option(names = "--jsonl", description = "Print one JSON object per ID: its files, and errors.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    try (Archive archive = where.open(console)) {
      return Batch.run(console, ids, jsonl, id -> export(archive, id));
    }
  }

  /** One run at a time, as the archive has one connection. */
  private synchronized Answer export(Archive archive, String id) {
    RunRow run = archive.runs().get(id);
    Path into = ids.size() > 1 ? folder.resolve(Long.toString(run.id())) : folder;
    List<ArchivedFile> files = archive.files().of(run);
    if (files.isEmpty()) {
      throw ArchiveCodes.NOT_IN_RUN.refuse("run " + run.id() + " has no files");
    }
    for (ArchivedFile file : files) {
      Path target = RunFiles.target(into, file);
      if (!force && Files.exists(target) && !file.isAt(target)) {
        throw new CryioException(
            TextCodes.CANNOT_WRITE
                .at(target.toString(), Span.NONE, "a different file is there; nothing was written")
                .withHint("Choose another folder, or overwrite it with --force."));
      }
    }
    List<Path> written = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    for (ArchivedFile file : files) {
      try {
        Path target = RunFiles.target(into, file);
        if (!file.isAt(target)) {
          archive.files().write(file, target);
        }
        written.add(target);
      } catch (CryioException e) {
        errors.add(e.diagnostic());
      }
    }
    if (jsonl) {
      return Answer.json(id, new Exported(run.id(), written, errors)).ok(errors.isEmpty());
    }
    String share =
        (errors.isEmpty() ? "" : written.size() + " of ") + Words.count(files.size(), "file");
    return Answer.text("Wrote " + share + " of run " + run.id() + " to " + into + "\n")
        .withMessages(errors)
        .ok(errors.isEmpty());
  }
}
