package org.cryio.cli.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cryio.cli.Commands;
import org.cryio.text.internal.AtomicFiles;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Writes the release's man pages and completion script. The build runs it. */
public final class ReleaseFiles {
  private ReleaseFiles() {}

  /** Takes the folder to write into. */
  public static void main(String[] arguments) {
    Path share = Path.of(arguments[0]);
    CommandLine root = Commands.all();
    AtomicFiles.write(
        share.resolve("bash-completion/completions/cryio"), AutoComplete.bash("cryio", root));
    for (CommandLine command : visibleCommands(root)) {
      AtomicFiles.write(share.resolve("man/man1/" + pageName(command) + ".1"), manPage(command));
    }
  }

  /** Returns a command and all below it, in the order of the help. */
  public static List<CommandLine> visibleCommands(CommandLine command) {
    Stream<CommandLine> below =
        command.getSubcommands().values().stream()
            .distinct()
            .filter(child -> !child.getCommandSpec().usageMessage().hidden())
            .flatMap(child -> visibleCommands(child).stream());
    return Stream.concat(Stream.of(command), below).toList();
  }

  private static String pageName(CommandLine command) {
    return command.getCommandSpec().qualifiedName("-");
  }

  private static String manPage(CommandLine command) {
    CommandLine.Help help =
        new CommandLine.Help(
            command.getCommandSpec(), CommandLine.Help.defaultColorScheme(Ansi.OFF));
    StringBuilder page = new StringBuilder();
    page.append(".TH ")
        .append(pageName(command))
        .append(" 1 \"\" \"cryio ")
        .append(Commands.version())
        .append("\"\n");
    section(
        page,
        "NAME",
        roff(pageName(command) + " - " + help.header().strip().replaceAll("\\s+", " ")));
    section(page, "SYNOPSIS", roff(help.abbreviatedSynopsis().strip()));
    section(page, "DESCRIPTION", roff(help.description().strip()));
    StringBuilder options = new StringBuilder();
    command
        .getCommandSpec()
        .positionalParameters()
        .forEach(
            parameter -> options.append(item(parameter.paramLabel(), parameter.description())));
    command.getCommandSpec().options().stream()
        .filter(option -> !option.hidden())
        .forEach(
            option ->
                options.append(
                    item(
                        String.join(", ", option.names())
                            + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
                        option.description())));
    section(page, "OPTIONS", options.toString());
    StringBuilder children = new StringBuilder();
    visibleCommands(command).stream()
        .filter(child -> command.equals(child.getParent()))
        .forEach(
            child ->
                children.append(
                    item(pageName(child) + "(1)", child.getCommandSpec().usageMessage().header())));
    section(page, "COMMANDS", children.toString());
    section(page, "EXAMPLES", ".nf\n" + roff(help.footer().stripTrailing()) + ".fi\n");
    return page.toString();
  }

  private static void section(StringBuilder page, String title, String body) {
    if (!body.isEmpty()) {
      page.append(".SH ").append(title).append('\n').append(body);
    }
  }

  private static String item(String term, String[] description) {
    return ".TP\n\\fB"
        + roff(term).strip()
        + "\\fR\n"
        + roff(String.join(" ", description).replace("%%", "%"));
  }

  /** The leading {@code \&} keeps a line that starts with a dot from being taken for a request. */
  private static String roff(String text) {
    StringBuilder out = new StringBuilder();
    text.lines()
        .forEach(
            line ->
                out.append("\\&")
                    .append(line.replace("\\", "\\e").replace("-", "\\-"))
                    .append('\n'));
    return out.toString();
  }
}
