package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.internal.DeckReader;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.Step;
import org.cryio.text.Span;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a block that has no layout of its own: an object from keyword to value or, where
 * order matters or a keyword comes twice, a list of entries. An entry is a keyword's name, or an
 * object from that name to its value.
 */
final class Blocks {
  /** The key of the keywords that the catalogue does not have in their block. */
  static final String UNLISTED = "unlisted";

  private static final List<String> ORDERED =
      List.of("properties", "geometry", "nanomulti", "mapnet", "prof", "bidierd");

  private Blocks() {}

  static Object toJson(Block block) {
    List<Keyword> keywords = block.keywords();
    boolean plain =
        keywords.stream().allMatch(Keyword::listed)
            && keywords.stream().map(Keyword::canonical).distinct().count() == keywords.size();
    if (!plain
        || ORDERED.contains(block.name())
        || !inWorkingOrder(block.name(), keywords).equals(keywords)) {
      return entries(block.name(), keywords);
    }
    Map<String, Object> values = new LinkedHashMap<>();
    keywords.forEach(
        keyword -> values.put(keyword.name(), RecordsToJson.value(block.name(), keyword)));
    return values;
  }

  static List<Object> entries(String block, List<Keyword> keywords) {
    return keywords.stream().map(keyword -> entry(block, keyword)).toList();
  }

  static Object entry(String block, Keyword keyword) {
    if (!keyword.listed()) {
      return Map.of(UNLISTED, FreeRecords.entry(keyword));
    }
    Object value = RecordsToJson.value(block, keyword);
    return value instanceof Boolean ? keyword.name() : Map.of(keyword.name(), value);
  }

  static Block fromJson(String block, Node node, Misfits misfits) {
    List<Keyword> keywords = new ArrayList<>();
    if (node.isList()) {
      keywords.addAll(fromEntries(block, node.list(), Definitions.names(block), misfits));
    } else if (!node.is(true)) {
      node.fields()
          .forEach(
              (name, value) ->
                  misfits.guard(
                      () -> {
                        if (name.equals(UNLISTED)) {
                          keywords.addAll(unlisted(value));
                        } else if (!Definitions.has(block, name)) {
                          throw value.unknown("key", name, Definitions.names(block));
                        } else {
                          addUnlessOff(keywords, block, name, value, misfits);
                        }
                      }));
    }
    return new Block(block, node.isList() ? keywords : inWorkingOrder(block, keywords), Span.NONE);
  }

  /**
   * An object's keys may have been sorted, so a keyword that others build on is moved before them.
   */
  private static List<Keyword> inWorkingOrder(String block, List<Keyword> keywords) {
    List<Keyword> ordered = new ArrayList<>();
    for (Keyword keyword : keywords) {
      int place = 0;
      while (place < ordered.size()
          && !(ordered.get(place).listed()
              && Definitions.get(block, ordered.get(place).name()).follows(keyword.canonical()))) {
        place++;
      }
      ordered.add(place, keyword);
    }
    return ordered;
  }

  static List<Keyword> unlisted(Node list) {
    return list.isNull() ? List.of() : list.list().stream().map(FreeRecords::keyword).toList();
  }

  /** Adds a keyword, unless its value is null, or false for one that can be true. */
  static void addUnlessOff(
      List<Keyword> keywords, String block, String name, Node value, Misfits misfits) {
    if (!value.isNull() && !(value.is(false) && takesTrue(block, name))) {
      keywords.add(RecordsFromJson.keyword(block, name, value, misfits));
    }
  }

  /** Returns whether a keyword has no records, though it may open a block. */
  static boolean takesTrue(String block, String name) {
    List<Step> steps = Definitions.get(block, name).steps();
    return steps.isEmpty() || (steps.size() == 1 && steps.get(0) instanceof Step.Nested);
  }

  /** Reads entries that name only the allowed keywords. */
  static List<Keyword> fromEntries(
      String block, List<Node> entries, List<String> allowed, Misfits misfits) {
    if (entries.size() > DeckReader.MOST_KEYWORDS) {
      throw entries
          .get(DeckReader.MOST_KEYWORDS)
          .misfit("a deck may have at most " + DeckReader.MOST_KEYWORDS + " keywords");
    }
    List<Keyword> keywords = new ArrayList<>();
    for (Node entry : entries) {
      misfits.guard(() -> addEntry(keywords, block, entry, allowed, misfits));
    }
    return keywords;
  }

  static Keyword choice(String block, Node entry, Misfits misfits) {
    List<Keyword> chosen = new ArrayList<>();
    addEntry(chosen, block, entry, Definitions.names(block), misfits);
    if (chosen.isEmpty() || !chosen.get(0).listed()) {
      throw entry.notA("one of " + String.join(", ", Definitions.names(block)));
    }
    return chosen.get(0);
  }

  static void addEntry(
      List<Keyword> keywords, String block, Node entry, List<String> allowed, Misfits misfits) {
    if (!entry.isText() && (!entry.isObject() || entry.fields().size() != 1)) {
      throw entry.notA("a keyword, or an object with one keyword");
    }
    Node value = entry.isText() ? null : entry.fields().values().iterator().next();
    if (value != null
        && value.key().equals(UNLISTED)
        && allowed.size() == Definitions.names(block).size()) {
      if (!value.isNull()) {
        keywords.add(FreeRecords.keyword(value));
      }
      return;
    }
    String typed = value == null ? entry.line() : value.key();
    String name = value == null ? Letters.upper(typed) : typed;
    if (!allowed.contains(name)) {
      throw (value == null ? entry : value).unknown("keyword", typed, allowed);
    } else if (value == null && !takesTrue(block, name)) {
      throw entry.misfit(
          name
              + " needs its values, as in {\""
              + name
              + "\": ...}. "
              + Definitions.get(block, name).usage());
    }
    addUnlessOff(keywords, block, name, value == null ? entry.standIn("", true) : value, misfits);
  }

  /** Returns the keyword that an entry names, or null if it is no entry. */
  static @Nullable String nameOf(@Nullable Object entry) {
    if (entry instanceof Map<?, ?> map && map.size() == 1) {
      return String.valueOf(map.keySet().iterator().next());
    }
    return entry instanceof String name ? name : null;
  }
}
