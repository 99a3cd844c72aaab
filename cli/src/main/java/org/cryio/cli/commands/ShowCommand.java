package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Node;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunView;
import org.cryio.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    header = "Show an archived run with its inputs, outputs and files, or one of their nodes.",
    footer = {
      "  cryio show 17",
      "  cryio show 17 --jsonl | jq .results.energy",
      "  cryio show 5d41402abc4b       A node's content, and the runs that share it"
    })
final class ShowCommand extends CryioCommand {
  @Parameters(
      paramLabel = "ID",
      arity = "1..*",
      description = "A run's id or uuid, or a node's id.")
  List<String> ids;

  @Option(names = "--jsonl", description = "Print one JSON object per ID, with all results.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    try (Archive archive = where.open(console)) {
      String gap = jsonl || ids.size() > 1 ? "\n" : "";
      return Batch.run(console, ids, jsonl, id -> Answer.text(show(archive, id) + gap));
    }
  }

  private String show(Archive archive, String id) {
    if (Node.isId(id)) {
      Node node = archive.node(id);
      return jsonl ? Json.compact(RunView.json(node, true)) : RunView.text(archive, node);
    }
    RunRow run = archive.runs().get(id);
    return jsonl ? Json.compact(RunView.json(archive, run)) : RunView.text(archive, run);
  }
}
