package org.cryio.symmetry;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Finds settings by a Hermann-Mauguin symbol, however it is spelt. */
final class HermannMauguin {
  private static final int LONGEST = 100;

  private HermannMauguin() {}

  /** Patterns for the rarer spellings, compiled only when a plain look-up fails. */
  private static final class Rare {
    static final Pattern BAR = Pattern.compile("(\\d)(?:[\\u0304\\u0305]|bar)");
    static final Pattern GROUP_NUMBER = Pattern.compile("\\(\\s*(?:no\\.?|#)\\s*\\d+\\s*\\)");

    /** The ICSD writes S and Z for origins 1 and 2, and HR or RS for the axes. */
    static final Pattern CHOICE =
        Pattern.compile(
            "(..+?)(?::([12])|:?(?:originchoice|origin|setting)([12])|:?([szhr])"
                + "(?:r|s|exagonal|hombohedral)?(?:axes|setting)?)");

    /** An axis that a full symbol writes before a plane, other than the main axis. */
    static final Pattern MINOR_AXIS = Pattern.compile("(?<=[a-z]|-3)21?/");
  }

  static List<SpaceGroup> settings(String text) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    SpaceGroup plain = find(compact(text));
    return plain != null ? withAlternative(plain) : rarelySpelt(text);
  }

  private static List<SpaceGroup> rarelySpelt(String text) {
    String ascii =
        Letters.lower(Normalizer.normalize(text, Normalizer.Form.NFKD))
            .replace('−', '-')
            .replace('–', '-');
    ascii = Rare.GROUP_NUMBER.matcher(ascii).replaceAll("");
    String key = compact(Rare.BAR.matcher(ascii).replaceAll("-$1"));
    String choice = "";
    Matcher suffix = Rare.CHOICE.matcher(key);
    if (suffix.matches()) {
      key = suffix.group(1);
      for (int group = 2; group <= 4; group++) {
        choice = suffix.group(group) == null ? choice : suffix.group(group);
      }
    }
    if (key.startsWith("h")) {
      // The Protein Data Bank's letter for an R lattice on hexagonal axes.
      key = "r" + key.substring(1);
      choice = "h";
    }
    SpaceGroup found = find(key);
    if (found == null && key.indexOf('/') != key.lastIndexOf('/')) {
      found = find(Rare.MINOR_AXIS.matcher(key).replaceAll(""));
    }
    if (found == null) {
      return List.of();
    }
    return switch (choice) {
      case "1", "s" -> List.of(found.withOrigin(1));
      case "2", "z" -> List.of(found.withOrigin(2));
      case "h", "r" -> List.of(found.withRhombohedralAxes(choice.equals("r")));
      default -> withAlternative(found);
    };
  }

  private static List<SpaceGroup> withAlternative(SpaceGroup first) {
    SpaceGroup second = first.withOrigin(2).withRhombohedralAxes(true);
    return second.hallNumber() == first.hallNumber() ? List.of(first) : List.of(first, second);
  }

  /** The table's order settles a short monoclinic symbol: unique axis b, then c, then a. */
  private static @Nullable SpaceGroup find(String key) {
    if (key.isEmpty()) {
      return null;
    }
    char lattice = Character.toUpperCase(key.charAt(0));
    for (SpaceGroup setting : SpaceGroup.settings()) {
      if (setting.fullSymbol().charAt(0) == lattice && isSpelt(setting, key)) {
        return setting;
      }
    }
    return null;
  }

  private static boolean isSpelt(SpaceGroup setting, String key) {
    String spaced = setting.spacedSymbol();
    if (setting.number() > 2 && setting.number() < 16) {
      return key.equals(compact(spaced)) || key.equals(compact(spaced.replace(" 1", "")));
    }
    // Before 1983, and in CRYSTAL, a cubic group's 3 carries no bar.
    String wanted = setting.number() >= 200 && !key.contains("-3") ? withBar(key) : key;
    return key.equals(compact(spaced))
        || wanted.equals(compact(setting.symbol()))
        || wanted.equals(compact(setting.fullSymbol()));
  }

  private static String withBar(String key) {
    return key.replace("3", "-3");
  }

  private static String compact(String symbol) {
    StringBuilder key = new StringBuilder(symbol.length());
    for (int i = 0; i < symbol.length(); i++) {
      char c = symbol.charAt(i);
      if (c > ' ' && "_(){}~'\"".indexOf(c) < 0) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }
}
