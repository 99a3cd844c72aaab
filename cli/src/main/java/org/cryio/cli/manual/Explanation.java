package org.cryio.cli.manual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cryio.cli.CliCodes;
import org.cryio.deck.Catalogue;
import org.cryio.run.Cause;
import org.cryio.run.ExitCode;
import org.cryio.text.Json;
import org.cryio.text.internal.DiagnosticCode;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What a keyword, diagnostic code or exit code means.
 *
 * @param type {@code keyword}, {@code diagnostic} or {@code exit_code}
 * @param entry the row of the table that it comes from, for JSON
 * @param facts labelled paragraphs, for people
 */
public record Explanation(
    String type, Object entry, String heading, List<Map.Entry<String, String>> facts) {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = 12;

  private record CauseRow(
      int exitCode,
      String exitMessage,
      String cause,
      String meaning,
      String remedy,
      List<String> signs) {}

  /** Returns every meaning of a term; refuses one that has none. */
  public static List<Explanation> of(String term) {
    String word = Letters.lower(term.strip());
    List<Explanation> found = new ArrayList<>();
    Catalogue.named(term.strip()).forEach(entry -> found.add(of(entry)));
    Diagnostics.all().stream()
        .filter(code -> code.id().equals(word))
        .forEach(code -> found.add(of(code)));
    for (Cause cause : Cause.values()) {
      // A cause is asked for as it is printed, since some are spelt like keywords.
      if (cause.word().equals(term) || Integer.toString(cause.exitCode().number()).equals(word)) {
        found.add(of(cause));
      }
    }
    if (found.isEmpty()) {
      String meant = word.matches("\\d+") ? null : Spelling.closest(word, terms());
      throw CliCodes.UNKNOWN_TERM.refuse(
          "'"
              + term
              + "' is no keyword or code"
              + (meant == null ? "" : "; did you mean " + meant + "?"));
    }
    return found;
  }

  private static List<String> terms() {
    return Stream.of(
            keywords().stream().map(Catalogue.Entry::keyword),
            Diagnostics.all().stream().map(DiagnosticCode::id),
            Arrays.stream(Cause.values()).map(Cause::word))
        .flatMap(terms -> terms)
        .toList();
  }

  /** Returns the whole catalogue, block by block. */
  public static List<Catalogue.Entry> keywords() {
    return Catalogue.blocks().stream().flatMap(block -> Catalogue.entries(block).stream()).toList();
  }

  private static Explanation of(Catalogue.Entry entry) {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    add(facts, "meaning", entry.meaning());
    addAll(facts, "records", entry.records().isEmpty() ? List.of("none") : entry.records());
    add(
        facts,
        "opens",
        entry.opens() == null ? null : "the " + entry.opens() + " block, up to its own END");
    addAll(facts, "values", entry.ranges());
    add(facts, "default", entry.defaultValue());
    add(facts, "also spelt", String.join(", ", entry.synonyms()));
    add(facts, "since", entry.since() == null ? null : "CRYSTAL" + entry.since());
    return new Explanation(
        "keyword",
        entry,
        entry.keyword() + ", a keyword of the " + entry.block() + " block",
        facts);
  }

  private static Explanation of(DiagnosticCode code) {
    String heading = Json.tree(code.severity()) + "[" + code.id() + "]";
    return new Explanation(
        "diagnostic",
        code,
        heading,
        List.of(Map.entry("meaning", code.meaning()), Map.entry("cure", code.cure())));
  }

  private static Explanation of(Cause cause) {
    ExitCode code = cause.exitCode();
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    add(facts, "meaning", cause.meaning());
    addAll(facts, "evidence", cause.signs());
    add(facts, "remedy", cause.remedy());
    CauseRow row =
        new CauseRow(
            code.number(),
            code.message(),
            cause.word(),
            cause.meaning(),
            cause.remedy(),
            cause.signs());
    return new Explanation(
        "exit_code",
        row,
        code.number() + " " + code.message() + " (cause " + cause.word() + ")",
        facts);
  }

  private static void add(
      List<Map.Entry<String, String>> facts, String label, @Nullable String text) {
    if (text != null && !text.isEmpty()) {
      facts.add(Map.entry(label, text));
    }
  }

  private static void addAll(
      List<Map.Entry<String, String>> facts, String label, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      add(facts, i == 0 ? label : "", lines.get(i));
    }
  }

  /** Returns the facts, indented and wrapped. */
  public String body() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> fact : facts) {
      StringBuilder line =
          new StringBuilder(
              "  " + fact.getKey() + " ".repeat(LABEL_WIDTH - 1 - fact.getKey().length()));
      for (String word : fact.getValue().split(" ", -1)) {
        if (line.length() + word.length() >= WIDTH) {
          text.append(line).append('\n');
          line = new StringBuilder(" ".repeat(LABEL_WIDTH + 1));
        }
        line.append(' ').append(word);
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }
}
