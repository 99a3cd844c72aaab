package org.cryio.parameters.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cryio.basis.BasisSet;
import org.cryio.basis.internal.PlainValues;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.deck.Deck;
import org.cryio.deck.PropertiesDeck;
import org.cryio.parameters.Edits;
import org.cryio.structure.AtomProps;
import org.cryio.structure.internal.KindsData;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.cryio.text.Span;
import org.cryio.text.internal.DataReader;
import org.jspecify.annotations.Nullable;

/** Works out the deck that edits ask for, by making them on its parameters. */
final class DeckEdits<T> {
  private static final String ATOM_PROPS = "atom_props";

  private final String file;
  private final Function<T, Map<String, @Nullable Object>> toJson;
  private final BiFunction<Node, Misfits, T> fromJson;

  private DeckEdits(
      String file,
      Function<T, Map<String, @Nullable Object>> toJson,
      BiFunction<Node, Misfits, T> fromJson) {
    this.file = file;
    this.toJson = toJson;
    this.fromJson = fromJson;
  }

  private static DeckEdits<Deck> of(String file, Deck deck) {
    return new DeckEdits<>(
        file,
        DeckJson::parameters,
        (root, misfits) -> {
          Node section = root.section("basis_set");
          Node name = section.isObject() ? section.find(DeckJson.BASIS_NAME) : null;
          boolean library =
              name != null
                  && name.isText()
                  && !"CUSTOM".equalsIgnoreCase(String.valueOf(name.plain()));
          List<BasisSet> sets = library ? List.of() : deck.basisSets();
          return DeckJson.deck(root, sets, deck.trailingText(), misfits);
        });
  }

  static PropertiesDeck apply(String file, PropertiesDeck deck, Edits edits) {
    return new DeckEdits<PropertiesDeck>(
            file,
            DeckJson::parameters,
            (root, misfits) -> DeckJson.propertiesDeck(root, deck.trailingText(), misfits))
        .change(deck, edits.changes());
  }

  static Deck apply(String file, Deck deck, Edits edits) {
    List<Edits.Change> ofAtoms = edits.changes().stream().filter(DeckEdits::isOfAtoms).toList();
    Deck meant =
        of(file, deck)
            .change(deck, edits.changes().stream().filter(change -> !isOfAtoms(change)).toList());
    if (!meant.hasBasis() && deck.hasBasis()) {
      throw ParameterCodes.CANNOT_EDIT.refuse(file, 0, "the deck would be left without a basis");
    } else if (!deck.hasBasis()
        && (meant.hasBasis()
            || !meant.scf().keywords().isEmpty()
            || !meant.basis().keywords().isEmpty())) {
      throw ParameterCodes.CANNOT_EDIT.refuse(
          file, 0, "the deck stops after its geometry, so it has no basis or SCF block to change");
    }
    return ofAtoms.isEmpty()
        ? meant
        : withAtomProps(file, meant, changedAtoms(file, meant, ofAtoms));
  }

  private static boolean isOfAtoms(Edits.Change change) {
    return (change.key() + ".").startsWith(ATOM_PROPS + ".");
  }

  private static AtomProps changedAtoms(String file, Deck deck, List<Edits.Change> changes) {
    KeyTree tree =
        new KeyTree(
            Map.of(ATOM_PROPS, AtomKeywords.extract(new KeyTree(DeckJson.parameters(deck)))));
    for (Edits.Change change : changes) {
      tree.set(change.key(), change.removes() ? null : change.value());
      if (change.removes() && change.key().startsWith(ATOM_PROPS + ".chemod.")) {
        tree.remove(change.key());
      }
    }
    try {
      AtomProps props =
          tree.get(ATOM_PROPS) == null
              ? AtomProps.NONE
              : KindsData.atomProps(
                  DataReader.json(file, Json.compact(tree.root())).get(ATOM_PROPS));
      if (!props.unfixed().isEmpty() && !deck.geometry().has("OPTGEOM")) {
        throw ParameterCodes.CANNOT_EDIT.refuse(
            file, 0, "atoms can be fixed only in an optimisation; set geometry.optimise too");
      }
      return props;
    } catch (CryioException e) {
      Diagnostic problem = e.diagnostic();
      throw new CryioException(
          new Diagnostic(
              problem.severity(),
              problem.code(),
              file,
              Span.NONE,
              problem.message(),
              problem.hint()),
          e);
    }
  }

