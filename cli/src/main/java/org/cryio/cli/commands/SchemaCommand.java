package org.cryio.cli.commands;

import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.manual.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    header = "Print the JSON Schema of an input or output.",
    description = "Editors use it to complete and check JSON and YAML files.",
    footer = "  cryio schema parameters > parameters.schema.json")
final class SchemaCommand extends CryioCommand {
  @Parameters(
      paramLabel = "NAME",
      description =
          "parameters, kinds, symmetry, structure, results, or d3 for the parameters of a properties deck.")
  Schema schema;

  @Override
  protected int run(Console console) {
    console.out().print(schema.text());
    return OK;
  }
}
