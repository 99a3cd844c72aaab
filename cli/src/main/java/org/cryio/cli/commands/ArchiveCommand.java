package org.cryio.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.Progress;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveCodes;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Merger;
import org.cryio.cli.archive.Merger.Merged;
import org.cryio.cli.archive.RunQuery;
import org.cryio.cli.archive.Verifier;
import org.cryio.cli.archive.Verifier.Verdict;
import org.cryio.cli.archive.Words;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "archive",
    header = "Check the archive, or merge others into it.",
    footer = {"  cryio archive verify", "  cryio archive merge shard-*"},
    subcommands = {ArchiveCommand.Verify.class, ArchiveCommand.Merge.class})
final class ArchiveCommand extends CryioCommand {
  @Command(
      name = "verify",
      header = "Check the database, and every node and stored file against its hash.",
      footer = {"  cryio archive verify", "  cryio archive verify --repair --originals"})
  static final class Verify extends CryioCommand {
    @Option(
        names = "--repair",
        description = "Store damaged files again from their originals, and remove spare ones.")
    boolean repair;

    @Option(
        names = "--originals",
        description = "Check the large files that were only recorded, too.")
    boolean originals;

    @Option(names = "--jsonl", description = "Print the result as one JSON object.")
    boolean jsonl;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      Verdict verdict;
      try (Archive archive = Archive.open(where.folder(console)).requireExisting()) {
        Verifier verifier = new Verifier(archive, repair);
        try (Progress progress = new Progress(console, "files", verifier.files())) {
          verdict = verifier.verify(originals, progress::step);
        }
      }
      if (jsonl) {
        console.printJson(verdict);
      } else {
        verdict.problems().forEach(console::report);
        console.out().print(text(verdict));
      }
      return verdict.problems().isEmpty() ? OK : BAD_INPUT;
    }

    private String text(Verdict verdict) {
      StringBuilder text = new StringBuilder("Checked " + Words.count(verdict.runs(), "run"));
      text.append(
              ", "
                  + Words.count(verdict.nodes(), "node")
                  + " and "
                  + Words.count(verdict.files(), "stored file"))
          .append(
              verdict.problems().isEmpty()
                  ? ": all sound.\n"
                  : ": " + Words.count(verdict.problems().size(), "problem") + ".\n");
      if (verdict.restored() > 0) {
        text.append(
            "Restored " + Words.count(verdict.restored(), "file") + " from the originals.\n");
      }
      if (verdict.spare() > 0) {
        String spare = Words.count(verdict.spare(), "spare file") + " that no run needs";
        text.append(
            repair
                ? "Removed " + spare + ".\n"
                : "Found " + spare + "; --repair frees the space.\n");
      }
      return text.toString();
    }
  }

  @Command(
      name = "merge",
      header = "Copy other archives into this one, with no duplicates.",
      description = "The other archives are only read. Runs keep their uuid, and get a new id.",
      footer = "  cryio archive merge shard-1 shard-2 --archive all")
  static final class Merge extends CryioCommand {
    @Parameters(paramLabel = "OTHER", arity = "1..*", description = "The archives to copy from.")
    List<String> others;

    @Option(names = "--jsonl", description = "Print one JSON object per archive.")
    boolean jsonl;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      boolean ok = true;
      for (String other : others) {
        try {
          ok &= merge(other, console);
        } catch (CryioException e) {
          if (e.diagnostic().code().equals(ArchiveCodes.UNWRITABLE.id())) {
            throw e;
          } else if (jsonl) {
            console.printJson(Batch.row(other, Map.of("error", e.diagnostic())));
          } else {
            console.report(e.diagnostic());
          }
          ok = false;
        }
      }
      return ok ? OK : BAD_INPUT;
    }

    private boolean merge(String other, Console console) {
      Merged merged;
      try (Archive source = Archive.open(Path.of(other)).requireExisting();
          Archive target = Archive.create(where.folder(console));
          Progress progress = new Progress(console, "runs", new RunQuery().count(source))) {
        merged = new Merger(target, progress::step).merge(source);
      }
      if (jsonl) {
        console.printJson(Batch.row(other, merged));
      } else {
        merged.problems().forEach(console::report);
        console
            .out()
            .println(
                other
                    + ": "
                    + Words.count(merged.added(), "run")
                    + " added, "
                    + merged.updated()
                    + " updated, "
                    + merged.unchanged()
                    + " already there");
      }
      return merged.problems().stream().noneMatch(Diagnostic::isError);
    }
  }
}