  static Deck withAtomProps(String file, Deck deck, AtomProps props) {
    DeckEdits<Deck> edits = of(file, deck);
    KeyTree tree = new KeyTree(DeckJson.parameters(deck));
    AtomKeywords.extract(tree);
    Misfits misfits = new Misfits();
    Node root = Node.of(tree.root(), misfits);
    AtomKeywords.insert(props, root, Span.NONE);
    return edits.checked(deck, root, misfits);
  }

  private T change(T deck, List<Edits.Change> changes) {
    KeyTree tree = new KeyTree(toJson.apply(deck));
    Misfits misfits = new Misfits();
    for (Edits.Change change : changes) {
      if (!change.removes()) {
        tree.set(change.key(), change.value());
      } else if (!tree.remove(change.key())) {
        refuseIfUnknown(tree, change.key(), misfits);
      }
    }
    T meant = checked(deck, Node.of(tree.root(), misfits), misfits);
    // A keyword that was given twice comes to the surface when its last value goes.
    KeyTree again = new KeyTree(toJson.apply(meant));
    List<Edits.Change> resurfaced =
        changes.stream()
            .filter(
                change ->
                    change.removes()
                        && !change.key().matches(".*\\.\\d+(\\..*)?")
                        && tree.get(change.key()) == null
                        && again.get(change.key()) != null)
            .toList();
    boolean progress = !PlainValues.same(again.root(), toJson.apply(deck));
    return resurfaced.isEmpty() || !progress ? meant : change(meant, resurfaced);
  }

  /** A key that is not there needs no removing, but a misspelt one must not pass for that. */
  private void refuseIfUnknown(KeyTree tree, String key, Misfits misfits) {
    KeyTree trial = new KeyTree(tree.root());
    if (!key.matches(".*\\.\\d+(\\..*)?")) {
      trial.set(key, null);
    }
    Misfits found = new Misfits();
    T unused = fromJson.apply(Node.of(trial.root(), found), found);
    found.all().stream().filter(misfit -> misfit.unknownKey).forEach(misfits::add);
  }

  /** A value that was out of range before the edit is no reason to refuse it. */
  private T checked(T before, Node root, Misfits misfits) {
    T meant = fromJson.apply(root, misfits);
    if (!misfits.all().isEmpty()) {
      Misfits known = new Misfits();
      T unused = fromJson.apply(Node.of(toJson.apply(before), known), known);
      misfits.excuse(known);
      misfits.refuse(file);
    }
    return requireNonNull(meant);
  }

  /** Refuses an edit unless the changed text reads back as was meant, with no new error. */
  static void verify(
      String file,
      @Nullable Map<String, ?> result,
      Map<String, ?> meant,
      List<Diagnostic> after,
      List<Diagnostic> before) {
    Set<String> known = new HashSet<>();
    before.forEach(
        problem -> known.add(problem.code() + problem.message().replaceAll("line \\d+", "")));
    List<Diagnostic> fresh =
        after.stream()
            .filter(
                problem ->
                    !known.contains(problem.code() + problem.message().replaceAll("line \\d+", "")))
            .toList();
    boolean same = PlainValues.same(result, meant);
    Diagnostic cause =
        fresh.stream()
            .filter(
                problem ->
                    problem.isError()
                        || (!same && problem.code().equals(RecordCodes.SURPLUS_VALUES.id())))
            .findFirst()
            .orElse(null);
    if (cause != null) {
      throw new CryioException(
          ParameterCodes.CANNOT_EDIT
              .at(file, Span.NONE, "after this change, " + cause.message())
              .withHint(cause.hint()));
    } else if (!same) {
      throw ParameterCodes.CANNOT_EDIT.refuse(
          file, 0, "the changed deck would not read back as was asked");
    }
  }
}
