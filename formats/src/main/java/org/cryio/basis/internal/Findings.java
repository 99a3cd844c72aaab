package org.cryio.basis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;

/** The mistakes found in one reading of a file. */
public final class Findings {
  /** More than this many of a severity would only bury the first. */
  private static final int MOST = 50;

  private static final int QUOTED_LENGTH = 40;

  private final String file;
  private final List<Diagnostic> found = new ArrayList<>();
  private final Set<Integer> linesInError = new HashSet<>();
  private int warnings;
  private boolean complete = true;

  public Findings(String file) {
    this.file = file;
  }

  public static Span span(Token token) {
    int length = token.getStopIndex() - token.getStartIndex() + 1;
    return new Span(token.getLine(), token.getCharPositionInLine() + 1, Math.max(0, length));
  }

  /** Returns a user's text in quotes, shortened, and safe to print on a terminal. */
  public static String quoted(String text) {
    String start = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    StringBuilder shown = new StringBuilder("'");
    for (int i = 0; i < start.length(); i++) {
      shown.append(Character.isISOControl(start.charAt(i)) ? '?' : start.charAt(i));
    }
    return shown.append('\'').toString();
  }

  /** Returns "1 atom" or "2 atoms". */
  public static String counted(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public Diagnostic at(DiagnosticCode code, Token token, String message) {
    return at(code, span(token), message);
  }

  public Diagnostic at(DiagnosticCode code, Span span, String message) {
    return code.at(file, span, message);
  }

  /** Adds a mistake that leaves the file's meaning clear. A line gets one error at most. */
  public void add(Diagnostic mistake) {
    boolean wanted =
        mistake.isError()
            ? linesInError.size() < MOST && linesInError.add(mistake.span().line())
            : warnings++ < MOST;
    if (wanted) {
      found.add(mistake);
    }
  }

  /** Adds a mistake that leaves some of the file unread or in doubt. */
  public void addFatal(Diagnostic mistake) {
    if (complete) {
      // The first one explains why the file is refused, so nothing may crowd it out.
      found.removeIf(other -> other.isError() && other.span().line() == mistake.span().line());
      linesInError.add(mistake.span().line());
      found.add(mistake);
    } else {
      add(mistake);
    }
    complete = false;
  }

  /** Returns a mark for {@link #rollBack}. */
  public int mark() {
    return found.size();
  }

  /** Drops what was found since the mark, as the effects of an earlier mistake. */
  public void rollBack(int mark) {
    while (found.size() > mark) {
      Diagnostic effect = found.remove(found.size() - 1);
      if (effect.isError()) {
        linesInError.remove(effect.span().line());
      }
    }
  }

  public boolean isComplete() {
    return complete;
  }

  public int errors() {
    return linesInError.size();
  }

  /** Returns the mistakes in the order of their lines. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      sorted.sort(Comparator.comparingInt(mistake -> mistake.span().line()));
    }
    return sorted;
  }
}
