package org.cryio.prepare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cryio.convert.internal.Sources;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.internal.CrystalCell;
import org.cryio.geometry.internal.Fort34Writer;
import org.cryio.geometry.internal.Operators;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Parameters;
import org.cryio.prediction.Prediction;
import org.cryio.prepare.internal.PrepareCodes;
import org.cryio.prepare.internal.PrepareNote;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.SymmetricStructure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.validation.Report;
import org.cryio.validation.internal.Validator;

/** The steps from a recipe to validated input. */
final class Assembly {
  private static final String BASIS_NAME = "basis_set.BASISSET";
  private static final String K_POINTS = "scf.k_points";

  private final Recipe recipe;
  private final List<Diagnostic> notes = new ArrayList<>();

  Assembly(Recipe recipe) {
    this.recipe = recipe;
  }

  PreparedInput build() {
    Parameters parameters = parameters();
    Structure structure = recipe.geometry.structure();
    Kinds kinds = recipe.kinds;
    AtomProps own = recipe.geometry.atomProps();
    if (kinds != null) {
      structure = Sources.withLabelsAsKinds(recipe.geometry, kinds);
    } else if (own != null && !own.isEmpty()) {
      Kinds.Assigned assigned = Kinds.assign(structure, own);
      structure = assigned.structure();
      kinds = assigned.kinds();
    }
    BasisChoice basis =
        parameters.get(BASIS_NAME) != null
            ? BasisChoice.builtIn(structure)
            : BasisChoice.of(structure, recipe.basisSets);
    Parameters trial =
        parameters.get(K_POINTS) == null ? parameters.with(K_POINTS, List.of(1, 1)) : parameters;
    DeckTraits traits = DeckTraits.of(DeckDocument.of(trial, basis.sets(), AtomProps.NONE).deck());

    SymmetricCell cell = crystalCell(symmetric(basis.structure()), traits);
    // Labels are taken from the final cell, so they follow any reduction.
    AtomProps props = kinds == null ? AtomProps.NONE : kinds.atomProps(cell.structure());
    parameters = withMesh(parameters, cell);
    check(parameters, props, traits);
    DeckDocument deck = DeckDocument.of(parameters, basis.sets(), props);
    String fort34 = Fort34Writer.write(cell, 0);
    Prediction predicted = validate(deck.text(), fort34);
    PreparedInput.Inputs inputs =
        new PreparedInput.Inputs(
            parameters.asMap(),
            cell.structure(),
            cell.symmetry(),
            kinds,
            props,
            basis.sets(),
            recipe.structureSource,
            recipe.wavefunction == null ? null : recipe.wavefunction.source(),
            new TreeMap<>(
                Map.of(
                    PreparedInput.DECK,
                    PrepareNote.sum(deck.bytes()),
                    PreparedInput.GEOMETRY,
                    PrepareNote.sum(fort34.getBytes(UTF_8)))));
    return new PreparedInput(deck, fort34, inputs, predicted, notes, recipe.wavefunction);
  }

  private Parameters parameters() {
    Parameters parameters = recipe.parameters;
    if (parameters.get("geometry.structure") != null) {
      throw PrepareCodes.CONFLICT.refuse(
          "the parameters hold a structure of their own, in 'geometry.structure'");
    } else if (recipe.basisName != null) {
      parameters = parameters.with(BASIS_NAME, recipe.basisName);
    } else if (!recipe.basisSets.isEmpty()) {
      parameters = parameters.without(BASIS_NAME);
    }
    return recipe.wavefunction == null ? parameters : parameters.with("scf.GUESSP", true);
  }

  private SymmetricCell symmetric(Structure structure) {
    Symmetry own = recipe.geometry.symmetry();
    if (recipe.symmetry != null) {
      return SymmetricCell.of(structure, recipe.symmetry, notes);
    } else if (structure.dimensionality() == 3) {
      SymmetricStructure searched =
          Operators.search(structure, recipe.symprec, recipe.cell == CellChoice.PRIMITIVE, notes);
      Symmetry found = searched.symmetry();
      if (own != null
          && own.operations().size() > 1
          && found.operations().size() > own.operations().size()
          && recipe.kinds == null) {
        note(
            "the structure's file has "
                + own.operations().size()
                + " operators, but the search found "
                + found.operations().size()
                + ", which are used");
      }
      return SymmetricCell.of(searched.structure(), found, notes);
    } else if (own != null && own.operations().size() > 1) {
      return SymmetricCell.of(structure, Operators.fitting(structure, own, notes), notes);
    }
    if (structure.dimensionality() == 2) {
      return SlabSymmetry.of(structure, recipe.symprec, notes);
    }
    note("symmetry is searched for only in crystals and slabs, so none is used");
    return SymmetricCell.of(structure, null, notes);
  }

