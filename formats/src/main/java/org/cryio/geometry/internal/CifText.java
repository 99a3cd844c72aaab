package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.cryio.geometry.internal.CifBlock.Loop;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.grammars.CifLexer;
import org.cryio.grammars.CifParser;
import org.cryio.grammars.StringStream;
import org.cryio.text.CryioException;
import org.cryio.text.Span;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.TextCodes;

/** Turns a CIF's text into its blocks of tags and values. */
final class CifText {
  private CifText() {}

  /** Returns the file's blocks, after one without a name for whatever stands before them. */
  static List<CifBlock> blocks(Input input) {
    String file = input.name();
    String text = "\n" + input.text().text().replace("\r\n", "\n").replace('\r', '\n');
    // The old DOS end mark, form feeds and pasted no-break spaces are all just blanks.
    CifParser parser =
        new CifParser(
            new CommonTokenStream(
                new CountingLexer(file, text.replaceAll("[\\x1a\\f\\u00a0]", " "))));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      CifParser.FileContext tree = parser.file();
      List<CifBlock> blocks = new ArrayList<>();
      blocks.add(filled(new CifBlock(file, "", 1), tree.entry()));
      for (CifParser.BlockContext block : tree.block()) {
        String name = block.DATA().getText().substring("data_".length());
        blocks.add(filled(new CifBlock(file, name, line(block.getStart())), block.entry()));
      }
      return blocks;
    } catch (ParseCancellationException e) {
      Token token = parser.getCurrentToken();
      String found =
          token.getType() == Token.EOF ? "the end" : Records.quoted(token.getText().strip());
      throw new CryioException(
          GeometryCodes.SYNTAX.at(
              file,
              Span.ofLine(line(token)),
              "expected a tag such as _cell_length_a, found " + found),
          e);
    }
  }

  private static CifBlock filled(CifBlock block, List<CifParser.EntryContext> entries) {
    for (CifParser.EntryContext entry : entries) {
      int line = line(entry.getStart());
      if (entry.loop() != null) {
        List<String> tags = entry.loop().tags.stream().map(CifText::tag).toList();
        block.add(new Loop(tags, entry.loop().values.stream().map(CifText::value).toList(), line));
      } else if (entry.pair() != null && !entry.pair().values.isEmpty()) {
        block.add(
            new Loop(List.of(tag(entry.getStart())), List.of(joined(entry.pair().values)), line));
      }
    }
    return block;
  }

  /** Returns the first value, with any unquoted words that follow it on its line. */
  private static Value joined(List<Token> tokens) {
    Token first = tokens.get(0);
    StringJoiner words = new StringJoiner(" ");
    for (Token token : tokens) {
      if (token.getLine() == first.getLine()) {
        words.add(value(token).text());
      }
    }
    return new Value(words.toString(), line(first));
  }

  private static String tag(Token token) {
    return Letters.lower(token.getText()).replace('.', '_');
  }

  private static Value value(Token token) {
    String text = token.getText();
    if (token.getType() == CifLexer.TEXT_FIELD) {
      text = text.substring(2, text.length() - 2).strip();
    } else if (token.getType() == CifLexer.QUOTED) {
      boolean closed = text.length() > 1 && text.endsWith(text.substring(0, 1));
      text = text.substring(1, text.length() - (closed ? 1 : 0)).strip();
    }
    return new Value(text, line(token));
  }

  /** Allows for the line end put before the text, with which a text field's token also starts. */
  private static int line(Token token) {
    boolean field =
        token.getType() == CifLexer.TEXT_FIELD || token.getType() == CifLexer.OPEN_TEXT_FIELD;
    return token.getLine() - (field ? 0 : 1);
  }

  private static final class CountingLexer extends CifLexer {
    /** With its node in the tree a token takes over 100 bytes. */
    private static final int MOST_TOKENS = 1_000_000;

    /** Anything but a value also brings the nodes of its rules. */
    private static final int TAG_WEIGHT = 5;

    private final String file;
    private int tokens;
    private boolean started;
    private boolean inLoopHeader;

    CountingLexer(String file, String text) {
      super(new StringStream(text));
      this.file = file;
      removeErrorListeners();
    }

    @Override
    public Token nextToken() {
      Token token;
      // Journals and mail programs put plain text before the first block.
      do {
        token = super.nextToken();
      } while (!started && (token.getType() == BARE || token.getType() == QUOTED));
      started = true;
      inLoopHeader = token.getType() == LOOP || (inLoopHeader && token.getType() == TAG);
      if (inLoopHeader && token.getType() == TAG) {
        ((WritableToken) token).setType(CifParser.COLUMN);
      }
      int type = token.getType();
      tokens += type == BARE || type == QUOTED || type == TEXT_FIELD ? 1 : TAG_WEIGHT;
      if (tokens > MOST_TOKENS) {
        throw TextCodes.TOO_LARGE.refuse(
            file,
            line(token),
            "more than " + MOST_TOKENS + " values, with each tag counted as " + TAG_WEIGHT);
      } else if (token.getType() == OPEN_TEXT_FIELD) {
        throw GeometryCodes.SYNTAX.refuse(
            file, line(token), "this text field is never closed by a line that starts with ;");
      }
      return token;
    }
  }
}
