package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.CliCodes;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.ManyPaths;
import org.cryio.cli.TextTable;
import org.cryio.cli.summary.Fields;
import org.cryio.cli.summary.RunTable;
import org.cryio.cli.summary.Summary;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parse",
    header = "Read logs, run folders, decks, basis sets, geometries and properties files.",
    description = {
      "Prints a summary, or every value as JSON, in eV, Å, degrees, GPa and cm⁻¹. It reads logs of"
          + " crystal and properties, run folders, .d12 and .d3 decks, basis files, fort.34, optaNNN and"
          + " optcNNN, CIF, POSCAR, XYZ, BAND.DAT, DOSS.DAT, fort.25, PPAN.DAT, and its own JSON and YAML."
    },
    footer = {
      "  cryio parse job.out",
      "  cryio parse --jsonl runs/*/ > runs.jsonl",
      "  cryio parse --table runs/*/ > runs.csv",
      "  cryio parse --get results.energy,results.volume *.out"
    })
final class ParseCommand extends CryioCommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      parameterConsumer = ManyPaths.class,
      description = "Files, run folders or -.")
  List<String> paths;

  @Option(names = "--jsonl", description = "Print one JSON object per input, each on one line.")
  boolean jsonl;

  @Option(names = "--json", description = "Print the same objects indented.")
  boolean json;

  @Option(
      names = {"--table", "--csv"},
      description = "Print CSV with a row per run.")
  boolean table;

  @Option(
      names = "--get",
      split = ",",
      paramLabel = "FIELD",
      description = "Print only these fields, such as results.energy or optimisation.-1.energy.")
  List<String> fields = new ArrayList<>();

  @Option(names = "--trajectory", description = "Add each optimisation step's structure.")
  boolean trajectory;

  @Option(names = "--eigenvectors", description = "Add the eigenvectors of vibrational modes.")
  boolean eigenvectors;

  @Override
  protected int run(Console console) {
    if (table ? jsonl || json : jsonl && json) {
      throw usage("choose one of --jsonl, --json and --table");
    }
    ReadOptions options =
        ReadOptions.DEFAULTS.withTrajectory(trajectory).withEigenvectors(eigenvectors);
    RunTable rows = new RunTable(fields);
    if (table) {
      console.out().print(rows.header());
    }
    return Batch.run(
        console,
        paths,
        jsonl,
        path -> {
          Document document = console.read(path, options);
          Answer answer =
              table
                  ? Answer.text(rows.rows(path, document, options))
                  : answer(console, path, document);
          return answer.withMessages(warnings(path, document));
        });
  }

  private Answer answer(Console console, String path, Document document) {
    Map<String, @Nullable Object> picked = new LinkedHashMap<>();
    for (String field : fields) {
      picked.put(field, Fields.at(document, field));
    }
    Object value = fields.isEmpty() ? document : picked;
    if (jsonl || json) {
      return jsonl ? Answer.json(path, value) : Answer.text(Json.pretty(Batch.row(path, value)));
    } else if (fields.isEmpty()) {
      String heading =
          console.paint(Console.Style.BOLD, TextTable.printable(path))
              + ": "
              + document.kind().description();
      return Answer.text(heading + "\n" + Summary.of(document) + (paths.size() > 1 ? "\n" : ""));
    }
    // As in grep, the file is named only where there are several.
    StringJoiner line =
        new StringJoiner("\t", paths.size() > 1 ? TextTable.printable(path) + "\t" : "", "\n");
    picked
        .values()
        .forEach(
            cell ->
                line.add(
                    cell instanceof String text ? TextTable.printable(text) : Json.compact(cell)));
    return Answer.text(line.toString());
  }

  private List<Diagnostic> warnings(String path, Document document) {
    List<Diagnostic> warnings = new ArrayList<>(DeckFormat.doubts(document));
    for (String field : fields) {
      String meant = Fields.correction(document, field);
      if (meant != null) {
        warnings.add(
            CliCodes.NO_SUCH_FIELD.at(
                path, Span.NONE, "there is no " + field + "; did you mean " + meant + "?"));
      }
    }
    return warnings;
  }
}
