package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cryio.basis.BasisSet;
import org.cryio.geometry.GeometryFile;
import org.cryio.output.Log;
import org.cryio.output.Setup;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Parameters;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.Forecast;
import org.cryio.run.RunInputs;
import org.cryio.structure.Atom;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Rebuilds a run's inputs from its deck, its fort.34 and its log, any of which may be missing. */
final class InputRebuilder {
  private final @Nullable Log log;
  private final @Nullable RunDeck deck;
  private final @Nullable DeckDocument document;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Structure structure;
  private @Nullable Symmetry symmetry;

  private InputRebuilder(@Nullable Log log, @Nullable RunDeck deck) {
    this.log = log;
    this.deck = deck;
    this.document = deck == null ? null : deck.document();
  }

  /**
   * Returns the inputs.
   *
   * @param geometry the fort.34 that the run read
   * @param doubts the files that were left out, with the reasons
   */
  static RunInputs rebuild(
      @Nullable Log log,
      @Nullable RunDeck deck,
      @Nullable GeometryFile geometry,
      Map<Path, String> doubts) {
    InputRebuilder rebuilder = new InputRebuilder(log, deck);
    doubts.forEach(
        (file, why) -> rebuilder.notes.add(file.getFileName() + " was left out: " + why));
    return rebuilder.rebuild(geometry);
  }

  private RunInputs rebuild(@Nullable GeometryFile geometry) {
    describeDeck();
    AtomProps props = atomProps();
    chooseGeometry(geometry, props);
    Kinds kinds = kinds(props);
    return new RunInputs(parameters(), structure, symmetry, kinds, basisSets(), notes);
  }

  private void describeDeck() {
    if (deck == null) {
      notes.add("no deck was found, so there are no parameters or basis sets");
    } else if (document == null) {
      notes.add(
          "the deck gives no parameters or basis sets"
              + deck.deck().diagnostics().stream()
                  .filter(Diagnostic::isError)
                  .findFirst()
                  .map(
                      mistake ->
                          ": at its line " + mistake.span().line() + ", " + mistake.message())
                  .orElse(""));
    } else if (log != null && deck.file() == null) {
      notes.add("the deck is the one that the log echoes");
    }
  }

  private AtomProps atomProps() {
    if (document != null) {
      return document.atomProps();
    } else if (log == null) {
      return AtomProps.NONE;
    }
    Setup setup = log.results().setup();
    return new AtomProps(
        setup.spinAlpha(), setup.spinBeta(), setup.unfixed(), setup.ghosts(), Map.of());
  }

  /** A fort.34 is the very input, but atom labels count in the log's order. */
  private void chooseGeometry(@Nullable GeometryFile file, AtomProps props) {
    Structure printed = log == null ? null : log.initialStructure();
    if (file != null
        && (deck == null || !deck.hasEdits())
        && canReplace(file.structure(), printed, props)) {
      structure = file.structure();
      symmetry = file.symmetry();
      return;
    }
    structure = printed;
    symmetry = log == null || printed == null ? null : log.symmetry();
    if (symmetry == null && deck != null) {
      Forecast forecast =
          Forecast.of(
              deck.deck(), new External("fort.34", printed == null ? file : null, List.of()), null);
      Structure built = forecast.structure();
      if (built != null
          && (printed == null
              || (Likeness.sameGeometry(built, printed) && canReplace(built, printed, props)))) {
        structure = built;
        symmetry = forecast.symmetry();
      }
    }
    if (structure == null) {
      notes.add("no file shows the structure");
    } else if (symmetry == null) {
      notes.add("no file lists the symmetry operators");
    }
  }

  private static boolean canReplace(
      Structure structure, @Nullable Structure printed, AtomProps props) {
    return printed == null || props.isEmpty() || Likeness.sameOrder(structure, printed);
  }

  private @Nullable Kinds kinds(AtomProps props) {
    if (structure == null) {
      return null;
    }
    try {
      Kinds.Assigned assigned = Kinds.assign(structure, props);
      structure = assigned.structure();
      return assigned.kinds();
    } catch (CryioException e) {
      notes.add("there are no kinds: " + e.diagnostic().message());
      return null;
    }
  }

  private @Nullable Parameters parameters() {
    if (deck == null || document == null) {
      return null;
    }
    Parameters parameters = document.parameters();
    String lasting = deck.lastingEdit();
    if (structure == null) {
      return parameters;
    } else if (lasting != null) {
      notes.add(
          "the parameters keep the deck's geometry and edits, since the structure cannot stand in for "
              + lasting);
      return parameters;
    }
    parameters = parameters.without("geometry.structure").without("geometry.edits");
    return Map.of().equals(parameters.get("geometry"))
        ? parameters.without("geometry")
        : parameters;
  }

  /** A deck may hold sets that no atom uses. */
  private List<BasisSet> basisSets() {
    if (document == null || structure == null) {
      return document == null ? List.of() : document.basisSets();
    }
    Set<Integer> used =
        structure.atoms().stream().map(Atom::conventionalNumber).collect(Collectors.toSet());
    return document.basisSets().stream()
        .filter(set -> used.contains(set.conventionalNumber()))
        .toList();
  }
}
