package org.cryio.parameters.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Shell;
import org.cryio.basis.internal.BasisSetJson;
import org.cryio.deck.Deck;
import org.cryio.deck.PropertiesDeck;
import org.cryio.geometry.internal.StructureData;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.structure.internal.KindsData;
import org.cryio.text.Span;
import org.cryio.text.internal.DataNode;
import org.jspecify.annotations.Nullable;

/** Reads decks and parameters from JSON or YAML. */
final class DeckData {
  static final String TRAILING_TEXT = "trailing_text";

  /** The keys that {@code parse} prints, and those that {@code prepare} saves. */
  private static final List<String> KEYS =
      List.of(
          "file",
          "kind",
          "parameters",
          "basis_sets",
          "atom_props",
          "structure",
          "symmetry",
          TRAILING_TEXT,
          "kinds",
          "wavefunction_from");

  /** Lets parameters that name no basis be written and checked as a deck. */
  private static final BasisSet STAND_IN =
      BasisSet.of(1, null, List.of(new Shell(1, Shell.Kind.S, 3, 1, 0, List.of(), Span.NONE)));

  private final DataNode document;
  private final boolean bare;
  private final Misfits misfits = new Misfits();
  private final Node root;

  DeckData(DataNode document) {
    this.document = document;
    bare = !document.fields().containsKey("parameters");
    if (!bare) {
      KindsData.refuseOtherKeys(document, KEYS);
    }
    root = Node.of(bare ? document : document.get("parameters"), misfits);
  }

  private @Nullable DataNode field(String key) {
    return bare ? null : document.find(key);
  }

  private boolean isKind(String id) {
    DataNode kind = field("kind");
    return kind != null && id.equals(kind.scalar());
  }

  /** Returns whether these are the parameters of a .d3 deck. */
  boolean isProperties() {
    return isKind("d3") || (root.isObject() && root.fields().containsKey(DeckJson.PROPERTIES));
  }

  /** Returns whether there are only parameters, and no whole deck. */
  boolean isParametersOnly() {
    return bare || isKind("parameters");
  }

  ParameterTree parameters() {
    return ParameterTree.of(root);
  }

  /** Checks parameters on their own, as the deck that they would make with any basis. */
  CrystalDeckFile trialDeck(boolean needsKPoints) {
    Object name = root.isObject() ? parameters().get("basis_set." + DeckJson.BASIS_NAME) : null;
    boolean needsSets = !(name instanceof String named) || named.equalsIgnoreCase("CUSTOM");
    Deck meant = DeckJson.deck(root, needsSets ? List.of(STAND_IN) : List.of(), "", misfits);
    if (needsKPoints) {
      DeckJson.requireKPoints(root, meant, misfits);
    }
    misfits.refuse(document.file());
    return CrystalDeckFile.write(document.file(), meant, root, null, null);
  }

  CrystalDeckFile deck(@Nullable Path path) {
    DataNode place = field("atom_props") != null ? field("atom_props") : field("kinds");
    if (place != null) {
      AtomProps props = atomProps(place);
      misfits.guard(() -> AtomKeywords.insert(props, root, place.span()));
    }
    Deck meant = DeckJson.deck(root, basisSets(), trailingText(), misfits);
    // What was read from a deck is as that deck was; an EXTERNAL molecule needs no k points.
    if (!isKind("d12")) {
      DeckJson.requireKPoints(root, meant, misfits);
    }
    if (misfits.all().isEmpty()) {
      DeckJson.requireOneBasis(root, meant, misfits);
    }
    misfits.refuse(document.file());
    return CrystalDeckFile.write(document.file(), meant, root, path, externalCell(meant));
  }

  private AtomProps atomProps(DataNode place) {
    if (field("atom_props") != null) {
      return KindsData.atomProps(place);
    }
    Structure structure = StructureData.structure(document.get("structure"));
    return KindsData.kinds(place, structure).atomProps(structure);
  }

  /** A deck with geometry records of its own builds its structure from those. */
  private CrystalDeckFile.@Nullable Cell externalCell(Deck deck) {
    DataNode structure = field("structure");
    DataNode symmetry = field("symmetry");
    if (structure == null || !deck.structure().parts().isEmpty()) {
      return null;
    }
    return new CrystalDeckFile.Cell(
        StructureData.structure(structure),
        symmetry == null ? null : StructureData.symmetry(symmetry));
  }

  private List<BasisSet> basisSets() {
    DataNode list = field("basis_sets");
    List<BasisSet> sets = new ArrayList<>();
    for (DataNode node : list == null ? List.<DataNode>of() : list.list()) {
      BasisSet set = BasisSetJson.read(node);
      sets.add(
          new BasisSet(
              set.conventionalNumber(),
              set.ecp(),
              set.shells(),
              set.content(),
              set.filename(),
              set.header(),
              node.span()));
    }
    return sets;
  }

  private String trailingText() {
    DataNode text = field(TRAILING_TEXT);
    return text == null ? "" : text.text().stripTrailing();
  }

  PropertiesDeckFile propertiesDeck() {
    PropertiesDeck meant = DeckJson.propertiesDeck(root, trailingText(), misfits);
    misfits.refuse(document.file());
    return PropertiesDeckFile.write(document.file(), meant, root);
  }
}
