package org.cryio.prediction.internal;

import java.nio.file.Path;
import java.util.List;
import org.cryio.deck.Deck;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.Fort34Reader;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/**
 * The fort.34 of an EXTERNAL deck.
 *
 * @param name the file's name; empty if none was found
 * @param geometry what it holds; null if there is none, or it cannot be read
 * @param problems why it cannot be read
 */
public record External(String name, @Nullable GeometryFile geometry, List<Diagnostic> problems) {
  /** No file. */
  public static final External NONE = new External("", null, List.of());

  /** The names that are tried, in order. */
  public static final List<String> NAMES = List.of("STEM.gui", "STEM.f34", "fort.34");

  public External {
    problems = List.copyOf(problems);
  }

  /** Returns whether a deck takes its geometry from fort.34. */
  public static boolean isNeeded(Deck deck) {
    String first = deck.structure().canonical();
    return first.equals("EXTERNAL") || first.equals("DLVINPUT");
  }

  /** Returns the file beside a deck that needs one. Never throws. */
  public static External beside(Deck deck, @Nullable Path path) {
    Path file = path == null || !isNeeded(deck) ? null : new SideFiles(path).find(NAMES);
    if (file == null) {
      return NONE;
    }
    try (Input input = Input.open(file)) {
      return of(input);
    } catch (CryioException e) {
      return new External(file.toString(), null, e.diagnostics());
    }
  }

  /** Reads a fort.34. Never throws for what it holds. */
  public static External of(Input input) {
    try {
      return new External(input.name(), Fort34Reader.read(input), List.of());
    } catch (CryioException e) {
      return new External(input.name(), null, e.diagnostics());
    }
  }
}
