package org.cryio.basis.internal;

import static org.cryio.basis.internal.Findings.counted;
import static org.cryio.basis.internal.Findings.quoted;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.RecordReader.Owner;
import org.cryio.basis.internal.RecordReader.Reading;
import org.cryio.grammars.Count;
import org.cryio.grammars.CrystalLexer;
import org.cryio.grammars.Lines;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Puts into words why a record could not be read.
 *
 * @param expected the name of the value that is due
 * @param open the values that the record has so far
 */
record RecordMistakes(
    Lines lines, Findings findings, @Nullable Owner owner, String expected, List<Reading> open) {
  /** Returns the mistake of a count that is not the number of items found. */
  Diagnostic miscount(Count count, long found) {
    String items = counted(found, count.noun()) + (found == 1 ? " follows" : " follow");
    boolean few = found < count.declared();
    String message =
        count.name()
            + " is "
            + count.declared()
            + ", but "
            + (found == 0 ? "no " + count.noun() + " follows" : few ? "only " + items : items);
    String others =
        (few ? "add the missing " : "remove the surplus ")
            + count.noun()
            + (Math.abs(found - count.declared()) == 1 ? "." : "s.");
    return findings
        .at(RecordCodes.WRONG_COUNT, count.token(), message)
        .withHint(
            found == 0 ? "Correct the count, or " + others : "Make it " + found + ", or " + others);
  }

  Diagnostic missing(Token next, @Nullable Count count, Span start) {
    Reading latest = open.isEmpty() ? null : open.get(open.size() - 1);
    if (!lines.first(next.getLine()).equals(next)) {
      return notANumber(next);
    } else if (count != null) {
      return miscount(count, count.seen());
    } else if (latest != null) {
      return shortLine(latest);
    }
    String before =
        next.getType() == Token.EOF
            ? "the file ends"
            : "line " + next.getLine() + " holds " + quoted(lines.text(next.getLine()).strip());
    return findings
        .at(
            RecordCodes.MISSING_VALUE,
            start,
            subject() + " lacks " + expectedName() + ": " + before + " where it is due")
        .withHint(usage());
  }

  Diagnostic shortLine(Reading latest) {
    return findings
        .at(
            RecordCodes.MISSING_VALUE,
            latest.token(),
            subject()
                + " lacks "
                + expectedName()
                + ": the record ends after "
                + counted(open.size(), "value"))
        .withHint(usage());
  }

  Diagnostic notANumber(Token token) {
    String message =
        token.getType() == CrystalLexer.UNSET
            ? "CRYSTAL cannot read values across " + quoted(token.getText())
            : valueName()
                + " must be a "
                + (Lines.isNumber(token) ? "word" : "number")
                + ", found "
                + quoted(token.getText());
    return findings
        .at(RecordCodes.BAD_NUMBER, token, message)
        .withHint(BadNumbers.cure(token.getText()));
  }

  private String expectedName() {
    return owner == null ? expected : owner.nameOf(expected, open.size());
  }

  String valueName() {
    return expectedName() + " of " + subject();
  }

  String subject() {
    return owner == null ? "the record" : owner.subject();
  }

  String usage() {
    return owner == null ? "" : owner.usage();
  }
}
