package org.cryio.grammars;

import java.util.Arrays;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * A text's tokens, which can also be looked at a line at a time. Lines count from 1, each ends in
 * an EOL token, and the line after the last holds only EOF.
 */
public final class Lines extends BufferedTokenStream {
  /** Fortran sets no limit, but no record that anyone repeats values in is this long. */
  private static final int REPEAT_DIGITS = 4;

  private final String text;
  private int[] firstToken = new int[256];
  private final int[] filledFrom;
  private int count;
  private boolean cutShort;

  /** Splits the text into tokens, stopping after so many. */
  public Lines(String text, int mostTokens) {
    super(new CrystalLexer(new StringStream(text)));
    this.text = text;
    Token token = tokenSource.nextToken();
    while (token.getType() != Token.EOF && tokens.size() < mostTokens) {
      if (token.getType() == CrystalLexer.REPEAT) {
        expand(token);
      } else {
        append(token);
      }
      token = tokenSource.nextToken();
    }
    cutShort = token.getType() != Token.EOF;
    if (tokens.size() > firstToken[count + 1]) {
      append(copy(token, CrystalLexer.EOL));
    }
    CommonToken end = copy(token, Token.EOF);
    end.setLine(count + 1);
    append(end);
    filledFrom = new int[count + 2];
    for (int line = count + 1; line > 0; line--) {
      filledFrom[line] = line <= count && isGap(first(line)) ? filledFrom[line + 1] : line;
    }
    fetchedEOF = true;
    p = 0;
  }

  private static CommonToken copy(Token token, int type) {
    CommonToken copy = new CommonToken(token);
    copy.setType(type);
    return copy;
  }

  private void expand(Token repeat) {
    String typed = repeat.getText();
    int star = typed.indexOf('*');
    int times = star > REPEAT_DIGITS ? 0 : Integer.parseInt(typed.substring(0, star));
    String value = typed.substring(star + 1);
    boolean whole =
        value.substring(1).chars().allMatch(Character::isDigit) && !value.startsWith(".");
    for (int i = 0; i < times; i++) {
      CommonToken one = copy(repeat, whole ? CrystalLexer.INTEGER : CrystalLexer.REAL);
      one.setText(value);
      append(one);
    }
    if (times == 0) {
      append(copy(repeat, CrystalLexer.WORD));
    }
  }

  private void append(Token token) {
    ((CommonToken) token).setTokenIndex(tokens.size());
    tokens.add(token);
    if (token.getType() == CrystalLexer.EOL) {
      if (++count + 1 == firstToken.length) {
        firstToken = Arrays.copyOf(firstToken, 2 * firstToken.length);
      }
      firstToken[count + 1] = tokens.size();
    }
  }

  /** Returns whether the text had more tokens than were allowed. */
  public boolean isCutShort() {
    return cutShort;
  }

  public static boolean isNumber(Token token) {
    return token.getType() == CrystalLexer.INTEGER || token.getType() == CrystalLexer.REAL;
  }

  /** Returns whether the token is a comment, or ends a line or the text. */
  public static boolean isGap(Token token) {
    int type = token.getType();
    return type == CrystalLexer.EOL || type == CrystalLexer.COMMENT || type == Token.EOF;
  }

  public int count() {
    return count;
  }

  /** Returns the line of the next token. */
  public int current() {
    return LT(1).getLine();
  }

  public boolean isExhausted() {
    return current() > count;
  }

  public void seekLine(int line) {
    seek(first(line).getTokenIndex());
  }

  public Token first(int line) {
    return tokens.get(firstToken[Math.min(line, count + 1)]);
  }

  /** Returns the token after this one. */
  public Token after(Token token) {
    return tokens.get(Math.min(token.getTokenIndex() + 1, tokens.size() - 1));
  }

  /** Returns the first line from this one that is neither blank nor a comment, or the EOF line. */
  public int filledFrom(int line) {
    return filledFrom[Math.min(line, count + 1)];
  }

  /** Returns the first line not yet read that is neither blank nor a comment. */
  public int nextFilled() {
    return filledFrom(current());
  }

  /** Returns the word that starts a line, in upper case; empty if no word does. */
  public String word(int line) {
    Token first = first(line);
    char[] letters = (first.getType() == CrystalLexer.WORD ? first.getText() : "").toCharArray();
    // String's own method takes quadratic time on a word full of ß.
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toUpperCase(letters[i]);
    }
    return new String(letters);
  }

  /** Returns whether a line starts with END, which closes a block whatever follows it. */
  public boolean isEnd(int line) {
    Token first = first(line);
    return first.getType() == CrystalLexer.WORD
        && text.regionMatches(true, first.getStartIndex(), "END", 0, 3);
  }

  /** Returns how many numbers a line starts with. */
  public int numbers(int line) {
    return numbersFrom(first(line));
  }

  /** Returns how many numbers come next on the current line. */
  public int numbersAhead() {
    return numbersFrom(LT(1));
  }

  /** Returns how many numbers stand in a row from this token. */
  public int numbersFrom(Token start) {
    int index = start.getTokenIndex();
    while (isNumber(tokens.get(index))) {
      index++;
    }
    return index - start.getTokenIndex();
  }

  /** Returns how many integers a line starts with. */
  public int integers(int line) {
    int start = first(line).getTokenIndex();
    int index = start;
    while (tokens.get(index).getType() == CrystalLexer.INTEGER) {
      index++;
    }
    return index - start;
  }

  /** Returns a line as it was typed, without its line end. */
  public String text(int line) {
    return line > count
        ? ""
        : text.substring(offset(line), tokens.get(firstToken[line + 1] - 1).getStartIndex());
  }

  /** Returns the text from the start of a line to the end. */
  public String textFrom(int line) {
    return line > count ? "" : text.substring(offset(line));
  }

  private int offset(int line) {
    return line == 1 ? 0 : tokens.get(firstToken[line] - 1).getStopIndex() + 1;
  }
}
