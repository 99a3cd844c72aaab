package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.ManyPaths;
import org.cryio.prediction.Release;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.internal.Input;
import org.cryio.validation.Report;
import org.cryio.validation.internal.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    header = "Check decks, basis sets, geometries and parameters before CRYSTAL does.",
    description = {
      "Prints each mistake with its line and a cure, and for a deck the cell and the counts that"
          + " CRYSTAL would build. An EXTERNAL deck takes STEM.gui, STEM.f34 or fort.34 from beside"
          + " it. `cryio explain CODE` says more about a message."
    },
    footer = {
      "  cryio validate job.d12",
      "  cryio validate --strict --crystal-version 17 job.d12 && sbatch job.sh",
      "  cryio validate --quiet decks/*.d12"
    })
final class ValidateCommand extends CryioCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      parameterConsumer = ManyPaths.class,
      description = "Files or -.")
  List<String> files;

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Option(
      names = "--crystal-version",
      paramLabel = "14|17|23",
      description = "Flag what this release lacks.")
  @Nullable String version;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only the problems that make a file fail.")
  boolean quiet;

  @Option(names = "--jsonl", description = "Print one JSON object per file.")
  boolean jsonl;

  @Override
  protected int run(Console console) {
    Release release = release();
    return Batch.run(console, files, jsonl, file -> answer(console, file, release));
  }

  private Answer answer(Console console, String file, @Nullable Release release) {
    try (Input input = console.open(file)) {
      Report lenient = Validator.validate(input, Recogniser.require(input), release);
      Report report = strict ? lenient.strict() : lenient;
      if (jsonl) {
        return Answer.json(file, report).ok(report.valid());
      }
      ReportText text = new ReportText(console, input);
      return Answer.text(quiet ? text.failures(report, strict) : text.whole(report))
          .ok(report.valid());
    }
  }

  private @Nullable Release release() {
    if (version == null) {
      return null;
    }
    for (Release release : Release.values()) {
      if (release.name().equalsIgnoreCase(version) || release.name().equals("CRYSTAL" + version)) {
        return release;
      }
    }
    throw usage("--crystal-version takes 14, 17 or 23, not '" + version + "'");
  }
}
