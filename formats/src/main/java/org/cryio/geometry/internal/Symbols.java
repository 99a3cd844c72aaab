package org.cryio.geometry.internal;

import org.cryio.structure.Elements;

/** Finds the element in a name such as {@code Fe_pv}, {@code O2-} or {@code NI1}. */
final class Symbols {
  /** What is returned for a name that holds no element. */
  static final int NONE = -1;

  private Symbols() {}

  /** Returns the letters that a name starts with. */
  static String letters(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) < 128 && Character.isLetter(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }

  /** Returns the element whose symbol is all of those letters; D and T are hydrogen. */
  static int element(String name) {
    String letters = letters(name);
    boolean isotope = letters.equalsIgnoreCase("D") || letters.equalsIgnoreCase("T");
    return isotope ? 1 : Elements.number(letters).orElse(NONE);
  }

  /** Returns a name as one word that no format takes for a quote, a comment or a separator. */
  static String word(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_.+@:()-]", "_");
  }
}
