package org.cryio.parameters.internal;

import java.util.Iterator;
import java.util.List;
import org.cryio.deck.internal.DeckWriter;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** Leads from the lines of a deck that cryio wrote back to the parameters that they came from. */
public final class SourceMap {
  /** For a deck that was read as text. */
  static final SourceMap NONE = new SourceMap("", List.of(), null);

  private final String file;
  private final List<Span> origins;
  private final @Nullable Node root;

  SourceMap(String file, List<Span> origins, @Nullable Node root) {
    this.file = file;
    this.origins = origins;
    this.root = root;
  }

  /** Returns a problem of the deck's text as one of the JSON or YAML file, if there is one. */
  public Diagnostic locate(Diagnostic problem) {
    if (root == null || !(problem.file().isEmpty() || problem.file().equals(file))) {
      return problem;
    }
    int line = problem.span().line();
    Span origin = line >= 1 && line <= origins.size() ? origins.get(line - 1) : Span.NONE;
    Node node = origin.line() == 0 ? null : root.at(origin);
    String message = node == null ? problem.message() : node.misfit(problem.message()).describe();
    return new Diagnostic(
        problem.severity(), problem.code(), file, origin, message, problem.hint());
  }

  List<Diagnostic> locate(List<Diagnostic> problems) {
    return problems.stream().map(this::locate).toList();
  }

  /** Refuses a deck whose meaning its errors leave in doubt. */
  void requireComplete(boolean complete, List<Diagnostic> problems) {
    if (!complete) {
      throw new CryioException(locate(problems.stream().filter(Diagnostic::isError).toList()));
    }
  }

  /**
   * Refuses parameters that CRYSTAL would read otherwise than they were given. The size of a cell
   * or matrix depends on the rest of the deck, so only reading the written deck shows a surplus.
   */
  void requireSame(TextFile written, DeckWriter reread) {
    List<String> lines = written.lines();
    Iterator<String> read =
        reread.text().lines().skip(1).flatMap(line -> words(line).stream()).iterator();
    for (int line = 1; line < origins.size(); line++) {
      for (String word : words(lines.get(line))) {
        if (!read.hasNext() || !word.equals(read.next())) {
          throw new CryioException(
              locate(
                  ParameterCodes.BAD_PARAMETER.at(
                      file,
                      Span.ofLine(line + 1),
                      "CRYSTAL would not read all of '"
                          + lines.get(line)
                          + "': there are more values than this deck takes here")));
        }
      }
    }
  }

  private static List<String> words(String line) {
    return line.startsWith("END") ? List.of("END") : Head.words(line);
  }
}
