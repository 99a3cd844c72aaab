package org.cryio.parameters.internal;

import java.util.List;
import org.cryio.deck.Deck;
import org.cryio.deck.PropertiesDeck;
import org.cryio.deck.internal.DeckCodes;
import org.cryio.deck.internal.DeckReader;
import org.cryio.parameters.DeckFile;
import org.cryio.parameters.Parameters;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Severity;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads decks and parameters, as text, JSON or YAML. */
public final class DeckFormat {
  /**
   * A deck with whatever mistakes it has: exactly one of the two.
   *
   * @param deck for parameters on their own, without basis sets
   * @param sourceMap puts a problem of the deck at its place in the file
   */
  public record Examination(
      @Nullable Deck deck, @Nullable PropertiesDeck properties, SourceMap sourceMap) {}

  private DeckFormat() {}

  /** Returns D12, D3 or null. */
  public static @Nullable FileKind recognise(Input input) {
    DeckSigns signs = new DeckSigns(input.head());
    return signs.isCrystalDeck() ? FileKind.D12 : signs.isPropertiesDeck() ? FileKind.D3 : null;
  }

  /** Returns whether a file of no other kind is best explained as a deck with mistakes. */
  public static boolean isDamagedDeck(Input input) {
    return new DeckSigns(input.head()).isDamagedDeck();
  }

  /** Reads a deck or parameters, and refuses a file whose meaning is in doubt. */
  public static Document read(Input input, FileKind kind) {
    if (!input.isData()) {
      return kind == FileKind.D3
          ? PropertiesDeckFile.read(input.text())
          : CrystalDeckFile.read(input.text(), input.path());
    }
    DeckData data = new DeckData(input.data());
    if (data.isProperties()) {
      return data.propertiesDeck();
    } else if (!data.isParametersOnly()) {
      return data.deck(input.path());
    }
    data.trialDeck(true);
    return data.parameters();
  }

  /**
   * Returns, as warnings, the errors, unknown keywords and misread cells that a deck was read in
   * spite of.
   */
  public static List<Diagnostic> doubts(Document document) {
    return (document instanceof DeckFile deck ? deck.diagnostics() : List.<Diagnostic>of())
        .stream()
            .filter(
                problem ->
                    problem.isError()
                        || problem.code().equals(DeckCodes.UNKNOWN_KEYWORD.id())
                        || problem.code().equals(DeckCodes.CELL_MISREAD.id()))
            .map(problem -> problem.withSeverity(Severity.WARNING))
            .toList();
  }

  /** Reads the parameters of a JSON or YAML file, which may lack k points and basis sets. */
  public static Parameters looseParameters(Input input) {
    DeckData data = new DeckData(input.data());
    data.trialDeck(false);
    return data.parameters();
  }

  /** Reads a deck's text whatever its mistakes; refuses JSON or YAML with all its schema errors. */
  public static Examination examine(Input input, FileKind kind) {
    if (!input.isData()) {
      return kind == FileKind.D3
          ? new Examination(null, DeckReader.readProperties(input.text()), SourceMap.NONE)
          : new Examination(DeckReader.read(input.text()), null, SourceMap.NONE);
    }
    DeckData data = new DeckData(input.data());
    if (data.isProperties()) {
      PropertiesDeckFile file = data.propertiesDeck();
      return new Examination(null, file.deck(), file.sourceMap());
    } else if (!data.isParametersOnly()) {
      CrystalDeckFile file = data.deck(input.path());
      return new Examination(file.deck(), null, file.sourceMap());
    }
    CrystalDeckFile trial = data.trialDeck(true);
    Deck d = trial.deck();
    Deck withoutSets =
        new Deck(
            d.title(),
            d.structure(),
            d.geometry(),
            d.basisName(),
            List.of(),
            d.basis(),
            d.scf(),
            d.afterScf(),
            "",
            d.diagnostics(),
            true);
    return new Examination(withoutSets, null, trial.sourceMap());
  }
}
