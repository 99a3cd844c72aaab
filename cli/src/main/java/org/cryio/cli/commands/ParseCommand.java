package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.text.Document;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parse",
    header = "Read logs, run folders, decks, basis sets, geometries and properties files.",
    footer = {"  cryio parse job.out", "  cryio parse --jsonl runs/*/ > runs.jsonl"})
final class ParseCommand extends CryioCommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, run folders or -.")
  List<String> paths;

  @Option(names = "--jsonl", description = "Print one JSON object per input.")
  boolean jsonl;

  @Option(names = "--trajectory", description = "Add each optimisation step's structure.")
  boolean trajectory;

  @Option(names = "--eigenvectors", description = "Add the eigenvectors of vibrational modes.")
  boolean eigenvectors;

  @Override
  protected int run(Console console) {
    ReadOptions options =
        ReadOptions.DEFAULTS.withTrajectory(trajectory).withEigenvectors(eigenvectors);
    return Batch.run(
        console,
        paths,
        jsonl,
        path -> {
          Document document = console.read(path, options);
          return jsonl
              ? Answer.json(path, document)
              : Answer.text(Json.yaml(Batch.row(path, document)));
        });
  }
}
