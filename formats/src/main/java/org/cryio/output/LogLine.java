package org.cryio.output;

/**
 * A line of a log, or a remark about one.
 *
 * @param line its number in the file, from 1
 * @param text without the blanks around it
 */
public record LogLine(int line, String text) {}
