package org.cryio.cli.commands;

import java.nio.file.Path;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Provenance;
import org.cryio.cli.graph.Graph;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "graph",
    header = "Draw where a run's inputs came from, and what became of its outputs.",
    footer = {
      "  cryio graph 17 -o run17.svg",
      "  cryio graph 17 --format dot | dot -Tpdf > run17.pdf"
    })
final class GraphCommand extends CryioCommand {
  enum Format {
    DOT,
    SVG
  }

  @Parameters(paramLabel = "ID", description = "A run's id or uuid.")
  String id;

  @Option(
      names = "--format",
      paramLabel = "dot|svg",
      description =
          "The default is svg for an output named *.svg, else dot. SVG needs no Graphviz.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file instead of standard output.")
  @Nullable Path output;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Follow earlier and later runs for N steps (default: ${DEFAULT-VALUE}).")
  int depth = Provenance.DEPTH;

  @Option(names = "--full", description = "Show all links of the other runs too.")
  boolean full;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    if (depth < 0) {
      throw usage("--depth cannot be negative");
    }
    Graph graph;
    try (Archive archive = where.open(console)) {
      graph = Provenance.of(archive, archive.runs().get(id), depth, full);
    }
    boolean named = Letters.lower(String.valueOf(output)).endsWith(".svg");
    String text = (format == null ? named : format == Format.SVG) ? graph.svg() : graph.dot();
    Output.write(console, output, text);
    return OK;
  }
}
