package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.PropertiesDeck;
import org.cryio.deck.Value;
import org.cryio.deck.internal.Definitions;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Turns typed decks into parameters and back. Atom properties stay in as the keywords they are. */
final class DeckJson {
  static final String DEFAULT_TITLE = "CRYSTAL run";
  static final String STRUCTURE = "structure";
  static final String BASIS_NAME = "BASISSET";
  static final String AFTER_SCF = "after_scf";
  static final String PROPERTIES = "properties";

  private static final List<String> KEYS =
      List.of("title", "geometry", "basis_set", "scf", AFTER_SCF);
  private static final Keyword EXTERNAL =
      new Keyword("EXTERNAL", "EXTERNAL", true, Span.NONE, List.of());

  private final Node root;
  private final Misfits misfits;
  private String title = DEFAULT_TITLE;
  private Keyword structure = EXTERNAL;
  private List<Keyword> geometry = List.of();
  private @Nullable Value basisName;
  private List<Keyword> basis = List.of();
  private List<Keyword> scf = List.of();
  private @Nullable Keyword afterScf;

  private DeckJson(Node root, Misfits misfits) {
    this.root = root;
    this.misfits = misfits;
  }

  static Map<String, @Nullable Object> parameters(Deck deck) {
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    parameters.put("title", deck.title());
    Map<String, @Nullable Object> geometry = new LinkedHashMap<>();
    if (!deck.structure().canonical().equals("EXTERNAL")) {
      geometry.put(STRUCTURE, Blocks.entry("structure", deck.structure()));
    }
    geometry.putAll(Sections.GEOMETRY.toJson(deck.geometry().keywords()));
    Map<String, @Nullable Object> basis = Sections.BASIS.toJson(deck.basis().keywords());
    Map<String, @Nullable Object> scf = Sections.SCF.toJson(deck.scf().keywords());
    Value name = deck.basisName();
    if (name != null) {
      basis.put(BASIS_NAME, name.text());
      if (scf.remove("CHARGED") != null) {
        basis.put("CHARGED", true);
      }
    }
    putUnlessEmpty(parameters, "geometry", geometry);
    putUnlessEmpty(parameters, "basis_set", basis);
    putUnlessEmpty(parameters, "scf", scf);
    if (deck.afterScf() != null) {
      parameters.put(AFTER_SCF, Blocks.entry("afterscf", deck.afterScf()));
    }
    return parameters;
  }

  static Map<String, @Nullable Object> parameters(PropertiesDeck deck) {
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    parameters.put(PROPERTIES, Blocks.toJson(deck.properties()));
    return parameters;
  }

  private static void putUnlessEmpty(
      Map<String, @Nullable Object> parameters, String key, Map<String, @Nullable Object> section) {
    if (!section.isEmpty()) {
      parameters.put(key, section);
    }
  }

  /** Returns the deck in the canonical order. It is whole only if there are no misfits. */
  static Deck deck(Node root, List<BasisSet> sets, String trailingText, Misfits misfits) {
    DeckJson read = new DeckJson(root, misfits);
    misfits.guard(read::readAll);
    return new Deck(
        read.title,
        read.structure,
        new Block("geometry", read.geometry, Span.NONE),
        read.basisName,
        sets,
        new Block("basis", read.basis, Span.NONE),
        new Block("scf", read.scf, Span.NONE),
        read.afterScf,
        trailingText,
        List.of(),
        true);
  }

  static PropertiesDeck propertiesDeck(Node root, String trailingText, Misfits misfits) {
    List<Keyword> keywords = new ArrayList<>();
    misfits.guard(
        () -> {
          root.fields()
              .forEach(
                  (key, value) -> {
                    if (!key.equals(PROPERTIES)) {
                      misfits.add(value.unknown("key", key, List.of(PROPERTIES)));
                    }
                  });
          Node list = root.find(PROPERTIES);
          if (list == null) {
            throw root.misfit("'properties' is a required property");
          }
          keywords.addAll(
              Blocks.fromEntries(PROPERTIES, list.list(), Definitions.names(PROPERTIES), misfits));
        });
    return new PropertiesDeck(
        new Block(PROPERTIES, keywords, Span.NONE), trailingText, List.of(), true);
  }

