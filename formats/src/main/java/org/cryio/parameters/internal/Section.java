package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a block that has a layout of its own. Its slots are written first, in order; each
 * other keyword is a key under its own name.
 *
 * <p>Where a keyword comes twice the last counts, so that one gets the key. The others go to {@code
 * earlier}, and are written before it again.
 */
final class Section {
  static final String EARLIER = "earlier";

  final String block;
  final String path;
  private final List<Slot> slots;
  private final Map<String, Slot> byKeyword = new HashMap<>();

  Section(String block, String path, List<Slot> slots) {
    this.block = block;
    this.path = path;
    this.slots = slots;
    for (Slot slot : slots) {
      slot.keywords().forEach(keyword -> byKeyword.putIfAbsent(keyword, slot));
    }
  }

  /** Returns the keywords of the block that a keyword opens. */
  static List<Keyword> within(Keyword opener) {
    Block block = opener.block();
    return block == null ? List.of() : block.keywords();
  }

  @Nullable Slot slotOf(String canonical) {
    return byKeyword.get(canonical);
  }

  private boolean hasOwnKey(String canonical) {
    Slot slot = byKeyword.get(canonical);
    return (slot == null || !slot.isOnlyPlace()) && !canonical.equals("BASISSET");
  }

  /** Returns the whole dotted key under which one of the block's keywords is given. */
  String keyOf(String name) {
    String canonical = Definitions.get(block, name).keyword();
    Slot slot = byKeyword.get(canonical);
    return canonical.equals("BASISSET")
        ? "basis_set.BASISSET"
        : path + "." + (slot == null ? name : slot.keyOf(canonical));
  }

  Map<String, @Nullable Object> toJson(List<Keyword> keywords) {
    Map<String, @Nullable Object> section = new LinkedHashMap<>();
    Pool pool = new Pool(keywords);
    slots.forEach(slot -> slot.toJson(pool, section));
    List<Keyword> own = new ArrayList<>();
    List<Keyword> earlier = new ArrayList<>();
    Set<Keyword> lastOfName = lastOfEachName(keywords);
    for (int i = pool.left().size() - 1; i >= 0; i--) {
      Keyword keyword = pool.left().get(i);
      if (keyword.listed()) {
        (hasOwnKey(keyword.canonical()) && lastOfName.contains(keyword) ? own : earlier)
            .add(keyword);
      }
    }
    Collections.reverse(own);
    Collections.reverse(earlier);
    earlier.addAll(0, pool.heldBack());
    // A repeat is written beside the keyword that overrides it, so its order among others means
    // nothing.
    Set<String> keyless = new HashSet<>();
    earlier.stream()
        .filter(lastOfName::contains)
        .forEach(keyword -> keyless.add(keyword.canonical()));
    earlier.sort(
        Comparator.comparing(
            keyword -> keyless.contains(keyword.canonical()) ? "" : keyword.canonical()));
    own.forEach(keyword -> section.put(keyword.name(), RecordsToJson.value(block, keyword)));
    putUnlessEmpty(section, EARLIER, Blocks.entries(block, earlier));
    putUnlessEmpty(
        section,
        Blocks.UNLISTED,
        pool.left().stream().filter(keyword -> !keyword.listed()).map(FreeRecords::entry).toList());
    return section;
  }

  /** Two keywords may be equal, so these are told apart by identity. */
  private static Set<Keyword> lastOfEachName(List<Keyword> keywords) {
    Map<String, Keyword> byName = new HashMap<>();
    keywords.stream()
        .filter(Keyword::listed)
        .forEach(keyword -> byName.put(keyword.canonical(), keyword));
    Set<Keyword> last = Collections.newSetFromMap(new IdentityHashMap<>());
    last.addAll(byName.values());
    return last;
  }

  private static void putUnlessEmpty(
      Map<String, @Nullable Object> section, String key, List<Object> entries) {
    if (!entries.isEmpty()) {
      section.put(key, entries);
    }
  }

  /** Returns the keyword that opens this block, with the block. */
  Keyword opener(String name, Node section, List<String> otherKeys, Misfits misfits) {
    return new Keyword(
        name,
        name,
        true,
        section.span(),
        List.of(new Block(block, fromJson(section, otherKeys, misfits), Span.NONE)));
  }

  /** Returns the block's keywords. The other keys are the caller's to read. */
  List<Keyword> fromJson(Node section, List<String> otherKeys, Misfits misfits) {
    List<Keyword> keywords = new ArrayList<>();
    Map<String, Node> rest = new LinkedHashMap<>(section.fields());
    rest.keySet().removeAll(otherKeys);
    for (Slot slot : slots) {
      Node value = rest.remove(slot.key());
      if (value != null) {
        misfits.guard(() -> slot.fromJson(value, keywords, misfits));
      }
    }
    Node earlier = rest.remove(EARLIER);
    Node unlisted = rest.remove(Blocks.UNLISTED);
    rest.forEach(
        (name, value) ->
            misfits.guard(
                () -> {
                  if (!Definitions.has(block, name)
                      || !hasOwnKey(Definitions.get(block, name).keyword())) {
                    throw Sections.unknownKey(block, value, keys(otherKeys));
                  }
                  Blocks.addUnlessOff(keywords, block, name, value, misfits);
                }));
    if (unlisted != null) {
      misfits.guard(() -> keywords.addAll(Blocks.unlisted(unlisted)));
    }
    if (earlier != null && !earlier.isNull()) {
      misfits.guard(
          () ->
              insertEarlier(
                  Blocks.fromEntries(block, earlier.list(), Definitions.names(block), misfits),
                  keywords));
    }
    return keywords;
  }

  private static void insertEarlier(List<Keyword> earlier, List<Keyword> keywords) {
    int start = 0;
    for (Keyword keyword : earlier) {
      int later =
          keywords.stream().map(Keyword::canonical).toList().lastIndexOf(keyword.canonical());
      keywords.add(later >= start ? later : start++, keyword);
    }
  }

  private List<String> keys(List<String> otherKeys) {
    List<String> keys = new ArrayList<>(otherKeys);
    slots.forEach(slot -> keys.add(slot.key()));
    keys.addAll(ownNames());
    keys.addAll(List.of(EARLIER, Blocks.UNLISTED));
    return keys;
  }

  private List<String> ownNames() {
    return Definitions.of(block).stream()
        .filter(row -> hasOwnKey(row.keyword()))
        .map(Definition::names)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the schema of each key. */
  Map<String, Object> properties() {
    Map<String, Object> properties = new LinkedHashMap<>();
    slots.forEach(slot -> properties.put(slot.key(), slot.schema()));
    KeywordSchemas.values(block, ownNames()).forEach(properties::putIfAbsent);
    properties.put(
        EARLIER,
        KeywordSchemas.described(
            "Keywords that a later one repeats or overrides; they are written before it.",
            KeywordSchemas.entries(block)));
    properties.put(Blocks.UNLISTED, KeywordSchemas.unlisted());
    return properties;
  }
}
