package org.cryio.run;

/**
 * The place that shows how a run ended.
 *
 * @param file the file's name as it was given, or its path from the folder that was given
 * @param line from 1; 0 where the file as a whole is meant
 * @param text the line without outer blanks, or what is wrong with the file
 */
public record Evidence(String file, int line, String text) {
  /** Returns {@code file:line: text}. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + text;
  }
}
