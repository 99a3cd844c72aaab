package org.cryio.text.internal;

/**
 * Changes case one letter at a time, in any locale. String's own methods lengthen a few letters,
 * such as ß, which moves columns and takes quadratic time.
 */
public final class Letters {
  private Letters() {}

  /** Returns text of the same length, in capitals. */
  public static String upper(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toUpperCase(letters[i]);
    }
    return new String(letters);
  }

  /** Returns text of the same length, in small letters. */
  public static String lower(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }
}
