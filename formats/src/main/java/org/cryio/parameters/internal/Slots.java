package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Keyword;
import org.cryio.deck.internal.Definitions;
import org.jspecify.annotations.Nullable;

/** The common sorts of {@link Slot}. */
final class Slots {
  private Slots() {}

  private static List<String> canonical(String block, List<String> names) {
    return names.stream().map(name -> Definitions.get(block, name).keyword()).toList();
  }

  /** One keyword, with its usual value, at a fixed place in the block. */
  record One(String block, String key, String keyword) implements Slot {
    One(String block, String keyword) {
      this(block, keyword, keyword);
    }

    @Override
    public List<String> keywords() {
      return List.of(keyword);
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Keyword last = pool.takeLast(keywords());
      if (last != null) {
        section.put(key, RecordsToJson.value(block, last));
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      Blocks.addUnlessOff(keywords, block, keyword, value, misfits);
    }

    @Override
    public Map<String, Object> schema() {
      return KeywordSchemas.value(Definitions.get(block, keyword));
    }
  }

  /** Entries in order: always a list if {@code alwaysList}, and else only if there are several. */
  record Entries(
      String block, String key, String description, List<String> keywords, boolean alwaysList)
      implements Slot {
    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      List<Object> entries = new ArrayList<>();
      for (Keyword keyword : pool.takeAll(keywords)) {
        entries.add(
            Blocks.entry(
                block,
                new Keyword(
                    keyword.canonical(),
                    keyword.canonical(),
                    true,
                    keyword.span(),
                    keyword.parts())));
      }
      if (!entries.isEmpty()) {
        section.put(key, alwaysList || entries.size() > 1 ? entries : entries.get(0));
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> found, Misfits misfits) {
      if (!value.isNull()) {
        found.addAll(
            Blocks.fromEntries(
                block,
                alwaysList || value.isList() ? value.list() : List.of(value),
                keywords,
                misfits));
      }
    }

    @Override
    public Map<String, Object> schema() {
      Map<String, Object> entry = KeywordSchemas.entry(block, keywords);
      Map<String, Object> list = KeywordSchemas.pairs("type", "array", "items", entry);
      return KeywordSchemas.described(
          description, alwaysList ? list : KeywordSchemas.pairs("anyOf", List.of(entry, list)));
    }
  }

  /** An object from keyword to value, written in the order of the names. */
  record Group(String block, String key, String description, List<String> names) implements Slot {
    @Override
    public List<String> keywords() {
      return canonical(block, names);
    }

    @Override
    public String keyOf(String keyword) {
      return key + "." + names.get(keywords().indexOf(keyword));
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (String name : names) {
        Keyword last = pool.takeLast(List.of(Definitions.get(block, name).keyword()));
        if (last != null) {
          values.put(name, RecordsToJson.value(block, last));
        }
      }
      if (!values.isEmpty()) {
        section.put(key, values);
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (value.isNull()) {
        return;
      }
      value
          .fields()
          .forEach(
              (name, field) -> {
                if (!names.contains(name)) {
                  misfits.add(Sections.unknownKey(block, field, names));
                }
              });
      for (String name : names) {
        Node field = value.find(name);
        if (field != null) {
          misfits.guard(() -> Blocks.addUnlessOff(keywords, block, name, field, misfits));
        }
      }
    }

    @Override
    public Map<String, Object> schema() {
      return KeywordSchemas.described(
          description, KeywordSchemas.object(KeywordSchemas.values(block, names)));
    }
  }

  /** A second name for a keyword that has a key of its own. It is read, and never written. */
  record Alias(String block, String key, String keyword) implements Slot {
    @Override
    public List<String> keywords() {
      return List.of();
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {}

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      Blocks.addUnlessOff(keywords, block, keyword, value, misfits);
    }

    @Override
    public Map<String, Object> schema() {
      return KeywordSchemas.described(
          "The same as " + keyword + ".", KeywordSchemas.value(Definitions.get(block, keyword)));
    }
  }
}
