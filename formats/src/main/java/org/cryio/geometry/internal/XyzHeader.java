package org.cryio.geometry.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** The second line of an XYZ frame: a comment, or the keys and values of extended XYZ. */
final class XyzHeader {
  /** Where a property stands in an atom's line. */
  record Column(int start, int width) {}

  private static final Pattern PAIR =
      Pattern.compile(
          "(?<!\\S)(\\w++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|\\{[^}]*+}|\\[\\[[^=]{0,600}?]]|\\[[^]]*+]|\\S*+)");

  private final Records records;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Column> columns = new HashMap<>();

  /** Reads the current line. */
  XyzHeader(Records records) {
    this.records = records;
    for (Matcher pair = PAIR.matcher(records.text()); pair.find(); ) {
      values.put(Letters.lower(pair.group(1)), pair.group(2).replaceAll("[\"'{}\\[\\]]", " "));
    }
    String layout = values.getOrDefault("properties", "species:S:1:pos:R:3").strip();
    String[] parts = layout.split(":", -1);
    int start = 0;
    for (int i = 0; i < parts.length; i += 3) {
      int width = i + 2 < parts.length ? Fortran.integer(parts[i + 2]) : 0;
      if (width < 1 || width > Short.MAX_VALUE) {
        throw records.refuse(GeometryCodes.SYNTAX, "Properties must be a list of name:type:count");
      }
      columns.put(Letters.lower(parts[i]), new Column(start, width));
      start += width;
    }
  }

  boolean isExtended() {
    return values.containsKey("properties") || values.containsKey("lattice");
  }

  /** Returns the column of the first of these names that there is. */
  @Nullable Column column(String... names) {
    for (String name : names) {
      if (columns.containsKey(name)) {
        return columns.get(name);
      }
    }
    return null;
  }

  /** Returns the energy, whose unit only extended XYZ fixes. */
  @Nullable Double energy() {
    double energy = Fortran.real(values.getOrDefault("energy", ""));
    return isExtended() && !Double.isNaN(energy) ? energy : null;
  }

  Periodicity pbc() {
    boolean lattice = values.containsKey("lattice");
    String given = values.getOrDefault("pbc", lattice ? "T T T" : "F F F");
    List<String> flags = Records.words(Letters.upper(given));
    flags = flags.size() == 1 ? Collections.nCopies(3, flags.get(0)) : flags;
    if (flags.size() != 3 || !flags.stream().allMatch(f -> f.matches("T|F|TRUE|FALSE|0|1"))) {
      throw records.refuse(GeometryCodes.SYNTAX, "pbc must be three flags, such as \"T T F\"");
    }
    List<Boolean> on = flags.stream().map(flag -> flag.matches("T|TRUE|1")).toList();
    if (!lattice && on.contains(true)) {
      throw records.refuse(GeometryCodes.SYNTAX, "pbc is periodic, but there is no Lattice");
    }
    return new Periodicity(on.get(0), on.get(1), on.get(2));
  }

  Mat3 lattice() {
    String given = values.get("lattice");
    if (given == null) {
      return Placeholders.BOX;
    }
    List<String> words = Records.words(given);
    if (words.size() != 9 || Records.numbers(words, 0) != 9) {
      throw records.refuse(GeometryCodes.SYNTAX, "Lattice must be nine numbers in quotes");
    }
    return Mat3.of(words.stream().mapToDouble(Fortran::real).toArray());
  }
}
