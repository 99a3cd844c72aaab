package org.cryio.parameters.internal;

import static org.cryio.parameters.internal.KeywordSchemas.described;
import static org.cryio.parameters.internal.KeywordSchemas.pairs;

import java.util.List;
import java.util.Map;
import org.cryio.deck.Keyword;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.jspecify.annotations.Nullable;

/** The keys of {@code geometry} whose values have a shape of their own. */
final class GeometrySlots {
  static final List<String> PRINTED =
      List.of("ATOMSYMM", "MAKESAED", "PRSYMDIR", "SYMMDIR", "SYMMOPS", "PRINTCHG");
  static final List<String> WRITTEN =
      List.of("COORPRT", "EXTPRT", "FINDSYM", "STRUCPRT", "SYMMOPS");

  private GeometrySlots() {}

  /**
   * Returns how many of the block's keywords must keep their order: all up to the last edit. ROTCRY
   * is written after the printing keywords, so it counts as an edit only if one of them follows it.
   */
  static int orderedPrefix(List<Keyword> keywords) {
    boolean followed = false;
    for (int i = keywords.size() - 1; i >= 0; i--) {
      Keyword keyword = keywords.get(i);
      boolean rotation = keyword.canonical().equals("ROTCRY");
      if (!keyword.listed()
          || (Definitions.get("geometry", keyword.name()).isEdit() && (!rotation || followed))) {
        return i + 1;
      }
      followed |=
          rotation
              || PRINTED.contains(keyword.canonical())
              || WRITTEN.contains(keyword.canonical());
    }
    return 0;
  }

  /** {@code edits}: the keywords that change the geometry, and any that stand between them. */
  static final class OrderedEdits implements Slot {
    private final List<String> edits =
        Definitions.of("geometry").stream()
            .filter(Definition::isEdit)
            .map(Definition::keyword)
            .filter(name -> !name.equals("ROTCRY"))
            .toList();

    @Override
    public String key() {
      return "edits";
    }

    @Override
    public List<String> keywords() {
      return edits;
    }

    @Override
    public String keyOf(String keyword) {
      return key() + "." + keyword;
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      List<Keyword> prefix = pool.left().subList(0, orderedPrefix(pool.left()));
      if (!prefix.isEmpty()) {
        section.put(key(), Blocks.entries("geometry", prefix));
        prefix.clear();
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (!value.isNull()) {
        keywords.addAll(
            Blocks.fromEntries("geometry", value.list(), Definitions.names("geometry"), misfits));
      }
    }

    @Override
    public Map<String, Object> schema() {
      return described(
          "Keywords that change the geometry, in the order in which they act, and any that must run between them.",
          KeywordSchemas.entries("geometry"));
    }
  }

  /** {@code ROTCRY}: null, three angles or a matrix. */
  static final class Rotation implements Slot {
    @Override
    public String key() {
      return "ROTCRY";
    }

    @Override
    public List<String> keywords() {
      return List.of("ROTCRY");
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Keyword rotation = pool.takeLast(keywords());
      Keyword how = rotation == null ? null : rotation.choice();
      if (how != null) {
        section.put(key(), how.parts().isEmpty() ? null : RecordsToJson.value("rotcry", how));
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      String how = value.isNull() ? "AUTO" : value.list(3).get(0).isList() ? "MATROT" : "ANGROT";
      Keyword chosen =
          RecordsFromJson.keyword(
              "rotcry", how, value.isNull() ? value.standIn("", true) : value, misfits);
      keywords.add(new Keyword("ROTCRY", "ROTCRY", true, value.span(), List.of(chosen)));
    }

    @Override
    public Map<String, Object> schema() {
      List<Object> forms =
          List.of(
              pairs("type", "null"),
              KeywordSchemas.value(Definitions.get("rotcry", "ANGROT")),
              KeywordSchemas.value(Definitions.get("rotcry", "MATROT")));
      return described(
          "Turn the crystal within the Cartesian frame: null (AUTO), three angles (ANGROT) or a matrix (MATROT).",
          pairs("anyOf", forms));
    }
  }

  /** {@code optimise}: the OPTGEOM block. */
  static final class Optimise implements Slot {
    @Override
    public String key() {
      return "optimise";
    }

    @Override
    public List<String> keywords() {
      return List.of("OPTGEOM");
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Keyword optimisation = pool.takeLast(keywords());
      if (optimisation != null) {
        section.put(key(), Sections.OPTGEOM.toJson(Section.within(optimisation)));
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (!value.isNull() && !value.is(false)) {
        keywords.add(
            Sections.OPTGEOM.opener(
                "OPTGEOM",
                value.is(true) ? value.standIn("", Map.of()) : value,
                List.of(),
                misfits));
      }
    }

    @Override
    public Map<String, Object> schema() {
      List<Object> forms =
          List.of(pairs("type", "boolean"), KeywordSchemas.object(Sections.OPTGEOM.properties()));
      return described("The OPTGEOM block: optimise the structure.", pairs("anyOf", forms));
    }
  }
}
