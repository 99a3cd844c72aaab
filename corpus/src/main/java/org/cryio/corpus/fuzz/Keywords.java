package org.cryio.corpus.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cryio.deck.Catalogue;

/** Puts the catalogue's keywords into decks, with records that are about right. */
final class Keywords {
  private static final Pattern REPEAT_OR_REMARK =
      Pattern.compile("\\S+ (records of|groups of|times) |\\[if [^:]*:");
  private static final Pattern FIELD = Pattern.compile("[A-Z]\\w*");

  /** Mostly 1, since each repeated record is written once. */
  private static final List<String> VALUES =
      List.of("1 1 1 1 1 1 1 1 1 1 0 0 0 2 2 -1 3 8 40 999999".split(" ", -1));

  private Keywords() {}

  /** Returns the deck with one more keyword at the end of one of its main blocks. */
  static byte[] insert(byte[] deck, Target target, Random random) {
    List<String> lines = new ArrayList<>(new String(deck, ISO_8859_1).lines().toList());
    int[] ends =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).startsWith("END")).toArray();
    if (ends.length == 0) {
      return deck;
    }
    String block = target == Target.D3 ? "properties" : random.nextInt(3) == 0 ? "scf" : "geometry";
    int at = block.equals("geometry") ? afterAtoms(lines, ends[0]) : ends[ends.length - 1];
    lines.addAll(at, keyword(block, random));
    return (String.join("\n", lines) + "\n").getBytes(ISO_8859_1);
  }

  private static int afterAtoms(List<String> lines, int firstEnd) {
    return IntStream.range(2, firstEnd)
        .filter(i -> FIELD.matcher(lines.get(i)).lookingAt())
        .findFirst()
        .orElse(firstEnd);
  }

  private static List<String> keyword(String block, Random random) {
    Catalogue.Entry entry = Damage.pick(Catalogue.entries(block), random);
    List<String> lines = new ArrayList<>(List.of(entry.keyword()));
    for (String record : String.join(" / ", entry.records()).split(" / ", -1)) {
      List<String> values =
          FIELD
              .matcher(REPEAT_OR_REMARK.matcher(record).replaceAll(""))
              .results()
              .map(field -> Damage.pick(VALUES, random))
              .toList();
      if (!values.isEmpty()) {
        lines.add(String.join(" ", values));
      }
    }
    String opened = entry.opens();
    if (opened != null) {
      if (random.nextBoolean() && !Catalogue.entries(opened).isEmpty()) {
        lines.addAll(keyword(opened, random));
      }
      lines.add("END");
    }
    return lines;
  }
}
