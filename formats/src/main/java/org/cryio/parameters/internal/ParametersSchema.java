package org.cryio.parameters.internal;

import static org.cryio.parameters.internal.KeywordSchemas.described;
import static org.cryio.parameters.internal.KeywordSchemas.object;
import static org.cryio.parameters.internal.KeywordSchemas.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.Step;

/** The JSON Schema of the parameters, made from the keyword catalogue. */
public final class ParametersSchema {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  private ParametersSchema() {}

  /** Returns the schema of a .d12 deck's parameters, as maps and lists. */
  public static Map<String, Object> tree() {
    Map<String, Object> geometry =
        pairs(
            DeckJson.STRUCTURE,
            described(
                "The deck's own geometry records. Without them it is EXTERNAL.",
                KeywordSchemas.choice("structure")));
    geometry.putAll(Sections.GEOMETRY.properties());
    Map<String, Object> basis =
        pairs(
            DeckJson.BASIS_NAME,
            pairs(
                "description",
                "The name of a built-in basis, or of one in BASISSETS.DAT.",
                "type",
                "string",
                "examples",
                Definitions.names("basisname")));
    basis.putAll(Sections.BASIS.properties());
    Map<String, Object> scf =
        described("Block 3: the Hamiltonian and the SCF.", object(Sections.SCF.properties()));
    scf.putAll(
        pairs("required", List.of("k_points"), "not", pairs("required", List.of("single", "dft"))));
    Map<String, Object> schema =
        pairs(
            "$schema",
            DIALECT,
            "title",
            "CRYSTAL parameters",
            "description",
            "The settings of a .d12 deck.");
    schema.putAll(
        object(
            pairs(
                "title",
                pairs(
                    "description",
                    "The deck's first line.",
                    "type",
                    "string",
                    "pattern",
                    "^[^\\r\\n]*$",
                    "default",
                    DeckJson.DEFAULT_TITLE),
                "geometry",
                described(
                    "Block 1: the geometry, its edits, and what is done with it.",
                    object(geometry)),
                "basis_set",
                described("Block 2: the keywords that go with the basis sets.", object(basis)),
                "scf",
                scf,
                DeckJson.AFTER_SCF,
                described(
                    "The second geometry or basis, after FIXINDEX or RUNCONFS.",
                    KeywordSchemas.choice("afterscf")))));
    schema.put(
        "patternProperties",
        pairs(
            "^(geometry|basis_set|scf|after_scf)\\.",
            pairs(
                "description",
                "A dotted key means the same as nested ones; cryio checks it as those.")));
    schema.put(
        "anyOf",
        List.of(pairs("required", List.of("scf")), pairs("required", List.of("scf.k_points"))));
    schema.put(
        "$defs",
        KeywordSchemas.definitions(
            reachedFrom(List.of("structure", "geometry", "basis", "scf", "afterscf"))));
    return schema;
  }

  /** Returns the schema of a .d3 deck's parameters. */
  public static Map<String, Object> propertiesTree() {
    Map<String, Object> schema =
        pairs(
            "$schema",
            DIALECT,
            "title",
            "CRYSTAL properties parameters",
            "description",
            "The settings of a .d3 deck.");
    schema.putAll(
        object(
            pairs(
                DeckJson.PROPERTIES,
                described(
                    "The keywords, in the order in which they run.",
                    KeywordSchemas.entries("properties")))));
    schema.put("required", List.of(DeckJson.PROPERTIES));
    schema.put("$defs", KeywordSchemas.definitions(reachedFrom(List.of("properties"))));
    return schema;
  }

  private static List<String> reachedFrom(List<String> roots) {
    List<String> blocks = new ArrayList<>(roots);
    for (int i = 0; i < blocks.size(); i++) {
      for (Definition keyword : Definitions.of(blocks.get(i))) {
        addBlocks(keyword.steps(), blocks);
      }
    }
    return blocks;
  }

  private static void addBlocks(List<Step> steps, List<String> blocks) {
    for (Step step : new Shape(steps).members.values()) {
      String block =
          step instanceof Step.Nested nested
              ? nested.block()
              : step instanceof Step.Choice choice ? choice.block() : null;
      if (block != null && !blocks.contains(block)) {
        blocks.add(block);
      } else if (step instanceof Step.Repeat repeat) {
        addBlocks(repeat.body(), blocks);
      }
    }
  }
}
