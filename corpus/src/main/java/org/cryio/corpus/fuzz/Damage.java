package org.cryio.corpus.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Changes whole words and lines. The fuzzer changes bytes, and would need hours to put an extreme
 * value in each field of a record.
 */
final class Damage {
  private static final int SWOLLEN_ONE_IN = 300;
  private static final int SWOLLEN_BYTES = 400_000;
  private static final Pattern WORD = Pattern.compile("[\\w.+-]+");

  private static final List<String> VALUES =
      List.of(
          ("0 0 0 1 1 -1 2 3 4 -2 7 48 99 100 119 200 230 231 300 1000 9999 199999 2147483647 -2147483648"
                  + " 99999999999 0.0 0.5 -0.5 0.001 1e-9 1e-300 1e9 1e30 1e308 1e999 -1e30 60 90 120 179.999 180 500"
                  + " NaN Infinity ******** 1/0 . - ? X END null true [] {} \"\" ")
              .split(" ", -1));

  private Damage() {}

  /** Returns the input with one to three changes. */
  static byte[] apply(byte[] input, Random random) {
    List<String> lines =
        new ArrayList<>(Arrays.asList(new String(input, ISO_8859_1).split("\n", -1)));
    for (int changes = 1 + random.nextInt(3); changes > 0 && !lines.isEmpty(); changes--) {
      int at = random.nextInt(lines.size());
      String other = pick(lines, random);
      switch (random.nextInt(12)) {
        case 0 -> lines.remove(at);
        case 1 -> lines.add(at, lines.get(at));
        case 2 -> lines.add(at, other);
        case 3 -> lines.subList(at, random.nextInt(at, lines.size() + 1)).clear();
        case 4 ->
            lines.set(
                at,
                withWord(
                    lines.get(at), pick(List.of(other.strip().split(" +", -1)), random), random));
        case 5 -> lines.set(at, WORD.matcher(lines.get(at)).replaceAll(pick(VALUES, random)));
        default -> lines.set(at, withWord(lines.get(at), pick(VALUES, random), random));
      }
    }
    if (!lines.isEmpty() && random.nextInt(SWOLLEN_ONE_IN) == 0) {
      swell(lines, random);
    }
    return String.join("\n", lines).getBytes(ISO_8859_1);
  }

  /** Repeats some lines, or a few characters, to show quadratic time and deep recursion. */
  static void swell(List<String> lines, Random random) {
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    if (line.isEmpty() || random.nextBoolean()) {
      List<String> some = lines.subList(at, Math.min(lines.size(), at + 1 + random.nextInt(4)));
      String part = String.join("\n", some) + "\n";
      lines.set(at, part.repeat(SWOLLEN_BYTES / part.length()) + line);
    } else {
      int from = random.nextInt(line.length());
      String part = line.substring(from, Math.min(line.length(), from + 1 + random.nextInt(4)));
      lines.set(
          at,
          line.substring(0, from)
              + part.repeat(SWOLLEN_BYTES / part.length())
              + line.substring(from));
    }
  }

  /** Replaces one word, and keeps the columns where the new one fits. */
  private static String withWord(String line, String word, Random random) {
    List<MatchResult> words = WORD.matcher(line).results().toList();
    if (words.isEmpty()) {
      return line + word;
    }
    MatchResult old = pick(words, random);
    String padding = " ".repeat(Math.max(0, old.group().length() - word.length()));
    return line.substring(0, old.start())
        + (old.start() == 0 ? word + padding : padding + word)
        + line.substring(old.end());
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