  private void readAll() {
    root.fields()
        .forEach(
            (key, value) -> {
              if (!KEYS.contains(key)) {
                misfits.add(Sections.unknownKey("", value, KEYS));
              }
            });
    Node line = root.find("title");
    Node second = root.find(AFTER_SCF);
    misfits.guard(() -> title = line == null ? DEFAULT_TITLE : line.line().strip());
    misfits.guard(this::readGeometry);
    misfits.guard(this::readScf);
    misfits.guard(this::readBasis);
    misfits.guard(
        () -> afterScf = second == null ? null : Blocks.choice("afterscf", second, misfits));
  }

  private void readGeometry() {
    Node section = root.section("geometry");
    List<Keyword> keywords = Sections.GEOMETRY.fromJson(section, List.of(STRUCTURE), misfits);
    Node edits = section.find("edits");
    int ordered =
        Math.min(keywords.size(), edits == null || !edits.isList() ? 0 : edits.list().size());
    List<Keyword> rest = keywords.subList(ordered, keywords.size());
    List<Keyword> last = rest.stream().filter(DeckJson::comesLast).toList();
    rest.removeIf(DeckJson::comesLast);
    keywords.addAll(last);
    geometry = keywords;
    Node records = section.find(STRUCTURE);
    if (records != null) {
      structure = Blocks.choice("structure", records, misfits);
    }
  }

  static boolean comesLast(Keyword keyword) {
    return keyword.listed() && Definitions.get("geometry", keyword.name()).isLast();
  }

  private void readScf() {
    Node section = root.section("scf");
    if (section.find("single") != null && section.find("dft") != null) {
      misfits.add(
          section.misfit(
              "'single' and 'dft' exclude each other; for spin-polarised DFT set 'dft.SPIN'"));
    }
    scf = Sections.SCF.fromJson(section, List.of(), misfits);
  }

  /** With BASISSET there is no basis block, and its keywords open the SCF block instead. */
  private void readBasis() {
    Node section = root.section("basis_set");
    basis = Sections.BASIS.fromJson(section, List.of(BASIS_NAME), misfits);
    Node name = section.find(BASIS_NAME);
    if (name == null) {
      return;
    } else if (name.line().isBlank() || name.line().strip().chars().anyMatch(c -> c <= ' ')) {
      throw name.notA("one word");
    }
    basisName = new Value("NAME", name.line().strip(), Double.NaN, name.span());
    for (Keyword keyword : basis) {
      if (Sections.BASIS.slotOf(keyword.canonical()) == null) {
        throw section.misfit(
            keyword.name() + " needs a basis block, which a deck with BASISSET lacks");
      }
    }
    List<Keyword> both = new ArrayList<>(basis);
    both.addAll(scf);
    scf = both;
    basis = List.of();
  }

  /** Reports missing k points, unless the deck is sure to need none. */
  static void requireKPoints(Node root, Deck deck, Misfits misfits) {
    boolean molecule =
        deck.structure().canonical().equals("MOLECULE")
            || deck.geometry().keywords().stream()
                .anyMatch(
                    keyword ->
                        keyword.listed()
                            && Definitions.get("geometry", keyword.name()).number("dim") == 0);
    misfits.guard(
        () -> {
          Node section = root.isObject() ? root.section("scf") : root;
          if (!molecule
              && !stopsInGeometry(deck)
              && section.isObject()
              && section.find("k_points") == null) {
            throw section.misfit("'k_points' is a required property");
          }
        });
  }

  static boolean stopsInGeometry(Deck deck) {
    return deck.geometry().has("TESTGEOM") || deck.geometry().has("STOP");
  }

  /** Reports basis sets that are missing, or that a named basis would leave unused. */
  static void requireOneBasis(Node root, Deck deck, Misfits misfits) {
    Value name = deck.basisName();
    boolean wantsSets = name == null || name.text().equalsIgnoreCase("CUSTOM");
    boolean goesOn =
        !stopsInGeometry(deck)
            || name != null
            || !deck.scf().keywords().isEmpty()
            || !deck.basis().keywords().isEmpty();
    if (wantsSets && deck.basisSets().isEmpty() && goesOn) {
      misfits.add(
          root.misfit(
              "a deck needs a basis: give 'basis_sets' beside 'parameters', or name one in 'basis_set.BASISSET'"));
    } else if (!wantsSets && !deck.basisSets().isEmpty()) {
      misfits.add(
          root.misfit(
              "'basis_set.BASISSET' names a basis, so there can be no 'basis_sets' as well"));
    }
  }
}
