package org.cryio.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The base of every command. Give each a one-line {@code header}, a {@code description} where more
 * needs saying, and examples as its {@code footer}.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    synopsisHeading = "%nUsage: ",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n")
public abstract class CryioCommand {
  /** The process status when all is well. */
  public static final int OK = 0;

  /** The process status when an input is at fault. */
  public static final int BAD_INPUT = 1;

  /** The process status for wrong usage. */
  public static final int USAGE = 2;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /**
   * Does the work and returns the process status. A {@link org.cryio.text.CryioException} is
   * printed for the user and gives {@link #BAD_INPUT}. A command that only groups others inherits
   * this.
   */
  protected int run(Console console) {
    throw usage("a command is needed: " + String.join(", ", spec.subcommands().keySet()));
  }

  /** Returns the exception to throw for wrong usage. */
  protected final ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
