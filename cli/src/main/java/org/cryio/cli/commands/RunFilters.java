package org.cryio.cli.commands;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunQuery;
import org.cryio.cli.archive.RunState;
import org.cryio.cli.archive.SymmetrySteps;
import org.cryio.output.Results.RunType;
import org.cryio.structure.Elements;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that choose runs. */
final class RunFilters {
  private static final String EARLIEST = "0000-01-01T00:00:00";

  @Option(
      names = {"-e", "--element", "--elements"},
      paramLabel = "SYMBOL",
      split = ",",
      description = "With this element; repeat it to ask for several.")
  List<String> elements = new ArrayList<>();

  @Option(
      names = "--formula",
      paramLabel = "FORMULA",
      description = "With this composition, in any cell: NiO finds Ni2O2.")
  @Nullable String formula;

  @Option(
      names = "--exit-code",
      paramLabel = "CODE",
      split = ",",
      description = "With one of these exit codes.")
  List<Integer> exitCodes = new ArrayList<>();

  @Option(names = "--failed", description = "With any exit code but 0.")
  boolean failed;

  @Option(
      names = "--state",
      paramLabel = "STATE",
      split = ",",
      description = "created, queued, running, finished or killed.")
  List<RunState> states = new ArrayList<>();

  @Option(
      names = "--functional",
      paramLabel = "NAME",
      split = ",",
      description = "With one of these functionals, such as PBE0 or HF.")
  List<String> functionals = new ArrayList<>();

  @Option(
      names = {"--type", "--run-type"},
      paramLabel = "TYPE",
      split = ",",
      description =
          "single_point, optimisation, frequencies, elastic, response, equation_of_state, test,"
              + " properties or symmetry; the first letters will do.")
  List<String> types = new ArrayList<>();

  @Option(
      names = "--since",
      paramLabel = "DATE",
      description = "Started in or after 2019, 2019-03 or 2019-03-01.")
  @Nullable String since;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      description = "Started in or before that year, month or day.")
  @Nullable String until;

  @Option(
      names = {"--folder", "--source"},
      paramLabel = "DIR",
      description = "With its log in this folder, at any depth.")
  @Nullable Path folder;

  @Option(
      names = "--search",
      paramLabel = "TEXT",
      description = "With this text in its title, label or description.")
  @Nullable String text;

  @Option(
      names = "--uses",
      paramLabel = "NODE",
      description = "Linked to this node, such as a basis set that `show` names.")
  @Nullable String node;

  /** Returns the query, or throws what {@code usage} makes of a value that means nothing. */
  RunQuery query(Function<String, ParameterException> usage) {
    RunQuery query = new RunQuery().exitCodes(exitCodes).states(states).functionals(functionals);
    elements.forEach(element -> query.element(symbol(element, usage)));
    query.runTypes(types.stream().map(type -> runType(type, usage)).toList());
    if (formula != null) {
      if (!RunQuery.isFormula(formula)) {
        throw usage.apply(
            "'" + formula + "' is not a formula such as NiO or Mg(OH)2; case matters");
      }
      query.formula(formula);
    }
    if (failed) {
      query.failed();
    }
    if (since != null) {
      query.since(date(since, usage));
    }
    if (until != null) {
      query.until(date(until, usage));
    }
    if (folder != null) {
      query.under(folder);
    }
    return text == null ? query : query.mentioning(text);
  }

  /** Adds the filter that needs the archive open. */
  void narrow(RunQuery query, Archive archive) {
    if (node != null) {
      query.linkedTo(archive.node(node));
    }
  }

  /** Returns an element's symbol in its proper case. */
  static String symbol(String given, Function<String, ParameterException> usage) {
    return Elements.symbol(
        Elements.number(given.strip())
            .orElseThrow(() -> usage.apply("'" + given + "' is not an element's symbol")));
  }

  private static String runType(String given, Function<String, ParameterException> usage) {
    List<String> known = new ArrayList<>();
    for (RunType type : RunType.values()) {
      known.add(Letters.lower(type.name()));
    }
    known.add(SymmetrySteps.RUN_TYPE);
    String word = Letters.lower(given).replaceAll("[- ]", "_").replace("optimiz", "optimis");
    String start =
        switch (word) {
          case "scf" -> "single_point";
          case "eos" -> "equation_of_state";
          case "frequency" -> "frequencies";
          default -> word;
        };
    List<String> fitting = known.stream().filter(type -> type.startsWith(start)).toList();
    if (fitting.size() != 1) {
      throw usage.apply("'" + given + "' is not one of the run types " + String.join(", ", known));
    }
    return fitting.get(0);
  }

  private static String date(String given, Function<String, ParameterException> usage) {
    String date = given.strip().replace(' ', 'T');
    if (!date.matches("\\d{4}(-\\d\\d(-\\d\\d(T\\d\\d(:\\d\\d){0,2})?)?)?") || !exists(date)) {
      throw usage.apply("'" + given + "' is not a date such as 2019, 2019-03 or 2019-03-01");
    }
    return date;
  }

  private static boolean exists(String date) {
    try {
      return LocalDateTime.parse(date + EARLIEST.substring(date.length())).getYear() > 0;
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}
