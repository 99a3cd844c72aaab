package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.prediction.Release;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.text.Span;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/** Applies rules.tsv: the keywords that need or exclude each other, a file or a release. */
final class KeywordRules {
  /** One row of the table, which describes the columns. */
  record Rule(String kind, List<String> paths, List<String> others, String note) {}

  private static final class Table {
    static final Map<String, List<Rule>> BY_PATH = load();

    private static Map<String, List<Rule>> load() {
      Map<String, List<Rule>> rules = new HashMap<>();
      for (String line : Resources.text(KeywordRules.class, "rules.tsv").split("\n", -1)) {
        String[] cells = line.split("\t", -1);
        if (cells.length == 5 && !line.startsWith("#")) {
          List<String> paths = new ArrayList<>();
          for (String name : cells[2].split(" ", -1)) {
            paths.add(cells[1].concat("/").concat(name));
          }
          Rule rule = new Rule(cells[0], paths, Arrays.asList(cells[3].split(" ", -1)), cells[4]);
          for (String path : paths) {
            List<Rule> own = new ArrayList<>(rules.getOrDefault(path, List.of()));
            own.add(rule);
            rules.put(path, own);
          }
        }
      }
      return rules;
    }
  }

  private final Findings findings;
  private final @Nullable SideFiles folder;
  private final @Nullable Release release;

  /** Files are looked for only if there is a folder, and releases judged only if one is named. */
  KeywordRules(Findings findings, @Nullable SideFiles folder, @Nullable Release release) {
    this.findings = findings;
    this.folder = folder;
    this.release = release;
  }

  /** Returns every rule, once for each keyword that it applies to. */
  static List<Rule> all() {
    return Table.BY_PATH.values().stream().flatMap(List::stream).toList();
  }

  void check(KeywordIndex index) {
    for (Block block : index.blocks()) {
      Map<String, Keyword> earlier = new HashMap<>();
      for (Keyword keyword : block.keywords()) {
        String path = KeywordIndex.path(block, keyword);
        for (Rule rule : Table.BY_PATH.getOrDefault(path, List.of())) {
          apply(rule, keyword, earlier, index);
        }
        Keyword twin = earlier.put(path, keyword);
        if (twin != null
            && setsOneValue(block, keyword)
            && !numbers(twin).equals(numbers(keyword))) {
          String message = keyword.name() + " is given again, with other values";
          findings.add(ValidationCodes.REPEATED_KEYWORD, keyword.span(), message);
        }
      }
    }
  }

  /** Edits and properties are steps, and lists of atoms add up; the rest are settings. */
  private static boolean setsOneValue(Block block, Keyword keyword) {
    return List.of("scf", "dft", "optgeom", "freqcalc", "cphf").contains(block.name())
        && keyword.find("N") == null
        && keyword.find("LABEL") == null
        && !keyword.canonical().equals("SCANREDU");
  }

  private static List<Double> numbers(Keyword keyword) {
    return keyword.values().stream().map(Value::number).toList();
  }

  private void apply(Rule rule, Keyword keyword, Map<String, Keyword> earlier, KeywordIndex index) {
    String[] others = rule.others.toArray(new String[0]);
    switch (rule.kind) {
      case "one-of" -> {
        for (String path : rule.paths) {
          Keyword rival = earlier.get(path);
          if (rival != null && !rival.canonical().equals(keyword.canonical())) {
            conflict(rule, keyword, rival);
            return;
          }
        }
      }
      case "excludes" -> conflict(rule, keyword, index.find(others));
      case "needs" -> {
        if (!index.has(others)) {
          missing(rule, keyword, " needs ");
        }
      }
      case "after" -> {
        if (rule.others.stream().noneMatch(earlier::containsKey)) {
          missing(rule, keyword, " needs an earlier ");
        }
      }
      case "before" -> {
        for (String path : rule.others) {
          Keyword passed = earlier.get(path);
          if (passed != null) {
            String message = keyword.name() + " comes after " + passed.name() + note(rule);
            findings.add(ValidationCodes.KEYWORD_ORDER, keyword.span(), message);
            return;
          }
        }
      }
      case "reads" -> requireFile(keyword.name(), keyword.span(), rule.others);
      default -> requireRelease(rule, keyword.name(), keyword.span());
    }
  }

  private void conflict(Rule rule, Keyword keyword, @Nullable Keyword rival) {
    if (rival != null) {
      String message = keyword.name() + " and " + rival.name() + " exclude each other" + note(rule);
      findings.add(ValidationCodes.CONFLICT, keyword.span(), message);
    }
  }

  private void missing(Rule rule, Keyword keyword, String verb) {
    List<String> names =
        rule.others.stream().map(path -> path.substring(path.indexOf('/') + 1)).distinct().toList();
    String message = keyword.name() + verb + String.join(" or ", names) + note(rule);
    findings.add(ValidationCodes.MISSING_KEYWORD, keyword.span(), message);
  }

  private static String note(Rule rule) {
    return rule.note.equals("-") ? "" : ": " + rule.note;
  }

  /** Returns whether one of these files is known to lie beside the deck. */
  boolean findsFile(List<String> names) {
    return folder != null && folder.find(names) != null;
  }

  /** Warns unless one of the names, of which CRYSTAL's own comes first, is beside the deck. */
  private void requireFile(String what, Span span, List<String> names) {
    if (folder != null && folder.find(names) == null) {
      List<String> tried = names.stream().map(folder::named).toList();
      String also =
          tried.size() == 1
              ? ""
              : " (nor is " + String.join(" or ", tried.subList(1, tried.size())) + ")";
      String message = what + " reads " + tried.get(0) + ", which is not beside the deck" + also;
      findings.add(ValidationCodes.MISSING_FILE, span, message);
    }
  }

  /** Judges something other than a block's keyword, such as {@code ecp/STUTSC}, by its release. */
  void checkRelease(String path, String what, Span span) {
    for (Rule rule :
        release == null ? List.<Rule>of() : Table.BY_PATH.getOrDefault(path, List.of())) {
      requireRelease(rule, what, span);
    }
  }

  private void requireRelease(Rule rule, String what, Span span) {
    Release first = Release.valueOf(rule.others.get(0));
    if (release != null && release.compareTo(first) < 0) {
      String message = what + " came with " + first + ", and " + release + " lacks it";
      findings.add(rule.kind.equals("since"), ValidationCodes.NOT_IN_RELEASE, span, message);
    }
  }
}
