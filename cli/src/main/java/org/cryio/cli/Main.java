package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Letters;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cryio} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    prepareJvm();
    System.exit(run(List.of(arguments), Console.system()));
  }

  static void prepareJvm() {
    System.setProperty("java.awt.headless", "true");
    // Spares picocli from looking up, by reflection, converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /** Runs one command line and returns its process status. Throws nothing. */
  public static int run(List<String> arguments, Console console) {
    int status;
    try {
      status = execute(ArgumentFiles.expand(arguments), console);
    } catch (ParameterException e) {
      status = wrongUsage(e, console);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      CryioException refusal = Failures.explain(e, console);
      for (Diagnostic problem : refusal.diagnostics()) {
        console.report(problem);
      }
      status = CryioCommand.BAD_INPUT;
    }
    String failure = console.outputFailure();
    // A reader that has had enough, as `head` does, needs no message.
    if (failure != null && !failure.equalsIgnoreCase("broken pipe")) {
      console.err().println("cryio: the output could not be written in full: " + failure);
    }
    return failure != null && status == CryioCommand.OK ? CryioCommand.BAD_INPUT : status;
  }

  private static int execute(List<String> arguments, Console console) {
    CommandLine root = Commands.forArguments(arguments);
    ParseResult parsed = root.parseArgs(arguments.toArray(new String[0]));
    while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
      parsed = parsed.subcommand();
    }
    CommandLine chosen = parsed.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || arguments.isEmpty()) {
      chosen.usage(console.out(), console.colour() ? Ansi.ON : Ansi.OFF);
      return arguments.isEmpty() ? CryioCommand.USAGE : CryioCommand.OK;
    }
    return chosen.<CryioCommand>getCommand().run(console);
  }

  /** picocli lists an option's choices as Java constants. */
  private static String plain(String message) {
    return Pattern.compile("\\[([^]]*)] \\(case-insensitive\\)")
        .matcher(message)
        .replaceFirst(choices -> Matcher.quoteReplacement(Letters.lower(choices.group(1))));
  }

  private static int wrongUsage(ParameterException e, Console console) {
    String name = e.getCommandLine().getCommandSpec().qualifiedName();
    PrintWriter err = new PrintWriter(console.err(), true, UTF_8);
    err.println(name + ": " + plain(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("Try '" + name + " --help'.");
    return CryioCommand.USAGE;
  }
}
