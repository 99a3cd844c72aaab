package org.cryio.cli.commands;

import org.cryio.cli.Commands;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print the tab-completion script for bash and zsh.",
    footer = {
      "  source <(cryio completion)",
      "  cryio completion > ~/.local/share/bash-completion/completions/cryio"
    })
final class CompletionCommand extends CryioCommand {
  @Override
  protected int run(Console console) {
    console.out().print(AutoComplete.bash("cryio", Commands.all()));
    return OK;
  }
}
