package org.cryio.cli;

import java.util.List;
import org.cryio.text.internal.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The table of commands. Only the one that is called is loaded, since picocli is slow to read each.
 */
public final class Commands {
  /** In the order of the help. The class of {@code parse} is {@code commands.ParseCommand}. */
  private static final List<String> NAMES =
      List.of(
          "parse",
          "status",
          "validate",
          "convert",
          "edit",
          "symmetry",
          "plot",
          "explain",
          "schema",
          "import",
          "list",
          "show",
          "report",
          "graph",
          "export",
          "delete",
          "archive",
          "basis",
          "prepare",
          "code",
          "run",
          "submit",
          "wait",
          "kill",
          "restart",
          "doctor",
          "mock",
          "completion");

  private Commands() {}

  /** Returns the whole tree of commands, for help, completion and the manual. */
  public static CommandLine all() {
    return tree(NAMES);
  }

  /** Returns this release's version. */
  public static String version() {
    return Resources.text(Commands.class, "version.txt").strip();
  }

  static CommandLine forArguments(List<String> arguments) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      return tree(List.of());
    }
    String name = first.equals("immigrate") ? "import" : first;
    return NAMES.contains(name) ? tree(List.of(name)) : all();
  }

  private static CommandLine tree(List<String> names) {
    CommandLine root = new CommandLine(new Root());
    for (String name : names) {
      String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
      try {
        root.addSubcommand(Class.forName("org.cryio.cli.commands." + type));
      } catch (ClassNotFoundException e) {
        throw new LinkageError("no class for the command " + name, e);
      }
    }
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100);
  }

  @Command(
      name = "cryio",
      header = "Reads, checks, converts and writes the files of CRYSTAL, and keeps its runs.",
      description = {
        "A file's kind is found from its content, and it may be gzip, bzip2 or xz compressed.",
        "Commands take many paths, - for standard input, and @FILE for a list of arguments.",
        "The process status is 0 if all is well, 1 if an input is at fault, and 2 for wrong usage."
      },
      footer = {
        "  cryio status runs/*            Say how each run ended, and why",
        "  cryio validate job.d12         Check a deck before it is queued",
        "  cryio import ~/old-runs        Make old runs searchable",
        "  cryio parse --help             Show a command's options and examples"
      })
  static final class Root extends CryioCommand {
    @Option(
        names = {"-V", "--version"},
        description = "Show the version.")
    boolean version;

    @Override
    protected int run(Console console) {
      if (!version) {
        return super.run(console);
      }
      console.out().println("cryio " + version());
      return OK;
    }
  }
}
