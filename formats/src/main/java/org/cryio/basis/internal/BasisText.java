package org.cryio.basis.internal;

import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.grammars.BasisParser;
import org.cryio.grammars.Lines;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.TextFile;

/** Reads basis sets in CRYSTAL's form: one or many, with or without {@code 99 0} and END. */
public final class BasisText {
  /**
   * What a text held.
   *
   * @param sets those that could be read
   * @param diagnostics its mistakes, in the order of their lines
   */
  public record Result(List<BasisSet> sets, List<Diagnostic> diagnostics) {}

  private BasisText() {}

  /** Returns the sets, of which there may be none, or refuses a text with errors. */
  public static List<BasisSet> read(String file, String text) {
    Result result = examine(file, text);
    List<Diagnostic> errors = result.diagnostics().stream().filter(Diagnostic::isError).toList();
    if (!errors.isEmpty()) {
      throw new CryioException(errors);
    }
    return result.sets();
  }

  /** Reads on past mistakes; refuses only a text that is past the limits. */
  public static Result examine(String file, String text) {
    Lines lines = Tokens.of(TextFile.of(file, text));
    Findings findings = new Findings(file);
    RecordReader records = new RecordReader(lines, findings);
    BasisBuilder basis = new BasisBuilder(lines, records, findings);
    BasisParser parser = new BasisParser(lines);
    parser.attach(lines, records, basis);
    parser.basisFile();
    return new Result(basis.sets(), findings.sorted());
  }
}
