package org.cryio.grammars;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** The base of the generated parsers. They build no tree of their own: their actions do. */
public abstract class RecordParser extends Parser {
  protected Lines lines;
  protected RecordActions records;
  protected BasisActions basis;

  protected RecordParser(TokenStream input) {
    super(input);
  }

  /** Makes this parser ready to read from the first line. */
  public final void attach(Lines lines, RecordActions records, BasisActions basis) {
    this.lines = lines;
    this.records = records;
    this.basis = basis;
    lines.seek(0);
    setBuildParseTree(false);
    removeErrorListeners();
    setErrorHandler(new Unwind());
    setInterpreter(new GuardedPrediction(this));
  }

  /** Leaves messages and recovery to the grammars' handlers, which know CRYSTAL's terms. */
  private static final class Unwind extends DefaultErrorStrategy {
    @Override
    public Token recoverInline(Parser parser) {
      throw new Misread();
    }

    @Override
    public void reportError(Parser parser, RecognitionException cause) {
      throw new Misread();
    }

    @Override
    public void sync(Parser parser) {}
  }
}
