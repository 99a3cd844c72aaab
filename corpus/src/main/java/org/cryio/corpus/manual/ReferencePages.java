package org.cryio.corpus.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cryio.cli.Commands;
import org.cryio.cli.manual.Diagnostics;
import org.cryio.cli.manual.ReleaseFiles;
import org.cryio.deck.Catalogue;
import org.cryio.run.Cause;
import org.cryio.run.ExitCode;
import org.cryio.text.Json;
import org.cryio.text.internal.DiagnosticCode;
import picocli.CommandLine;

/** The generated files that are kept in the repository. */
public final class ReferencePages {
  private static final String NOTICE =
      "<!-- Generated: change the source, then run `mvn verify -Dcryio.regenerate`. -->\n\n";

  private ReferencePages() {}

  /** Returns each file's text, by its path from the project's root. */
  public static Map<String, String> all(Path root) {
    return Map.of(
        "docs/reference/commands.md", NOTICE + commands(),
        "docs/reference/keywords.md", NOTICE + keywords(),
        "docs/reference/diagnostics.md", NOTICE + diagnostics(),
        "docs/reference/exit-codes.md", NOTICE + exitCodes(),
        "cli/src/main/resources/org/cryio/cli/manual/results.schema.json",
            new ResultsSchema(root).text());
  }

  private static String commands() {
    StringBuilder page = new StringBuilder("# Commands\n\nEach section is what `--help` prints.\n");
    for (CommandLine command : ReleaseFiles.visibleCommands(Commands.all())) {
      String help =
          command
              .getUsageMessage(CommandLine.Help.Ansi.OFF)
              .lines()
              .map(String::stripTrailing)
              .collect(Collectors.joining("\n"));
      page.append("\n## ")
          .append(command.getCommandSpec().qualifiedName())
          .append("\n\n```text\n")
          .append(help)
          .append("\n```\n");
    }
    return page.toString();
  }

  private static String keywords() {
    StringBuilder page =
        new StringBuilder(
            "# Keywords\n\nThe catalogue, block by block. `cryio explain KEYWORD` prints one entry. Each record starts a new line of the deck.\n");
    for (String block : Catalogue.blocks()) {
      page.append("\n## ")
          .append(block)
          .append("\n\n")
          .append(header("keyword", "records", "default", "meaning"));
      for (Catalogue.Entry entry : Catalogue.entries(block)) {
        String names =
            "`"
                + entry.keyword()
                + "`"
                + entry.synonyms().stream()
                    .map(name -> ", `" + name + "`")
                    .collect(Collectors.joining());
        String records =
            lines(entry.records())
                + (entry.opens() == null
                    ? ""
                    : (entry.records().isEmpty() ? "" : "<br>")
                        + "opens ["
                        + entry.opens()
                        + "](#"
                        + entry.opens()
                        + ")");
        String meaning =
            text(entry.meaning())
                + (entry.ranges().isEmpty() ? "" : "<br>" + lines(entry.ranges()))
                + (entry.since() == null ? "" : "<br>Since CRYSTAL" + entry.since() + ".");
        page.append(
            row(
                names,
                records,
                entry.defaultValue() == null ? "" : text(entry.defaultValue()),
                meaning));
      }
    }
    return page.toString();
  }

  private static String diagnostics() {
    StringBuilder page =
        new StringBuilder(
            "# Diagnostics\n\nEvery message has one of these codes, and a code keeps its meaning. `cryio explain CODE` prints one entry.\nThe severity is the usual one; a message may be milder or graver where the case calls for it.\n");
    for (Diagnostics.Topic topic : Diagnostics.TOPICS) {
      page.append("\n## ")
          .append(topic.title())
          .append("\n\n")
          .append(header("code", "severity", "meaning", "cure"));
      for (DiagnosticCode code : topic.codes()) {
        page.append(
            row(
                "`" + code.id() + "`",
                String.valueOf(Json.tree(code.severity())),
                text(code.meaning()),
                text(code.cure())));
      }
    }
    return page.toString();
  }

  private static String exitCodes() {
    StringBuilder page =
        new StringBuilder(
            "# Exit codes\n\nHow a run ended: JSON's `exit_code` and its finer `cause`. `cryio explain 411` prints one code, and\n[status](../status.md) says how the evidence is weighed. In the evidence, `...` stands for any text.\n");
    for (ExitCode code : ExitCode.values()) {
      page.append("\n## ")
          .append(code.number())
          .append(' ')
          .append(code.message())
          .append("\n\n")
          .append(header("cause", "meaning", "evidence", "remedy"));
      for (Cause cause : code.causes()) {
        page.append(
            row(
                "`" + cause.word() + "`",
                text(cause.meaning()),
                lines(cause.signs().stream().map(sign -> "`" + sign + "`").toList()),
                text(cause.remedy())));
      }
    }
    return page.toString();
  }

  private static String header(String... headings) {
    return row(headings) + "|" + " --- |".repeat(headings.length) + "\n";
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String lines(List<String> lines) {
    return lines.stream().map(ReferencePages::text).collect(Collectors.joining("<br>"));
  }

  /** Escapes what Markdown would act on, except between backticks. */
  private static String text(String plain) {
    String[] parts = plain.replace("|", "\\|").split("`", -1);
    for (int i = 0; i < parts.length; i += 2) {
      parts[i] = parts[i].replace("<", "&lt;").replace("*", "\\*");
    }
    return String.join("`", parts);
  }
}
