package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/** The keyword catalogue. A block is indexed, and a row is read, only when first wanted. */
public final class Definitions {
  private static final String TABLE = Resources.text(Definitions.class, "keywords.tsv");
  private static final Map<String, Map<String, String>> ROWS = new ConcurrentHashMap<>();
  private static final Map<String, Definition> READ = new ConcurrentHashMap<>();

  private Definitions() {}

  /** Returns the row of a keyword or synonym, given in upper case, or null. */
  public static @Nullable Definition find(String block, String name) {
    String row = rows(block).get(name);
    if (row == null) {
      return null;
    }
    Definition definition = READ.get(row);
    if (definition == null) {
      definition = Definition.read(row);
      READ.putIfAbsent(row, definition);
    }
    return definition;
  }

  /** Returns a row that the catalogue is known to have. */
  public static Definition get(String block, String name) {
    Definition definition = find(block, name);
    if (definition == null) {
      throw new IllegalStateException("keywords.tsv lacks " + name + " in " + block);
    }
    return definition;
  }

  public static boolean has(String block, String name) {
    return rows(block).containsKey(name);
  }

  /** Returns a block's keywords and synonyms, in the catalogue's order. */
  public static List<String> names(String block) {
    return List.copyOf(rows(block).keySet());
  }

  /** Returns a block's rows, in the catalogue's order. */
  public static List<Definition> of(String block) {
    List<Definition> definitions = new ArrayList<>();
    for (String name : names(block)) {
      Definition definition = get(block, name);
      if (definition.keyword().equals(name)) {
        definitions.add(definition);
      }
    }
    return definitions;
  }

  /** Returns the blocks that have keywords, in the catalogue's order. */
  public static List<String> blocks() {
    return AllBlocks.NAMES;
  }

  /** Returns the rows of every block that has this keyword or synonym. */
  public static List<Definition> named(String name) {
    List<Definition> found = new ArrayList<>();
    for (String block : blocks()) {
      if (has(block, name)) {
        found.add(get(block, name));
      }
    }
    return found;
  }

  /** Returns what people call a block: "geometry block", "SCF block", "OPTGEOM block". */
  public static String title(String block) {
    return switch (block) {
      case "geometry", "basis", "properties" -> block + " block";
      case "mapnet" -> "map's block";
      default -> Letters.upper(block) + " block";
    };
  }

  private static Map<String, String> rows(String block) {
    Map<String, String> rows = ROWS.get(block);
    if (rows == null) {
      rows = index(block);
      ROWS.putIfAbsent(block, rows);
    }
    return rows;
  }

  private static Map<String, String> index(String block) {
    Map<String, String> rows = new LinkedHashMap<>();
    String lead = "\n" + block + "\t";
    int start = TABLE.indexOf(lead);
    while (start >= 0 && TABLE.startsWith(lead, start)) {
      int names = start + lead.length();
      int end = TABLE.indexOf('\n', names);
      String row = TABLE.substring(start + 1, end);
      for (String name : TABLE.substring(names, TABLE.indexOf('\t', names)).split(" ", -1)) {
        rows.put(name, row);
      }
      start = end;
    }
    return rows;
  }

  private static final class AllBlocks {
    static final List<String> NAMES =
        TABLE
            .lines()
            .filter(row -> !row.startsWith("#"))
            .map(row -> row.substring(0, row.indexOf('\t')))
            .distinct()
            .toList();
  }
}
