package org.cryio.cli.commands;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Console;
import org.cryio.cli.Console.Style;
import org.cryio.cli.TextTable;
import org.cryio.prediction.Prediction;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Input;
import org.cryio.validation.Report;
import org.jspecify.annotations.Nullable;

/** Writes a validation report as a compiler would, with the prediction as its summary. */
final class ReportText {
  /** A longer source line is shown only around the place meant. */
  private static final int WIDEST = 100;

  private static final List<String> SYSTEMS = List.of("molecule", "polymer", "slab", "crystal");
  private static final List<String> GROUPS = List.of("point", "rod", "layer");
  private static final Map<String, String> FIGURES =
      Map.of(
          "n_atoms", "atoms",
          "n_symops", "operators",
          "n_shells", "shells",
          "n_ao", "AOs",
          "n_electrons", "electrons",
          "shortest_distance", "shortest distance");

  private final Console console;
  private final Input input;
  private final Map<String, List<String>> sources = new HashMap<>();
  private final StringBuilder out = new StringBuilder();

  ReportText(Console console, Input input) {
    this.console = console;
    this.input = input;
  }

  /** Returns every message, the verdict and the prediction. */
  String whole(Report report) {
    report.diagnostics().forEach(this::message);
    verdict(report);
    Prediction predicted = report.predicted();
    if (predicted != null) {
      summary(predicted);
    }
    return out.toString();
  }

  /** Returns only the messages that make the file fail. */
  String failures(Report report, boolean strict) {
    report.diagnostics().stream().filter(found -> strict || found.isError()).forEach(this::message);
    return out.toString();
  }

  private void message(Diagnostic problem) {
    Style colour = problem.isError() ? Style.RED : Style.YELLOW;
    String label = (problem.isError() ? "error[" : "warning[") + problem.code() + "]:";
    out.append(console.paint(Style.BOLD, TextTable.printable(problem.position()) + ":"))
        .append(' ')
        .append(console.paint(colour, label))
        .append(' ')
        .append(console.paint(Style.BOLD, TextTable.printable(problem.message())))
        .append('\n');
    Span span = problem.span();
    List<String> lines = span.line() == 0 ? List.of() : source(problem.file());
    if (span.line() >= 1 && span.line() <= lines.size()) {
      excerpt(TextTable.printable(lines.get(span.line() - 1)).stripTrailing(), span, colour);
    }
    if (!problem.hint().isEmpty()) {
      out.append("  ").append(console.paint(Style.CYAN, "hint:"));
      out.append(' ').append(TextTable.printable(problem.hint())).append('\n');
    }
  }

  private void excerpt(String line, Span span, Style colour) {
    int column = Math.max(0, Math.min(span.column() - 1, line.length() + 1));
    int from = line.length() <= WIDEST || column < WIDEST / 2 ? 0 : column - WIDEST / 2;
    int to = Math.min(line.length(), from + WIDEST);
    String lead = from > 0 ? "..." : "";
    String number = Decimals.padded(Integer.toString(span.line()), 5);
    int length = Math.max(1, Math.min(span.length(), to - column));
    out.append(console.paint(Style.DIM, number + " |")).append(' ');
    out.append(lead).append(line, from, to).append(to < line.length() ? "...\n" : "\n");
    out.append(console.paint(Style.DIM, " ".repeat(number.length()) + " |"));
    out.append(" ".repeat(1 + lead.length() + column - from));
    out.append(console.paint(colour, "^" + "~".repeat(length - 1))).append('\n');
  }

  /** Returns the lines of the input or of a file beside it; none if they cannot be had. */
  private List<String> source(String file) {
    return sources.computeIfAbsent(
        file,
        name -> {
          try (Input other = name.equals(input.name()) ? null : Input.open(Path.of(name))) {
            return (other == null ? input : other).text().lines();
          } catch (CryioException | InvalidPathException | IllegalStateException unavailable) {
            return List.of();
          }
        });
  }

  private void verdict(Report report) {
    int errors = (int) report.diagnostics().stream().filter(Diagnostic::isError).count();
    int warnings = report.diagnostics().size() - errors;
    List<String> counts = new ArrayList<>();
    add(counts, errors == 0 ? null : errors, "error");
    add(counts, warnings == 0 ? null : warnings, "warning");
    String word =
        report.valid() ? console.paint(Style.GREEN, "valid") : console.paint(Style.RED, "invalid");
    out.append(console.paint(Style.BOLD, TextTable.printable(input.name()) + ":"));
    out.append(' ').append(word).append(' ').append(report.kind().description());
    out.append(counts.isEmpty() ? "" : ", " + String.join(", ", counts)).append('\n');
  }

  private void summary(Prediction predicted) {
    List<String> system = new ArrayList<>();
    String formula = predicted.formula();
    Integer dimension = predicted.dimensionality();
    if (dimension != null) {
      system.add(
          (formula == null || formula.isEmpty() ? "" : formula + " ") + SYSTEMS.get(dimension));
    }
    if (predicted.symbol() != null) {
      Integer number = predicted.spaceGroup();
      String family = dimension == null || dimension == 3 ? "" : GROUPS.get(dimension) + " group ";
      system.add(family + predicted.symbol() + (number == null ? "" : " (" + number + ")"));
    }
    add(system, predicted.nSymops(), "operator");
    List<String> counts = new ArrayList<>();
    add(counts, predicted.nAtoms(), "atom");
    add(counts, predicted.nShells(), "shell");
    add(counts, predicted.nAo(), "AO");
    add(counts, predicted.nElectrons(), "electron");
    List<String> sizes = new ArrayList<>();
    add(sizes, "volume ", predicted.volume(), " Å³");
    add(sizes, "area ", predicted.area(), " Å²");
    add(sizes, "shortest distance ", predicted.shortestDistance(), " Å");
    for (List<String> row : List.of(system, counts, sizes)) {
      out.append(row.isEmpty() ? "" : "  " + String.join(", ", row) + "\n");
    }
    predicted.omitted().forEach(this::omission);
  }

  private void omission(Prediction.Omission omission) {
    List<String> figures =
        omission.figures().stream().map(f -> FIGURES.getOrDefault(f, f)).toList();
    String line = omission.line() == null ? "" : " on line " + omission.line();
    String keyword = omission.keyword().isEmpty() ? "" : omission.keyword() + line + ": ";
    String text =
        "not predicted: " + String.join(", ", figures) + " (" + keyword + omission.reason() + ")";
    out.append("  ").append(console.paint(Style.DIM, TextTable.printable(text))).append('\n');
  }

  private static void add(List<String> row, @Nullable Integer count, String noun) {
    if (count != null) {
      row.add(count + " " + noun + (count == 1 ? "" : "s"));
    }
  }

  private static void add(List<String> row, String name, @Nullable Double size, String unit) {
    if (size != null) {
      row.add(name + Decimals.fixed(size, 3) + unit);
    }
  }
}
