package org.cryio.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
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
import org.cryio.text.internal.AtomicFiles;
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
      description =
          "An archived run's id or uuid, a run folder or a log. Write ./17 for a folder 17.")
  String subject;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description =
          "Write one self-contained page instead, with plots, the structure and the graph.")
  @Nullable Path html;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    if (Runs.isId(subject)) {
      try (Archive archive = where.open(console)) {
        if (archive.runs().find(subject) != null || !Files.exists(Path.of(subject))) {
          report(archive, archive.runs().get(subject), console);
          return OK;
        }
      }
    }
    FoundRun found = Immigration.readOne(Path.of(subject));
    if (html == null) {
      console.out().print(Story.of(found).text());
    } else {
      AtomicFiles.write(html, RunPage.of(found, Provenance.of(found).svg()));
    }
    return OK;
  }

  private void report(Archive archive, RunRow run, Console console) {
    if (html == null) {
      console.out().print(Story.of(archive, run).text());
    } else {
      String graph = Provenance.of(archive, run, Provenance.DEPTH, false).svg();
      AtomicFiles.write(html, RunPage.of(archive, run, graph));
    }
  }
}
