package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.parameters.internal.SourceMap;
import org.cryio.prediction.Prediction;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;
import org.cryio.validation.Report;
import org.jspecify.annotations.Nullable;

/** The problems found so far in one file. */
final class Findings {
  /** A mistake that a program has repeated on every line is reported only so often. */
  private static final int MOST_OF_A_KIND = 20;

  private final String file;
  private final List<Diagnostic> found = new ArrayList<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  private @Nullable SourceMap sourceMap;

  Findings(String file) {
    this.file = file;
  }

  void add(DiagnosticCode code, Span span, String message) {
    add(code.at(file, span, message));
  }

  void add(DiagnosticCode code, Span span, String message, String hint) {
    add(code.at(file, span, message).withHint(hint));
  }

  /** Adds a problem as an error if it is certain, and else as a warning. */
  void add(boolean certain, DiagnosticCode code, Span span, String message) {
    add(certain, code.at(file, span, message));
  }

  void add(boolean certain, Diagnostic problem) {
    add(problem.withSeverity(certain ? Severity.ERROR : Severity.WARNING));
  }

  void add(Diagnostic problem) {
    String kind = problem.isError() ? problem.code() : "?".concat(problem.code());
    int earlier = repeats.getOrDefault(kind, 0);
    repeats.put(kind, earlier + 1);
    if (earlier < MOST_OF_A_KIND) {
      found.add(located(problem).inFile(file));
    }
  }

  /** From now on, places in a deck that cryio wrote are led back to its JSON or YAML. */
  void locateBy(SourceMap map) {
    sourceMap = map;
  }

  /** Returns the file's line for a line of the deck; 0 if there is none. */
  int lineInFile(int deckLine) {
    return located(new Diagnostic(Severity.WARNING, "", "", Span.ofLine(deckLine), "", ""))
        .span()
        .line();
  }

  private Diagnostic located(Diagnostic problem) {
    return sourceMap == null ? problem : sourceMap.locate(problem);
  }

  void addAll(List<Diagnostic> problems) {
    for (Diagnostic problem : problems) {
      add(problem);
    }
  }

  List<Diagnostic> all() {
    return List.copyOf(found);
  }

  boolean hasError(DiagnosticCode code) {
    return repeats.containsKey(code.id());
  }

  Report report(FileKind kind, @Nullable Prediction predicted) {
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparingInt(
            problem -> problem.file().equals(file) ? problem.span().line() : Integer.MAX_VALUE));
    boolean valid = true;
    for (Diagnostic problem : sorted) {
      valid &= !problem.isError();
    }
    return new Report(kind, valid, sorted, predicted);
  }
}
