package org.cryio.deck;

import java.util.List;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.LayoutWords;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** The keywords of {@code crystal} and {@code properties} that cryio knows. */
public final class Catalogue {
  /**
   * One keyword of one block.
   *
   * @param block such as {@code geometry}, {@code basis}, {@code scf}, {@code dft} or {@code
   *     properties}
   * @param keyword its canonical name
   * @param synonyms its other names
   * @param records what follows it, in words: one string for each record or group of records
   * @param opens the block that follows the records, or null
   * @param ranges what its values may be, in words
   * @param defaultValue what holds without it, or null
   * @param since the first release that has it, such as 23; null if that is not known
   * @param meaning one line
   */
  public record Entry(
      String block,
      String keyword,
      List<String> synonyms,
      List<String> records,
      @Nullable String opens,
      List<String> ranges,
      @Nullable String defaultValue,
      @Nullable Integer since,
      String meaning) {
    /** Copies the lists. */
    public Entry {
      synonyms = List.copyOf(synonyms);
      records = List.copyOf(records);
      ranges = List.copyOf(ranges);
    }
  }

  private Catalogue() {}

  /** Returns the names of the blocks, the main ones first. */
  public static List<String> blocks() {
    return Definitions.blocks();
  }

  /** Returns the keywords of a block; none if there is no such block. */
  public static List<Entry> entries(String block) {
    return blocks().contains(block) ? entries(Definitions.of(block)) : List.of();
  }

  private static List<Entry> entries(List<Definition> definitions) {
    return definitions.stream().map(Catalogue::entry).toList();
  }

  /** Returns a keyword or synonym, in any letter case, once for each block that has it. */
  public static List<Entry> named(String keyword) {
    return entries(Definitions.named(Letters.upper(keyword)));
  }

  /** Returns a block's keyword or synonym, in any letter case, or null. */
  public static @Nullable Entry find(String block, String keyword) {
    Definition definition =
        blocks().contains(block) ? Definitions.find(block, Letters.upper(keyword)) : null;
    return definition == null ? null : entry(definition);
  }

  private static Entry entry(Definition row) {
    return new Entry(
        row.block(),
        row.keyword(),
        row.names().subList(1, row.names().size()),
        LayoutWords.records(row.steps()),
        row.opens().isEmpty() ? null : row.opens(),
        row.ranges().stream().map(String::valueOf).toList(),
        row.defaultValue().isEmpty() ? null : row.defaultValue(),
        row.number("since") < 0 ? null : row.number("since"),
        row.meaning());
  }
}
