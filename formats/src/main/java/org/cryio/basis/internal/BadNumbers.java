package org.cryio.basis.internal;

import org.antlr.v4.runtime.Token;
import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.Lines;
import org.cryio.text.internal.Fortran;

/** Tells a damaged number from a keyword, and says how to mend it. */
public final class BadNumbers {
  private BadNumbers() {}

  /**
   * Returns whether a word stands for a value: {@code O.5}, {@code 1.2.3}, or Mg before numbers.
   */
  public static boolean isMeantAsValue(Lines lines, Token token) {
    if (token.getType() != CrystalLexer.WORD) {
      return token.getType() == CrystalLexer.UNSET;
    }
    String word = token.getText();
    char first = word.charAt(0);
    if (first > '~' || first == '.' || first == '+' || first == '-') {
      return word.chars().anyMatch(Character::isDigit);
    } else if (Character.isDigit(first)) {
      return word.chars().filter(Character::isLetter).count() < 3;
    }
    return word.length() <= 2
        ? Lines.isNumber(lines.after(token))
        : !Double.isNaN(Fortran.real(mended(word)));
  }

  /** Returns what to type instead. */
  static String cure(String word) {
    String mended = mended(word);
    if (!Double.isNaN(Fortran.real(mended))) {
      return "Write " + mended + ".";
    } else if (word.equals("/")) {
      return "Write fractions as decimals, such as 0.333333333333: a slash ends a Fortran record.";
    } else if (word.chars().anyMatch(c -> c > '~')) {
      return "Type the line again: it holds a character that only looks like a blank, a sign or a digit.";
    }
    return word.startsWith(",")
        ? "Put a value between the commas, or remove one."
        : RecordCodes.BAD_NUMBER.cure();
  }

  private static String mended(String word) {
    return word.replace('O', '0')
        .replace('o', '0')
        .replace('l', '1')
        .replace('\u2212', '-')
        .replace('\u2013', '-');
  }
}
