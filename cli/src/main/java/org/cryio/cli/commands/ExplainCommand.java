package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.TextTable;
import org.cryio.cli.manual.Diagnostics;
import org.cryio.cli.manual.Explanation;
import org.cryio.run.ExitCode;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    header = "Describe a CRYSTAL keyword, a diagnostic code or an exit code.",
    footer = {
      "  cryio explain TOLINTEG",
      "  cryio explain 411",
      "  cryio explain too-large",
      "  cryio explain --list exit-codes"
    })
final class ExplainCommand extends CryioCommand {
  @Parameters(paramLabel = "TERM", arity = "0..*", description = "Keywords, codes or causes.")
  List<String> terms = new ArrayList<>();

  @Option(
      names = "--list",
      paramLabel = "WHAT",
      description = "List the keywords, diagnostics or exit-codes.")
  @Nullable String listing;

  @Option(names = "--jsonl", description = "Print one JSON object per meaning.")
  boolean jsonl;

  @Override
  protected int run(Console console) {
    if (terms.isEmpty() == (listing == null) || (listing != null && jsonl)) {
      throw usage("give terms, or --list alone");
    } else if (listing != null) {
      console.out().print(list(listing).render(""));
      return OK;
    }
    return Batch.run(console, terms, jsonl, term -> explain(console, term));
  }

  private Batch.Answer explain(Console console, String term) {
    StringBuilder text = new StringBuilder();
    for (Explanation explanation : Explanation.of(term)) {
      if (jsonl) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("term", term);
        row.put("type", explanation.type());
        row.putAll(Json.fields(explanation.entry()));
        text.append(Json.compact(row));
      } else {
        text.append(console.paint(Console.Style.BOLD, explanation.heading()))
            .append('\n')
            .append(explanation.body());
      }
      text.append('\n');
    }
    return Batch.Answer.text(text.toString());
  }

  private TextTable list(String what) {
    TextTable table = new TextTable();
    switch (what) {
      case "keywords" ->
          Explanation.keywords()
              .forEach(entry -> table.add(entry.block(), entry.keyword(), entry.meaning()));
      case "diagnostics" -> Diagnostics.all().forEach(code -> table.add(code.id(), code.meaning()));
      case "exit-codes" ->
          List.of(ExitCode.values())
              .forEach(code -> table.add(Integer.toString(code.number()), code.message()));
      default ->
          throw usage("--list takes keywords, diagnostics or exit-codes, not '" + what + "'");
    }
    return table;
  }
}