  private SymmetricCell crystalCell(SymmetricCell given, DeckTraits traits) {
    List<Diagnostic> changes = new ArrayList<>();
    SymmetricCell cell = CrystalCell.of(given, recipe.cell, changes);
    if (traits.labelled() == null
        || cell.structure().size() == recipe.geometry.structure().size()) {
      // A crystal's reduction is what CRYSTAL does with its own input, and calls for no warning.
      boolean reduced = cell.structure().size() < given.structure().size();
      notes.addAll(reduced && cell.structure().dimensionality() == 3 ? List.of() : changes);
      return cell;
    } else if (recipe.cell == CellChoice.PRIMITIVE) {
      throw PrepareCodes.CONFLICT.refuse(
          traits.labelled()
              + " in the parameters refers to the given cell, which therefore cannot be reduced");
    }
    changes.clear();
    cell = CrystalCell.of(given, CellChoice.KEEP, changes);
    changes.forEach(
        change ->
            notes.add(
                change.withHint(
                    traits.labelled() + " in the parameters refers to the given cell.")));
    return cell;
  }

  private Parameters withMesh(Parameters parameters, SymmetricCell cell) {
    if (cell.structure().dimensionality() == 0) {
      return parameters.without(K_POINTS);
    }
    return recipe.kSpacing == null
        ? parameters
        : parameters.with(K_POINTS, KMesh.of(cell, recipe.kSpacing));
  }

  private void check(Parameters parameters, AtomProps props, DeckTraits traits) {
    if (traits.renumbering() != null && (!props.isEmpty() || recipe.kSpacing != null)) {
      throw new CryioException(
          PrepareCodes.CONFLICT
              .at(
                  "",
                  Span.NONE,
                  traits.renumbering()
                      + " in the parameters makes another cell than the one that "
                      + (props.isEmpty() ? "the k spacing" : "the kinds")
                      + " would be applied to")
              .withHint("Give the edited cell as the structure, and remove the edit."));
    }
    Object optimise = parameters.get("geometry.optimise");
    if (!props.unfixed().isEmpty() && (optimise == null || optimise.equals(false))) {
      warn(
          "some atoms are fixed, but nothing is optimised; FRAGMENT was left out",
          "Add 'geometry.optimise' to the parameters.");
    }
    if (recipe.wavefunction == null && Objects.equals(parameters.get("scf.GUESSP"), true)) {
      warn(
          "the parameters ask for GUESSP, but no wavefunction is given",
          "Add --wavefunction-from RUN, or put a fort.20 into the folder.");
    }
  }

  private Prediction validate(String deck, String fort34) {
    Report report =
        Validator.inMemory(PreparedInput.DECK, deck, PreparedInput.GEOMETRY, fort34, null);
    List<String> lines = deck.lines().toList();
    List<Diagnostic> found = new ArrayList<>();
    for (Diagnostic problem : report.diagnostics()) {
      int line = problem.file().equals(PreparedInput.DECK) ? problem.span().line() : 0;
      // A deck with errors is not written, so its line numbers would be of no use without the text.
      boolean quote = !report.valid() && line >= 1 && line <= lines.size();
      String message =
          problem.message() + (quote ? " [the line: " + lines.get(line - 1) + "]" : "");
      found.add(
          new Diagnostic(
              problem.severity(),
              problem.code(),
              problem.file(),
              problem.span(),
              message,
              problem.hint()));
    }
    Prediction predicted = report.predicted();
    if (!report.valid() || predicted == null) {
      found.sort(Comparator.comparing(Diagnostic::severity));
      throw new CryioException(found);
    }
    notes.addAll(found);
    if (recipe.wavefunction != null) {
      notes.addAll(recipe.wavefunction.compare(predicted));
    }
    return predicted;
  }

  private void note(String message) {
    notes.add(PrepareCodes.SYMMETRY_CHOICE.at("", Span.NONE, message));
  }

  private void warn(String message, String hint) {
    notes.add(
        PrepareCodes.CONFLICT
            .at("", Span.NONE, message)
            .withSeverity(Severity.WARNING)
            .withHint(hint));
  }
}
