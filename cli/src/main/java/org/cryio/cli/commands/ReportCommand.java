package org.cryio.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Provenance;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.Runs;
import org.cryio.cli.archive.Story;
import org.cryio.cli.report.RunPage;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    header = "Tell what happened to a run, in time order, with its scheduler's output.",
    footer = {"  cryio report 17", "  cryio report runs/nio --html nio.html"})
final class ReportCommand extends CryioCommand {
  @Parameters(
      paramLabel = "ID|FOLDER",
      arity = "1..*",
      description =
          "An archived run's id or uuid, a run folder or a log. Write ./17 for a folder 17.")
  List<String> subjects;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description =
          "Write one self-contained page instead, with plots, the structure and the graph.")
  @Nullable Path html;

  @Option(names = "--jsonl", description = "Print one JSON object per input: its timeline.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    if (subjects.contains(Console.STDIN)) {
      throw usage("a report is made from a run's folder, not from standard input");
    } else if (html != null && subjects.size() > 1) {
      throw usage("--html takes one run; `cryio list --html` gives a page of many");
    } else if (html != null && jsonl) {
      throw usage("give --html or --jsonl, not both");
    }
    if (html != null) {
      String page =
          tell(
              console,
              subjects.get(0),
              (archive, run) ->
                  RunPage.of(
                      archive, run, Provenance.of(archive, run, Provenance.DEPTH, false).svg()),
              found -> RunPage.of(found, Provenance.of(found).svg()));
      Output.write(console, html, page);
      return OK;
    }
    return Batch.run(console, subjects, jsonl, subject -> answer(console, subject));
  }

  private Answer answer(Console console, String subject) {
    Story story = tell(console, subject, Story::of, Story::of);
    return jsonl
        ? Answer.json(subject, story.fields())
        : Answer.text(story.text() + (subjects.size() > 1 ? "\n" : ""));
  }

  private <T> T tell(
      Console console,
      String subject,
      BiFunction<Archive, RunRow, T> ofArchived,
      Function<FoundRun, T> ofFolder) {
    Path path = Path.of(subject);
    if (Runs.isId(subject)) {
      try (Archive archive = where.open(console)) {
        if (archive.runs().find(subject) != null || !Files.exists(path)) {
          return ofArchived.apply(archive, archive.runs().get(subject));
        }
      }
    }
    if (Files.isRegularFile(path)) {
      requireLog(console, subject);
    }
    return ofFolder.apply(Immigration.readOne(path));
  }

  /** Any other file would be told as a log that stops early. */
  private static void requireLog(Console console, String file) {
    try (Input input = console.open(file)) {
      FileKind kind = Recogniser.require(input);
      if (kind != FileKind.STDOUT && kind != FileKind.PROPERTIES) {
        throw TextCodes.WRONG_KIND.refuse(
            file, 0, "this is a " + kind.description() + ", not a log or a run folder");
      }
    }
  }
}
